using System.Text.RegularExpressions;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>A formula whose number holds only in certain units. Its mend is the same formula with those units stated.</summary>
internal static partial class HandbookFormula
{
    private const string Unknown = "?";

    /// <summary>Null where the formula has no such number.</summary>
    /// <param name="stated">The unit of the result, where the author has named one.</param>
    /// <param name="leastNumber">Null for any number but g and the small whole ones and halves that laws are full of.</param>
    public static string? Mend(WrittenStep written, Variable result, Unit? stated, double? leastNumber = null)
    {
        bool MayHoldUnits(double number) => leastNumber is { } least ? number >= least
            : !DimensionHints.HoldsGravity(number) && (number > 60 || !double.IsInteger(4 * number) || IsUnusual(number))
                && (number != 100 || stated?.Dimension != Dimension.None);
        var equation = written.Equation;
        var number = Product.Inside(equation).SelectMany(product => product.Factors).OfType<Literal>()
            .FirstOrDefault(literal => literal.Quantity is { Unit.Symbol: "" } bare && MayHoldUnits(bare.Number));

        // A result that has lost g on the way can be stated in no unit, so the mend lies in its own step.
        if (number is null || equation.Pieces().Any(piece => piece is InUnit)
            || equation.Variables().Any(variable => variable != result && variable.BareGravity is not null))
        {
            return null;
        }

        var units = equation.Variables().Distinct()
            .ToDictionary(variable => variable.Name,
                variable => variable == result ? stated?.Symbol ?? Unknown : UnitOf(variable, stated));
        var formula = Word().Replace(written.Text.Value,
            word => units.GetValueOrDefault(word.Value) is { } unit and not ("" or "%") ? $"{word}[{unit}]" : word.Value);
        return units.ContainsValue(Unknown)
            ? $"If the {number.Quantity} holds only in certain units, state them, with your source's unit at each ?: {formula}."
            : $"If the {number.Quantity} holds for these units, state them: {formula}.";
    }

    /// <summary>For a step whose dimensions are wrong: its own mend, and that of an earlier step. Empty where there is neither.</summary>
    public static string Mends(Step step, Unit? stated, ProblemScope scope) =>
        Mend(step.Written, step.Target, stated) + EarlierMend(step, scope);

    /// <summary>A[m2] = π d[mm]² / 4 takes plain numbers, so nothing is converted for it, and it has no factor of its own.</summary>
    public static Diagnostic? MissingFactor(WrittenStep written)
    {
        var equation = written.Equation;
        var bare = equation.Map(side => side.Rewrite(piece =>
            piece is InUnit { Inner: Name, Unit: { Offset: 0 } unit } ? new Literal(new Quantity(1, unit)) : null));
        static bool MayHoldFactor(Expression piece) => piece is InUnit or Binary { IsSum: true } or { IsMeant: true }
            || (piece is Name { Variable: { Name: not "pi" } other }
                && (other.Dimension != Dimension.None || other.Typical is > 2 or < 0.2));
        if (equation.Left is not InUnit || bare.Pieces().Any(MayHoldFactor))
        {
            return null;
        }

        var ratio = PlainArithmetic.Of(Product.Of(bare));
        var stated = ratio.Units.Where(each => each.Unit.Symbol != "%").ToList();
        var needed = stated.Aggregate(1.0, (scale, each) => scale * each.Scale);
        var isLaw = stated.Aggregate(Dimension.None, (all, each) => all.Times(each.Unit.Dimension.Power(each.Power))) == Dimension.None;
        var hasFactor = ratio.Numbers.Any(number => number.Piece is Literal && (number.Size >= 5 || number.HasThreeFigures));
        return isLaw && !hasFactor && needed is >= 10 or <= 0.1
            ? Diagnostic.Warning(written.Text.Place,
                $"names with units in brackets are plain numbers, and these units need a factor of {Digits.Text(Digits.Round(needed, 4))}",
                "Leave the brackets out, and the units are converted for you. State the result's unit under 'unit' or in its part.")
            : null;
    }

    /// <summary>The mend for the first of the steps before this one that may be a handbook's, and "" where none may.</summary>
    /// <remarks>A plain conversion is passed over: it has its own error, whose mend is to leave it out.</remarks>
    private static string EarlierMend(Step step, ProblemScope scope)
    {
        var sources = step.Inputs.ToHashSet();
        foreach (var earlier in scope.StepsSoFar.AsEnumerable().Reverse().Where(each => sources.Contains(each.Target)))
        {
            sources.UnionWith(earlier.Target.HasStatedUnit ? [] : earlier.Inputs);
        }

        var mends =
            from earlier in scope.StepsSoFar
            where sources.Contains(earlier.Target) && !earlier.Target.HasStatedUnit && earlier.Target.Dimension != Dimension.None
            let arithmetic = PlainArithmetic.Of(Product.Of(earlier.Solved.Right))
            where arithmetic.Numbers.Any(number => number.HasThreeFigures || number.Written > 100)
            where PartialConversions.OfSomeUnits(arithmetic, isFraction: false) is null
            let mend = Mend(earlier.Written, earlier.Target, stated: null)
            where mend is not null
            select $" The cause may lie in the step for {earlier.Target}. {mend}";
        return mends.FirstOrDefault() ?? "";
    }

    private static bool IsUnusual(double number) => number > 12 && number != 60 && !BareNumber.UsualWholeNumbers.Contains((int)number);

    // Nothing tells what unit the handbook has for an earlier result, or what zero for a temperature.
    private static string UnitOf(Variable variable, Unit? ofResult)
    {
        var isToRpm = ofResult?.Dimension == Dimension.RotationalSpeed && variable.Dimension?.Fits(Dimension.Frequency) == true;
        var isKnown = variable.HasStatedUnit || variable.Dimension == Dimension.None || isToRpm;
        return isKnown && !variable.IsTemperatureReading ? variable.Unit.Symbol : Unknown;
    }

    [GeneratedRegex(@"\b\p{L}\w*")]
    private static partial Regex Word();
}
