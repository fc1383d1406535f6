using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;

namespace PumpQuiz.Files.Assignments;

/// <summary>One item of an assignment's 'problems': a problem, or a pool that is listed or found by its tags.</summary>
/// <param name="Count">How many of its problems each student gets.</param>
/// <param name="Marks">For each of those.</param>
internal sealed record ProblemEntry(Place Place, IReadOnlyList<SourceText> Names, int Count = 1, double? Marks = null)
{
    internal const int MostMarks = 10_000;
    internal const int MostQuestions = 200;

    internal static readonly string[] Keys = ["problem", "one-of", "tag", "count", "level", "numeric", "marks"];

    public IReadOnlyList<SourceText> Tags { get; private init; } = [];

    private double? Level { get; init; }

    private bool? Numeric { get; init; }

    public static ImmutableArray<ProblemEntry> ReadAll(Fields assignment, Diagnostics diagnostics)
    {
        var items = assignment.Required("problems")?.AsList();
        ImmutableArray<ProblemEntry> entries = [.. (items ?? []).Select(item => Read(item, diagnostics)).OfType<ProblemEntry>()];
        if (items?.Count == 0 || entries.Sum(entry => entry.Count) > MostQuestions)
        {
            diagnostics.Error(assignment["problems"]!.Place, $"an assignment has from 1 to the limit of {MostQuestions} problems",
                "'pumpquiz list' shows the built-in problems.");
            return [];
        }

        return entries;
    }

    public bool Takes(Problem problem) => Tags.All(tag => problem.Tags.Contains(tag.Value, StringComparer.OrdinalIgnoreCase))
        && (Level ?? problem.Level) == problem.Level && (Numeric ?? problem.IsNumeric) == problem.IsNumeric;

    private static ProblemEntry? Read(Node item, Diagnostics diagnostics)
    {
        if (item is not MapNode)
        {
            return item.AsText("each item of 'problems'", diagnostics) is { } name ? new ProblemEntry(item.Place, [name]) : null;
        }

        var errorsBefore = diagnostics.ErrorCount;
        var fields = new Fields(item, "an item of 'problems'", diagnostics, Keys);
        var names = fields.Text("problem") is { } one ? [one] : fields.Texts("one-of");
        var count = (int)(fields.Number("count", 1, MostQuestions, whole: true) ?? 1);
        var entry = new ProblemEntry(item.Place, names, count, fields.Number("marks", 0.1, MostMarks))
        {
            Tags = fields.Texts("tag"),
            Level = fields.Number("level", 1, 3, whole: true),
            Numeric = fields.Flag("numeric"),
        };
        if (diagnostics.ErrorCount > errorsBefore)
        {
            return null;
        }

        if (Keys[..3].Count(key => fields.List(key).Count > 0) != 1)
        {
            diagnostics.Error(item.Place, "an item of 'problems' needs exactly one of 'problem', 'one-of' and 'tag'");
        }
        else if (entry.Tags.Count == 0 && (fields["level"] ?? fields["numeric"]) is { } filter)
        {
            diagnostics.Error(
                filter.Place, "'level' and 'numeric' narrow a pool that is found by 'tag'", "Remove this, as the problems are named.");
        }

        return diagnostics.ErrorCount > errorsBefore ? null : entry;
    }
}
