using System.Text.RegularExpressions;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>The mend for a formula whose number holds only in certain units: the same formula with those units stated.</summary>
internal static partial class HandbookFormula
{
    private const string Unknown = "?";

    /// <summary>Null where the formula has no such number.</summary>
    /// <param name="stated">The unit of the result, where the author has named one.</param>
    /// <param name="leastNumber">Null for any number but g and the small whole ones and halves that laws are full of.</param>
    public static string? Mend(WrittenStep written, Variable result, Unit? stated, double? leastNumber = null)
    {
        bool MayHoldUnits(double number) => leastNumber is { } least ? number >= least
            : !DimensionHints.IsGravity(number) && (number > 60 || !double.IsInteger(4 * number));
        var equation = written.Equation;
        var number = Product.Inside(equation).SelectMany(product => product.Factors).OfType<Literal>()
            .FirstOrDefault(literal => literal.Quantity is { Unit.Symbol: "" } bare && MayHoldUnits(bare.Number));
        if (number is null || equation.Pieces().Any(piece => piece is InUnit))
        {
            return null;
        }

        var units = equation.Variables().Distinct()
            .ToDictionary(variable => variable.Name, variable => variable == result ? stated?.Symbol ?? Unknown : UnitOf(variable));
        var formula = Word().Replace(written.Text.Value,
            word => units.GetValueOrDefault(word.Value) is { } unit and not ("" or "%") ? $"{word}[{unit}]" : word.Value);
        return units.ContainsValue(Unknown)
            ? $"If the {number.Quantity} holds only in certain units, state them, with your source's unit at each ?: {formula}."
            : $"If the {number.Quantity} holds for these units, state them: {formula}.";
    }

    // Nothing tells what unit the handbook has for an earlier result, or what zero for a temperature.
    private static string UnitOf(Variable variable)
    {
        var isPlain = variable.Dimension is { } dimension && (dimension == Dimension.None || dimension.Fits(Dimension.Frequency));
        return variable.IsTemperatureReading || !(variable.HasStatedUnit || isPlain) ? Unknown : variable.Unit.Symbol;
    }

    [GeneratedRegex(@"\b\p{L}\w*")]
    private static partial Regex Word();
}
