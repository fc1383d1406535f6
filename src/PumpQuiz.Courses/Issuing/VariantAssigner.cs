using PumpQuiz.Core.Input;
using PumpQuiz.Core.Variants;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Courses.Issuing;

/// <summary>Draws problems and numbers for new students, apart from each other's and from those that are out already.</summary>
internal static class VariantAssigner
{
    /// <returns>Each student's variants, by id.</returns>
    public static Dictionary<string, IssuedVariant[]> Deal(
        IssuedClass issued, IReadOnlyList<string> ids, Place place, Diagnostics diagnostics, CancellationToken cancellation)
    {
        var record = issued.Record;
        var dealt = ids.ToDictionary(id => id, _ => new IssuedVariant[record.Questions.Count]);

        // Each draw steers clear of those before it, so the order must be the ids' own and not the roster's.
        var takers = ids.Order(StringComparer.Ordinal)
            .SelectMany(id => ProblemsOf(record, id).Select((problem, question) => (Id: id, Question: question, Problem: problem!)))
            .GroupBy(taker => taker.Problem);
        var shortages = Cores.Map(takers, group =>
        {
            var draw = new ClassDraw(issued.ProblemOf(group.Key), record.Seed, issued.PrecisionOf(group.Key));
            var earlier = record.Students.SelectMany(student => student.Variants).Where(variant => variant.Problem == group.Key).ToList();
            earlier.ForEach(variant => draw.Keep(issued.Solve(variant)));
            foreach (var (id, question, problem) in group)
            {
                cancellation.ThrowIfCancellationRequested();
                dealt[id][question] = new IssuedVariant(problem, draw.Next(id).Variant.Record());
            }

            var size = earlier.Count + group.Count();
            return !draw.Repeats ? null : Diagnostic.Warning(
                place,
                $"{group.Key} has only {Plural.Of(draw.Distinct, "different variant")} for {size} students, so they repeat evenly",
                "To give everyone their own next time, widen the ranges of its givens or make their steps finer.");
        }, cancellation);
        diagnostics.AddRange(shortages.OfType<Diagnostic>());
        return dealt;
    }

    private static string?[] ProblemsOf(IssueRecord record, string id)
    {
        var dice = new Dice(record.Seed, id, "pools");
        return Pools.Choose([.. record.Questions.Select((question, i) => dice
            .Shuffle("question", i, question.Choices.Count).Select(index => question.Choices[index].Problem).ToList())]);
    }
}
