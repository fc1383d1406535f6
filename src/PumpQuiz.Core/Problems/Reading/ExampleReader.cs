using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Problems.Reading;

internal static class ExampleReader
{
    internal static readonly string[] Keys = ["given", "answers", "tolerance"];

    public static ImmutableArray<Example> Read(IReadOnlyList<Node> nodes, ProblemScope scope) =>
        [.. nodes.Select(node => Read(node, scope)).OfType<Example>()];

    private static Example? Read(Node node, ProblemScope scope)
    {
        var fields = new Fields(node, "an example", scope.Diagnostics, Keys);
        var entries = fields.Entries("given").Where(entry => scope.Vocabulary.Defined(entry.Key.Value)?.IsFaulty != true);
        var givens = WrittenValues.Settings(entries, scope.Givens, scope.Diagnostics);
        var answers = fields.Required("answers")?.AsEntries("'answers'", scope.Diagnostics) ?? [];
        if (fields["answers"] is { } written && answers.Count == 0)
        {
            scope.Diagnostics.Error(written.Place, "an example needs at least one answer");
        }

        var tolerance = Conventions.Percentage(fields.Text("tolerance"), "the tolerance of an example", scope.Diagnostics);
        return node is MapNode map ? new Example(map.Start, givens, [.. answers], tolerance) : null;
    }
}
