using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json;
using PumpQuiz.Scans.Pages;

namespace PumpQuiz.Scans.Workers;

/// <summary>Talks to one <see cref="ScanWorker"/>, and starts another whenever it has ended.</summary>
/// <param name="scratch">A file that the worker may write.</param>
/// <param name="modelFolder">Null where handwriting is not to be read. The recogniser is then never loaded.</param>
internal sealed class WorkerProcess(string scratch, string? modelFolder) : IDisposable
{
    private const string Tool = "pumpquiz";

    private Process? process;

    public static string InstalledModel => Path.Combine(AppContext.BaseDirectory, "handwriting");

    /// <exception cref="UnreadableException">The worker refused, or ended.</exception>
    public Reply Ask(Request request)
    {
        process ??= Start();
        var reply = Exchange(process, request) ?? new Reply { Failure = "it is damaged in a way that stopped the reader", IsLast = true };
        if (reply.IsLast)
        {
            Dispose();
        }

        return reply.Failure is null ? reply : throw new UnreadableException(reply.Failure, reply.Mend);
    }

    public void Dispose()
    {
        process?.Kill();
        process?.WaitForExit();
        process?.Dispose();
        process = null;
    }

    private static Reply? Exchange(Process worker, Request request)
    {
        try
        {
            worker.StandardInput.WriteLine(JsonSerializer.Serialize(request));
            return worker.StandardOutput.ReadLine() is { } line ? JsonSerializer.Deserialize<Reply>(line) : null;
        }
        catch (Exception failure) when (failure is IOException or JsonException)
        {
            return null;
        }
    }

    /// <summary>The running tool itself, or else its assembly under the runtime that runs us.</summary>
    private static ProcessStartInfo ToolCommand()
    {
        if (Path.GetFileNameWithoutExtension(Environment.ProcessPath) == Tool)
        {
            return new ProcessStartInfo(Environment.ProcessPath!);
        }

        var root = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..");
        var host = Path.Combine(root, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");
        return new ProcessStartInfo(Path.GetFullPath(host), [Path.Combine(AppContext.BaseDirectory, $"{Tool}.dll")]);
    }

    private Process Start()
    {
        var start = ToolCommand();
        foreach (var argument in ((string?[])["scan", ScanWorker.Flag, scratch, modelFolder]).OfType<string>())
        {
            start.ArgumentList.Add(argument);
        }

        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;

        // Later versions of ONNX Runtime look for this as they load, so an upgrade cannot turn telemetry on unnoticed.
        start.Environment["ORT_DISABLE_TELEMETRY"] = "1";
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        var started = Process.Start(start)!;

        // What a decoder prints about a broken file is of no use to a lecturer, but must be taken so that it cannot block.
        started.BeginErrorReadLine();
        return started;
    }
}
