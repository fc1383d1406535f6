using System.CommandLine;
using System.CommandLine.Help;
using PumpQuiz.Cli.Commands;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Cli;

/// <summary>The commands, and what each way of ending exits with.</summary>
internal static class CommandLine
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int WrongCall = 2;

    /// <summary>As a shell reports a process that Ctrl-C ended.</summary>
    public const int Interrupted = 130;

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            var root = Root(terminal);
            var call = root.Parse(arguments is [] ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (UsageErrors.Explain(call) is { } complaint)
            {
                terminal.Remark(complaint);
                return WrongCall;
            }

            var status = call.Invoke(new InvocationConfiguration
            {
                Output = arguments is [] ? terminal.Error : terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            });
            terminal.ShowDiagnostics();
            return arguments is [] ? WrongCall : status;
        }
        catch (BadInputException refusal)
        {
            terminal.Diagnostics.AddRange(refusal.Diagnostics);
            terminal.ShowDiagnostics();
            return Failure;
        }
        catch (OperationCanceledException)
        {
            terminal.Remark("pumpquiz: interrupted; no file was changed");
            return Interrupted;
        }
        catch (Exception failure)
        {
            var blame = failure is IOException or UnauthorizedAccessException or OutOfMemoryException ? ""
                : $" ({failure.GetType().Name})\n  This is a fault in PumpQuiz, not in your files. Please report it.";
            terminal.Remark($"pumpquiz: error: {failure.Message}{blame}");
            return Failure;
        }
    }

    public static RootCommand Root(Terminal terminal)
    {
        RootCommand root = new("Sets each student their own hydraulics problems, and marks the answers. To see it work: pumpquiz demo")
        {
            DemoCommand.Create(terminal),
            InitCommand.Create(terminal),
            ListCommand.Create(terminal),
            CatalogueCommand.Create(terminal),
            CopyCommand.Create(terminal),
            CheckCommand.Create(terminal),
            SolveCommand.Create(terminal),
            MarkCommand.Create(terminal),
            GenerateCommand.Create(terminal),
            ScanCommand.Create(terminal),
            GradeCommand.Create(terminal),
            RekeyCommand.Create(terminal),
            VoidCommand.Create(terminal),
            OverrideCommand.Create(terminal),
            ExtendCommand.Create(terminal),
            DropCommand.Create(terminal),
            TotalsCommand.Create(terminal),
            ExportCommand.Create(terminal),
            ServeCommand.Create(terminal),
            StartCommand.Create(terminal),
            CompletionCommand.Create(terminal),
        };
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        return root;
    }
}
