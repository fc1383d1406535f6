using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Classes;

/// <summary>A doubtful key: most of those who answered a part depart from it in the same way.</summary>
/// <param name="Sample">One student's version of the problem, whose givens fill the quotations.</param>
/// <param name="Departure">What those students did, such as "gave 2 times the key" or "chose".</param>
/// <param name="Quoted">The author's Markdown that ends the departure: the options chosen, or what a named mistake says.</param>
public sealed record KeyDoubt(string Label, Solution Sample, int Agreeing, int Answered, string Departure,
    ImmutableArray<SourceText> Quoted)
{
    private const int FewestAgreeing = 3;

    // A key that is wrong in a way that varies with the givens shows only as a part that nearly everyone fails.
    private const int FewestForFailure = 8;
    private const double FailingShare = 0.9;

    /// <summary>Lower-case and with no full stop, as a warning is.</summary>
    public string Message => FormattableString.Invariant(
        $"the key to {Label} ({Sample.Problem.Id}) may be wrong: {Agreeing} of the {Answered} students who answered it {Departure}")
        + string.Join(',', Quoted.Select(text => $" “{Sample.Variant.Fill(text).Trim()}”"));

    internal static KeyDoubt? About(List<Response> responses)
    {
        var answered = responses.FindAll(response => response.Part.Mark.Verdict is not (Verdict.Blank or Verdict.Unreadable));
        var wrong = answered.FindAll(response => response.Part.Mark.Verdict == Verdict.Wrong);
        bool IsMost(int count) => count >= FewestAgreeing && 2 * count > answered.Count;
        if (!IsMost(wrong.Count))
        {
            return null;
        }

        var (count, departure, quoted) = Agreements(wrong).FirstOrDefault(agreement => IsMost(agreement.Count));
        if (count == 0 && answered.Count >= FewestForFailure && wrong.Count >= FailingShare * answered.Count)
        {
            count = wrong.Count;
            departure = "were marked wrong, though in no one way";
            quoted = [];
        }

        return count == 0 ? null
            : new(ClassReview.LabelOf(responses), responses[0].Problem.Solution, count, answered.Count, departure, quoted);
    }

    // The most telling kind of agreement comes first.
    private static IEnumerable<(int Count, string Departure, ImmutableArray<SourceText> Quoted)> Agreements(List<Response> wrong)
    {
        var part = wrong[0].Part.Mark.Part;
        if (part.Variable is null)
        {
            var same = wrong.GroupBy(response => string.Join('\n', Chosen(response).Select(option => option.Text.Value)))
                .MaxBy(group => group.Count())!;
            yield return (same.Count(), "chose", [.. Chosen(same.First()).Select(option => option.Text)]);
            yield break;
        }

        if (CommonCause.Among(wrong) is [var commonest, ..])
        {
            var summary = commonest.Cause.Summary;
            yield return commonest.Cause.Say is { } say
                ? (commonest.Students, "fit the named mistake", [say])
                : (commonest.Students, $"fit one cause: {char.ToLowerInvariant(summary[0])}{summary[1..].TrimEnd('.')}", []);
        }

        var values = (from response in wrong
                      where response.Part.Value is not null
                      let solution = response.Problem.Solution
                      let key = solution.Si[part.Variable.Slot]
                      select (Key: key, Answer: response.Part.Value!.Value,
                          Margin: solution.Variant.Precision.ToleranceOf(part)?.MarginAround(key) ?? 1e-9)).ToList();
        var (count, ratio) = Cluster(values.Where(each => each.Key != 0)
            .Select(each => (each.Answer / each.Key, Math.Abs(each.Margin * each.Answer / each.Key / each.Key))));
        yield return (count, $"gave {Digits.Text(Digits.Round(ratio, 3))} times the key", []);

        (count, var gap) = Cluster(values.Select(each => (each.Answer - each.Key, each.Margin)));
        var amount = new Quantity(Digits.Round(Math.Abs(gap) / part.Unit.Scale, 3), part.Unit);
        yield return (count, $"gave {amount} {(gap > 0 ? "more" : "less")} than the key", []);
    }

    // Letters differ from sheet to sheet. Where all that apply are asked for, their order means nothing.
    private static IEnumerable<Option> Chosen(Response response)
    {
        var part = response.Part.Mark.Part;
        var chosen = response.Part.Mark.Reading.Options.Select(lettered => lettered.Option);
        return part.Kind == PartKind.MultipleChoice ? part.Options.Intersect(chosen) : chosen;
    }

    // Any value that more than half of them share lies at their median.
    private static (int Count, double Centre) Cluster(IEnumerable<(double Value, double Margin)> values)
    {
        var sorted = values.OrderBy(each => each.Value).ToList();
        var centre = sorted.Count == 0 ? 0 : sorted[sorted.Count / 2].Value;
        return (sorted.Count(each => Math.Abs(each.Value - centre) <= each.Margin), centre);
    }
}
