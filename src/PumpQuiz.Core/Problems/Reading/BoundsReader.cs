using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Reads "50 to 3000 rpm", or bounds that are formulas, as in "Vf2 / tan(phi) to 100 m/s".</summary>
internal static class BoundsReader
{
    public static Bounds? Read(Entry entry, ProblemScope scope)
    {
        if (entry.Value.AsText($"the bounds of {entry.Key}", scope.Diagnostics) is not { } text)
        {
            return null;
        }

        var to = text.Value.IndexOf(" to ", StringComparison.Ordinal);
        if (to < 0)
        {
            scope.Diagnostics.Error(text.Place, "bounds need a low and a high end", "Write them as in 50 to 3000 rpm.");
            return null;
        }

        if ((End(text.Slice(0, to), scope), End(text.Slice(to + 4, text.Value.Length - to - 4), scope)) is not ({ } low, { } high))
        {
            return null;
        }

        if (low is Literal { Quantity: { Unit.Symbol: "" } bare } && high is Literal top)
        {
            low = new Literal(bare with { Unit = top.Quantity.Unit });
        }

        var a = DimensionCheck.Of(low);
        var b = DimensionCheck.Of(high);
        if (!a.Fits(b) && !DimensionCheck.IsZero(low) && !DimensionCheck.IsZero(high))
        {
            scope.Diagnostics.Error(text.Place, $"the bounds run from {a} to {b}", DimensionCheck.Mend(a, b));
            return null;
        }

        return new Bounds(low, high, text);
    }

    // A plain quantity cannot be mistaken for a product, so its unit may have spaces and share a name with a given.
    private static Expression? End(SourceText text, ProblemScope scope) =>
        Quantity.StartsLikeOne(text.Value) && !text.Value.Contains('*') && Quantity.Read(text, new Diagnostics()) is { } plain
            ? new Literal(plain)
            : scope.Formula(text);
}
