using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Classes;

/// <summary>Most of those who answered a part depart from its key in the same way, so the key may be what is wrong.</summary>
/// <param name="Departure">What they did, as the end of a sentence whose subject is those students.</param>
public sealed record KeyDoubt(string Label, string ProblemId, int Agreeing, int Answered, string Departure)
{
    private const int FewestAgreeing = 3;

    // A key that is wrong in a way that varies with the givens shows only as a part that nearly everyone fails.
    private const int FewestForFailure = 8;
    private const double FailingShare = 0.9;

    /// <summary>Lower-case and with no full stop, as a warning is.</summary>
    public string Message => FormattableString.Invariant(
        $"the key to {Label} ({ProblemId}) may be wrong: {Agreeing} of the {Answered} students who answered it {Departure}");

    internal static KeyDoubt? About(List<Response> responses)
    {
        var answered = responses.FindAll(response => response.Part.Mark.Verdict is not (Verdict.Blank or Verdict.Unreadable));
        var wrong = answered.FindAll(response => response.Part.Mark.Verdict == Verdict.Wrong);
        bool IsMost(int count) => count >= FewestAgreeing && 2 * count > answered.Count;
        if (!IsMost(wrong.Count))
        {
            return null;
        }

        var (count, departure) = Agreements(wrong).FirstOrDefault(agreement => IsMost(agreement.Count));
        if (count == 0 && answered.Count >= FewestForFailure && wrong.Count >= FailingShare * answered.Count)
        {
            (count, departure) = (wrong.Count, "were marked wrong, though in no one way");
        }

        return count == 0 ? null : new(ClassReview.LabelOf(responses), responses[0].Problem.Solution.Problem.Id, count, answered.Count, departure);
    }

    // The most telling kind of agreement comes first.
    private static IEnumerable<(int Count, string Departure)> Agreements(List<Response> wrong)
    {
        var part = wrong[0].Part.Mark.Part;
        if (part.Variable is null)
        {
            var same = wrong.GroupBy(response => string.Join("; ", Chosen(response))).MaxBy(group => group.Count())!;
            yield return (same.Count(), $"chose {same.Key}");
            yield break;
        }

        if (CommonCause.Among(wrong) is [var commonest, ..])
        {
            yield return (commonest.Students, $"fit one cause, “{commonest.Cause.Summary.TrimEnd('.')}”");
        }

        var values = (from response in wrong
                      where response.Part.Value is not null
                      let solution = response.Problem.Solution
                      let key = solution.Si[part.Variable.Slot]
                      select (Key: key, Answer: response.Part.Value!.Value, Margin: solution.Variant.Precision.ToleranceOf(part)?.MarginAround(key) ?? 1e-9)).ToList();
        var (count, ratio) = Cluster(values.Where(each => each.Key != 0).Select(each => (each.Answer / each.Key, Math.Abs(each.Margin * each.Answer / each.Key / each.Key))));
        yield return (count, $"gave {Digits.Text(Digits.Round(ratio, 3))} times the key");

        (count, var gap) = Cluster(values.Select(each => (each.Answer - each.Key, each.Margin)));
        yield return (count, $"gave {new Quantity(Digits.Round(Math.Abs(gap) / part.Unit.Scale, 3), part.Unit)} {(gap > 0 ? "more" : "less")} than the key");
    }

    // Letters differ from sheet to sheet, so options are known by their text.
    private static IEnumerable<string> Chosen(Response response)
    {
        var texts = response.Part.Mark.Reading.Options.Select(chosen => $"“{chosen.Option.Text.Value.Trim()}”");
        return response.Part.Mark.Part.Kind == PartKind.MultipleChoice ? texts.Order(StringComparer.Ordinal) : texts;
    }

    // Any value that more than half of them share lies at their median.
    private static (int Count, double Centre) Cluster(IEnumerable<(double Value, double Margin)> values)
    {
        var sorted = values.OrderBy(each => each.Value).ToList();
        var centre = sorted.Count == 0 ? 0 : sorted[sorted.Count / 2].Value;
        return (sorted.Count(each => Math.Abs(each.Value - centre) <= each.Margin), centre);
    }
}
