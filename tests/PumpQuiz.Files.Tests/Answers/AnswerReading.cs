using PumpQuiz.Core.Input;
using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tests.Tables;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Tests.Answers;

/// <summary>A class of two, with an assignment of three parts.</summary>
public abstract class AnswerReading
{
    protected static readonly Student[] Class =
        [new("004217", "Zoë Example") { Email = "zoe@example.edu" }, new("2", "Sam Sample") { Email = "sam@example.edu" }];

    protected static readonly PartHeading[] Parts =
        [new("1a", "P", "the power given to the runner", "kW"), new("1b", "eta_h", null, "%"), new("2a", "N", "the least speed", "rpm")];

    protected Diagnostics Diagnostics { get; } = new();

    protected string Said => string.Join('\n', Diagnostics);

    protected string[] Warnings => [.. Diagnostics.Where(said => said.Severity == Severity.Warning).Select(said => said.ToString())];

    protected static string[] Spelt(IEnumerable<Submission> submissions) =>
        [.. submissions.Select(submission => $"{submission.StudentId}: {Spelt(submission.Answers)}")];

    protected static string Spelt(IReadOnlyDictionary<string, string> answers) =>
        string.Join(' ', answers.Select(answer => $"{answer.Key}={answer.Value}").Order(StringComparer.Ordinal));

    protected ImmutableArray<Submission> Read(string text, AnswerOptions options = null) => Read(Made.Text(text), options);

    protected ImmutableArray<Submission> Read(InputFile file, AnswerOptions options = null) =>
        AnswerFiles.Read([file], Class, Parts, Diagnostics, options);

    protected string Refusal(string text, AnswerOptions options = null) =>
        Assert.Throws<BadInputException>(() => Read(text, options)).Message;
}
