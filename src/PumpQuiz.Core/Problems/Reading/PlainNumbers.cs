using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>
/// Percentages and angles have no dimension, so a formula can take one for a plain number. It would then get 0.8 for 80 %, and
/// radians for degrees.
/// </summary>
internal static class PlainNumbers
{
    /// <param name="solved">The equation with its result alone on the left, where it has one.</param>
    public static Diagnostic? Fault(Equation equation, Equation? solved, SourceText text, ProblemScope scope) =>
        equation.Pieces().Select(piece => InPiece(piece, text, scope)).FirstOrDefault(fault => fault is not null)
        ?? (solved is null ? null : Mislabelled(solved, text));

    private static Diagnostic? InPiece(Expression piece, SourceText text, ProblemScope scope) => piece switch
    {
        Binary pair when pair.IsSum || pair.IsComparison =>
            BesidePercentage(pair.Left, pair.Right, text) ?? BesidePercentage(pair.Right, pair.Left, text),
        InUnit { Inner: Name { Variable: var given } name, Unit: var unit } when IsScaled(unit) && IsLargePlainGiven(given, scope) =>
            name.Fault(text, $"{given} has no unit, so {given}[{unit}] would convert it once more", $"Give it its unit, as in 35 {unit}."),
        Call { GivesWholeNumber: true, Arguments: [Name { Variable: var value } name] } when IsScaled(value.Unit) =>
            name.Fault(text, $"this would round {value} as a fraction or in radians, not in {value.Unit}",
                $"Round {value}[{value.Unit}], and write the result as x[{value.Unit}]."),
        _ => null,
    };

    private static Diagnostic? BesidePercentage(Expression side, Expression other, SourceText text) =>
        side is Name { Variable: { Unit.Symbol: "%" } share } && other is Literal { IsMeant: false, Quantity: { Unit.Symbol: "", Number: > 2 } bare }
            ? other.Fault(text, $"beside a percentage, {bare} means {Digits.Text(100 * bare.Number)} %",
                bare.Number == 100
                    ? $"Write {bare} %. In a formula that takes the number of per cent, write {share}[%] instead."
                    : $"If the formula takes the number of per cent, as an empirical one does, write {share}[%]. Otherwise write {bare} %.")
            : null;

    // eta[%] = Po / Pi would call the fraction 0.8 so many per cent, and theta[deg] = s / r would call radians degrees.
    private static Diagnostic? Mislabelled(Equation solved, SourceText text)
    {
        if (solved.Left is not InUnit { Inner: Name result, Unit: var unit } || !(IsScaled(unit) || unit.Symbol == "rev"))
        {
            return null;
        }

        var pieces = solved.Right.Pieces();
        var hasMeasures = pieces.Exists(piece => piece is Name { Variable.Unit.Symbol: not "" });
        return !hasMeasures || pieces.Exists(piece => MayConvert(piece, unit)) ? null : result.Fault(text,
            $"the other side is {(unit.Symbol == "%" ? "a fraction" : "in radians")}, and this would call it so many {unit}",
            $"Write {result.Variable} without [{unit}], and state the unit under 'unit' or in its part.");
    }

    private static bool MayConvert(Expression piece, Unit unit) => piece switch
    {
        InUnit or { IsMeant: true } or Call { Table: not null } or Call { ResultCell: not null } or Call { GivesAngle: true } => true,
        Literal { Quantity.Unit.Symbol: not "" } => piece.OwnDimension!.Value.ConvertsTo(Dimension.PlaneAngle),
        Literal or Name { Variable.Unit.Symbol: "" } => MayConvert(TypicalValues.Of(piece), unit),
        _ => false,
    };

    // A power of two, as in 32TL/πGd⁴, is the law's own.
    private static bool MayConvert(double number, Unit unit) =>
        (unit.Symbol == "rev" && number > 3) || (!double.IsPow2(number) && number is >= 5 or < 0.1);

    private static bool IsScaled(Unit unit) => unit.Symbol is "°" or "%";

    // No angle in radians and no fraction is as large.
    private static bool IsLargePlainGiven(Variable given, ProblemScope scope) =>
        given.Unit.Symbol == "" && scope.IsGiven(given) && Math.Abs(given.Typical) > Math.Tau;
}
