using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Evenly spaced values, as in "30 to 400 m step 5".</summary>
/// <param name="Step">In the unit of the low end.</param>
internal sealed record WrittenRange(Quantity Low, double Step, long Steps)
{
    private const string Mend = "Write it as in 30 to 400 m step 5.";

    public IEnumerable<Quantity> Values =>
        Enumerable.Range(0, (int)Steps + 1).Select(index => Low with { Number = Digits.Clean(Low.Number + (index * Step)) });

    public static bool IsOne(SourceText text) =>
        Quantity.StartsLikeOne(text.Value) && text.Value.Contains(" to ", StringComparison.Ordinal);

    /// <param name="asMeant">The unit that a written one stands for.</param>
    public static WrittenRange? Read(SourceText text, Func<Unit, Unit> asMeant, Diagnostics diagnostics)
    {
        var to = text.Value.IndexOf(" to ", StringComparison.Ordinal);
        var stepAt = text.Value.IndexOf(" step ", StringComparison.Ordinal);
        if (stepAt < to + 4)
        {
            diagnostics.Error(text.At(text.Value.Length), "a range needs a step", Mend);
            return null;
        }

        SourceText[] pieces = [text.Slice(0, to), text.Slice(to + 4, stepAt - to - 4),
            text.Slice(stepAt + 6, text.Value.Length - stepAt - 6)];
        if (pieces.Select(piece => Quantity.Read(piece, diagnostics)).ToList() is not [{ } low, { } high, { } step])
        {
            return null;
        }

        var unit = asMeant(new[] { high, low, step }.Select(end => end.Unit).FirstOrDefault(found => found.Symbol != "", Unit.One));
        if (NumberIn(low, unit) is not { } from || NumberIn(high, unit) is not { } upTo || NumberIn(step, unit.AsDifference) is not { } by)
        {
            diagnostics.Error(text.Place, "a range must be of one kind of quantity", Mend);
            return null;
        }

        var steps = Math.Floor(Digits.Clean((upTo - from) / by));
        var fault = from > upTo ? "a range must run from low to high"
            : by <= 0 ? "a step must be greater than zero"
            : steps > 1e9 || by < 1e-15 || Math.Max(-from, upTo) > 1e15
            ? "the range is past the limit of 1e9 steps, each at least 1e-15, up to 1e15"
            : null;
        if (fault is not null)
        {
            diagnostics.Error(text.Place, fault, Mend);
        }

        return fault is null ? new WrittenRange(new Quantity(from, unit), by, (long)steps) : null;
    }

    /// <summary>The value's number in the unit; a bare number is in it already. Null where it is another kind of quantity.</summary>
    public static double? NumberIn(Quantity value, Unit unit) => value.Unit.Symbol == "" ? value.Number
        : value.Unit.Dimension.ConvertsTo(unit.Dimension) ? Digits.Clean(unit.FromSi(value.Like(unit).Si))
        : null;
}
