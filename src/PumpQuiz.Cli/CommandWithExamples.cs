using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace PumpQuiz.Cli;

/// <summary>A command whose help ends with examples.</summary>
/// <param name="examples">Each without the leading "pumpquiz".</param>
internal sealed class CommandWithExamples(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;
}

internal sealed class HelpWithExamples(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var status = usual.Invoke(parseResult);
        if (parseResult.CommandResult.Command is CommandWithExamples verb)
        {
            parseResult.InvocationConfiguration.Output.WriteLine(
                string.Join(Environment.NewLine, verb.Examples.Select(example => $"  pumpquiz {example}").Prepend("Examples:")));
        }

        return status;
    }
}
