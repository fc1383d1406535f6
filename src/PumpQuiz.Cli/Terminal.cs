using System.Runtime.InteropServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using PumpQuiz.Cli.Output;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses;

namespace PumpQuiz.Cli;

/// <summary>Where a command speaks: results to standard output, and all else to standard error. Both are UTF-8.</summary>
/// <param name="isConsole">Whether the streams are the process's own, with its signals and perhaps a screen.</param>
/// <param name="stop">Stops a long job, as Ctrl-C does.</param>
internal sealed class Terminal(Stream output, Stream error, bool isConsole = false, CancellationToken stop = default) : IDisposable
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly CancellationTokenSource interruption = CancellationTokenSource.CreateLinkedTokenSource(stop);
    private readonly List<PosixSignalRegistration> signals = [];
    private readonly Lock logging = new();
    private ProgressBar? bar;
    private int shown;

    public TextWriter Out { get; } = new StreamWriter(output, Utf8, leaveOpen: true) { AutoFlush = true };

    public TextWriter Error { get; } = new StreamWriter(error, Utf8, leaveOpen: true) { AutoFlush = true };

    /// <summary>Whatever is added is printed before the next result, or when the command ends.</summary>
    public Diagnostics Diagnostics { get; } = [];

    /// <summary>Names each setting by its flag.</summary>
    public static Diagnostic WithFlags(Diagnostic diagnostic) => diagnostic.Naming(FlagOf);

    /// <summary>For a long job: a progress bar on a screen, and a first Ctrl-C that stops the job tidily.</summary>
    public Watch Watch()
    {
        if (isConsole && signals.Count == 0)
        {
            signals.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt));
            signals.Add(PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt));
            bar = Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb" ? null : new ProgressBar(Error);
        }

        return new Watch(bar is null ? null : bar.Show, interruption.Token);
    }

    public void Say(string line = "")
    {
        ShowDiagnostics();
        Out.WriteLine(Harmless(line));
    }

    /// <summary>A line for standard error.</summary>
    public void Remark(string line)
    {
        ShowDiagnostics();
        Error.WriteLine(Harmless(line));
    }

    /// <summary>As <see cref="Remark"/>, from any of a server's threads.</summary>
    public void Log(string line)
    {
        lock (logging)
        {
            Remark(Setting.Rename(line, FlagOf));
        }
    }

    public void Json(Action<Utf8JsonWriter> write)
    {
        ShowDiagnostics();
        using (var json = new Utf8JsonWriter(output, new() { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            write(json);
        }

        Out.WriteLine();
    }

    public void ShowDiagnostics()
    {
        bar?.Clear();
        foreach (var diagnostic in Diagnostics.Skip(shown))
        {
            Error.WriteLine(Harmless(WithFlags(diagnostic).Render()));
            shown++;
        }
    }

    public void Dispose()
    {
        signals.ForEach(signal => signal.Dispose());
        interruption.Dispose();
    }

    private static string FlagOf(Setting setting) => $"--{setting.Name}";

    // A second signal ends the process at once.
    private void Interrupt(PosixSignalContext signal)
    {
        signal.Cancel = !interruption.IsCancellationRequested;
        interruption.Cancel();
    }

    // Names and answers come from students, and a terminal obeys escape codes.
    private static string Harmless(string text) =>
        text.Any(IsCode) ? string.Concat(text.Select(letter => IsCode(letter) ? '\uFFFD' : letter)) : text;

    private static bool IsCode(char letter) => char.IsControl(letter) && letter is not ('\n' or '\t');
}
