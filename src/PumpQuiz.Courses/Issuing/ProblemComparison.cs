using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Files.Banks;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Courses.Issuing;

/// <summary>Compares a problem as it was issued with a later version of it.</summary>
internal static class ProblemComparison
{
    public static bool IsSame(ProblemSource one, ProblemSource other) => one.Yaml == other.Yaml
        && one.Laws.Count == other.Laws.Count && one.Laws.All(other.Laws.Contains)
        && one.Pictures.All(picture => other.Pictures.TryGetValue(picture.Key, out var bytes) && bytes.SequenceEqual(picture.Value));

    /// <summary>Whether the bank's version is an edit, and not the text that a correction in the record replaced.</summary>
    public static bool IsNewer(ProblemSource inBank, IssuedProblem issued) => !IsSame(issued.Source, inBank) && inBank.Yaml != issued.Replaces;

    /// <summary>Reports what the sheets rule out: an answer in a box is read by that box's place, kind and unit.</summary>
    public static void CheckParts(Problem issued, Problem revised, Place place, Diagnostics diagnostics)
    {
        const string Mend = "The boxes on the sheets cannot change. Keep the parts as they were, and void one that should not count.";
        if (!issued.Parts.Select(part => part.Name).SequenceEqual(revised.Parts.Select(part => part.Name)))
        {
            diagnostics.Error(place, $"students were asked for {Names(issued)}, not for {Names(revised)}", Mend);
            return;
        }

        foreach (var (was, now) in issued.Parts.Zip(revised.Parts))
        {
            if (was.Kind != now.Kind || was.Unit.Symbol != now.Unit.Symbol)
            {
                diagnostics.Error(place, $"students were asked for {was.Name} as {Form(was)}, not as {Form(now)}", Mend);
            }
            else if (Moved(Texts(was), Texts(now))
                || Moved([.. was.Items.Select(item => item.Value)], [.. now.Items.Select(item => item.Value)]))
            {
                diagnostics.Error(
                    place, $"the options of {was.Name} are in another order, so their letters would differ from those on the sheets",
                    "Keep the order, and move 'right' or 'when'. An ordering or matching that was wrong has to be voided.");
            }
        }
    }

    /// <summary>The record of a precision that takes each later tolerance, unless it is narrower than the sheets promise.</summary>
    /// <param name="changes">Gains a phrase for each tolerance that differs.</param>
    public static Dictionary<string, string> Widest(Problem problem, Precision issued, Precision later, List<string> changes)
    {
        var record = issued.Record().ToDictionary();
        foreach (var part in problem.Parts)
        {
            if (issued.ToleranceOf(part) is not { } was || later.ToleranceOf(part) is not { } now || was.ToText() == now.ToText())
            {
                continue;
            }

            var isNarrower = was.IsRelative == now.IsRelative && now.Amount.Si < was.Amount.Si;
            record[part.Name] = (isNarrower ? was : now).ToText();
            changes.Add(isNarrower
                ? $"in {problem.Id}, the tolerance of {part.Name} stays {was}, as the sheets promise, and does not narrow to {now}"
                : $"in {problem.Id}, the tolerance of {part.Name} goes from {was} to {now}");
        }

        return record;
    }

    private static List<string> Texts(Part part) => [.. part.Options.Select(option => option.Text.Value)];

    private static bool Moved(List<string> was, List<string> now) =>
        was.Zip(now).Any(pair => pair.First != pair.Second && was.Contains(pair.Second));

    private static string Names(Problem problem) => string.Join(", ", problem.Parts.Select(part => part.Name));

    private static string Form(Part part) => part.Kind switch
    {
        PartKind.Number => part.Unit.Symbol == "" ? "a plain number" : $"a number in {part.Unit}",
        PartKind.Count => "a count",
        PartKind.Choice => "one option",
        PartKind.MultipleChoice => "all options that apply",
        PartKind.Ordering => "an ordering",
        _ => "a matching",
    };
}
