using System.Text;
using System.Text.Json.Nodes;

namespace PumpQuiz.Cli.Tests;

/// <summary>What a user sees of one call.</summary>
internal sealed record Outcome(int Status, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out);

    public static Outcome Of(params string[] arguments) => Of(arguments, CancellationToken.None);

    public static Outcome Of(string[] arguments, CancellationToken stop)
    {
        using MemoryStream output = new(), error = new();
        using var terminal = new Terminal(output, error, stop: stop);
        var status = CommandLine.Run(arguments, terminal);
        return new Outcome(status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    public Outcome Succeeds()
    {
        Assert.True(Status == 0, $"exit {Status}: {Error}");
        return this;
    }

    public Outcome Fails(string saying, int status = 1)
    {
        Assert.Contains(saying, Error, StringComparison.Ordinal);
        Assert.DoesNotContain("Exception", Error, StringComparison.Ordinal);
        Assert.Equal(status, Status);
        return this;
    }

    public Outcome Warns(string saying) => Fails(saying, status: 0);

    /// <summary>One student in the JSON of 'grade'.</summary>
    public JsonNode Student(string id) => Json["students"].AsArray().Single(student => (string)student["id"] == id);

    public (double Marks, double OutOf) MarksOf(string id) => ((double)Student(id)["marks"], (double)Student(id)["outOf"]);
}
