using System.Text;
using PumpQuiz.Cli;
using PumpQuiz.Scans.Workers;

if (args is ["scan", ScanWorker.Flag, _, ..])
{
    return ScanWorker.Run(args);
}

using var profile = args is ["solve" or "mark", ..] ? StartupProfile.Start(args[0]) : null;

// Elsewhere the terminal reads the bytes that we write, whatever the locale.
if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
}

using var terminal = new Terminal(Console.OpenStandardOutput(), Console.OpenStandardError(), isConsole: true);
var status = CommandLine.Run(args, terminal);
if (status == CommandLine.Success && !args.Contains("--help"))
{
    profile?.Share();
}

return status;
