using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Web.Classes;

namespace PumpQuiz.Web.Practice;

internal enum HomeworkStage
{
    Unreleased,
    Open,
    Closed,
}

/// <summary>One class as practice sees it: its problems, the variants that it was issued, and when its hand-in closes.</summary>
internal sealed partial class Homework(ServedClass served)
{
    /// <summary>A flat late penalty never closes hand-in, and must not keep a problem's method from practice for ever.</summary>
    private const int MostLateDays = 7;

    private static readonly ConditionalWeakTable<Problem, string> Wordings = [];

    private readonly Lazy<HashSet<string>> likenesses = new(() =>
        [.. served.Issued.Record.Students.SelectMany(student => served.Issued.QuestionsOf(student))
            .SelectMany(own => LikenessesOf(own.Solution.Variant))]);

    public ServedClass Class => served;

    /// <summary>The last student's deadline, and then the days on which late work still earns marks. Null where there is none.</summary>
    public DateTimeOffset? ClosesAt { get; } = served.Issued.LastDeadline?.AddDays(LateDays(served));

    /// <summary>When hand-in closes, for the lecturer.</summary>
    public string Until => ClosesAt is { } closes ? $"until {served.Times.Long(closes)}" : "for as long as it has no deadline";

    public IReadOnlyList<Problem> Problems { get; } =
        [.. served.Issued.Record.Problems.Select(own => served.Issued.ProblemOf(own.Source.Id))];

    /// <summary>
    /// Two variants are alike if they have the same givens, which still holds once the problem is reworded; or if they read the same,
    /// which also catches a copy under another name and givens that differ only where nobody sees them.
    /// </summary>
    public static string[] LikenessesOf(Variant variant)
    {
        var problem = variant.Problem;
        var texts = problem.Parts.SelectMany(part => part.Options.Select(option => option.Text).Concat(part.Items).Prepend(part.Prompt));
        var values = variant.Unstated.Except(variant.Constants)
            .Concat(variant.Tables.SelectMany(table => table.Columns).SelectMany(column => column.Cells));
        return
        [
            string.Join('|', variant.Givens.Select(given => $"{given.Name}={given.ToText()}").Order(StringComparer.Ordinal)
                .Prepend(problem.Id)),
            string.Join('|', texts.Prepend(problem.Text).OfType<SourceText>().Select(text => variant.Fill(text))
                .Concat(values.Select(value => value.ToText()))),
        ];
    }

    public HomeworkStage StageAt(DateTimeOffset now)
    {
        if (now < served.Assignment.Release)
        {
            return HomeworkStage.Unreleased;
        }

        // The deadline's own second is on time.
        return now.AddSeconds(-1) >= ClosesAt ? HomeworkStage.Closed : HomeworkStage.Open;
    }

    /// <summary>By id, or by its wording for a copy under another name.</summary>
    public bool Sets(Problem problem) => Problems.Any(own => own.Id == problem.Id || WordingOf(own) == WordingOf(problem));

    public bool Issued(string[] likenessesOfVariant) => likenessesOfVariant.Any(likenesses.Value.Contains);

    private static string WordingOf(Problem problem) => Wordings.GetValue(problem, _ =>
        SpacesAndValues().Replace(string.Join('|', problem.Parts.Select(part => part.Prompt?.Value).Prepend(problem.Text.Value)), ""));

    [GeneratedRegex(@"\s|\{\{.*?\}\}", RegexOptions.NonBacktracking)]
    private static partial Regex SpacesAndValues();

    private static int LateDays(ServedClass served)
    {
        var assignment = served.Assignment;
        double ShareKeptOn(int day) => 1 - assignment.LatePenalty - (day * assignment.LatePenaltyPerDay);
        return Enumerable.Range(1, MostLateDays).Count(day => ShareKeptOn(day) is > 0 and < 1);
    }
}
