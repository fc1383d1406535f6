using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Web;
using PumpQuiz.Web.Hosting;

namespace PumpQuiz.Cli.Commands;

/// <summary>What the launchers run: 'serve' for someone who has no terminal to choose a folder or copy a link in.</summary>
internal static class StartCommand
{
    private const string LockName = "running";

    public static Command Create(Terminal terminal)
    {
        Option<string> urls = new("--urls") { Description = $"Where to listen (default: {ServerOptions.UsualUrl})", HelpName = "URL" };
        Option<string> data =
            new("--data") { Description = "The folder to keep courses in (default: PumpQuiz, in your application data)", HelpName = "DIR" };
        CommandWithExamples command = new("start", "Run the server on your own computer, and open it in your browser", "start") { urls, data };
        command.SetAction(call =>
            RunAsync(terminal, call.GetValue(data) ?? UsualFolder(), call.GetValue(urls) ?? ServerOptions.UsualUrl).GetAwaiter().GetResult());
        return command;
    }

    // Not Documents, which is often synchronised to a cloud: that damages a database that is in use.
    private static string UsualFolder() => Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "PumpQuiz");

    private static async Task RunAsync(Terminal terminal, string folder, string urls)
    {
        Directory.CreateDirectory(folder);
        var addressFile = Path.Combine(folder, "address");
        using var held = TryLock(Path.Combine(folder, LockName));
        if (held is null)
        {
            terminal.Say("PumpQuiz is running already.");
            Open(terminal, File.Exists(addressFile) ? File.ReadAllText(addressFile) : ServerOptions.UsualUrl);
            return;
        }

        var stop = terminal.Watch().Cancellation;
        var options = new ServerOptions { Urls = urls, Database = Path.GetFullPath(Path.Combine(folder, "pumpquiz.db")), Log = terminal.Log };
        await using var server = await Server.StartAsync(options, stop);
        var lecturerLink = $"{ListenAddresses.ForBrowser(server.Addresses[0])}/admin";
        File.WriteAllText(addressFile, lecturerLink);
        terminal.Say($"PumpQuiz is running. Your courses are kept in {server.DatabaseName}");
        terminal.Say("Leave this window open while you work. Close it, or press Ctrl-C, to stop.");
        Open(terminal, server.SetUpLink ?? lecturerLink);
        await server.WaitForShutdownAsync(stop);
    }

    private static FileStream? TryLock(string path)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException failure) when (WriteErrors.IsInUse(failure))
        {
            return null;
        }
    }

    private static void Open(Terminal terminal, string link)
    {
        if (!Uri.TryCreate(link, UriKind.Absolute, out var address) || address.Scheme is not ("http" or "https"))
        {
            throw new BadInputException(new Place("pumpquiz start"), $"'{link}' is not a web address");
        }

        terminal.Say($"If your browser does not open, go to {link}");
        try
        {
            Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            // There is no browser to open, and the link has been printed.
        }
    }
}
