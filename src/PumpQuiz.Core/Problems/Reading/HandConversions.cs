using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>
/// Finds the conversion factors that textbooks write into formulas, as in P = Tω/550 hp. They have no dimension, so that check
/// passes them; but the engine converts too, and the key would be out by the factor. The suspects come from the units in play:
/// wherever two values meet, plain numbers in their units would need a certain factor, and the formula must not hold it.
/// </summary>
internal sealed class HandConversions
{
    private readonly Dictionary<Variable, PlainArithmetic> results = [];

    /// <summary>Call it for each equation in the order of working, since a result with no stated unit hands its numbers on.</summary>
    public Diagnostic? Fault(Equation equation, Step? step, SourceText text)
    {
        var hasNoUnit = step is FormulaStep { Target.HasStatedUnit: false } && !results.ContainsKey(step.Target);
        if (hasNoUnit)
        {
            results[step!.Target] = PlainArithmetic.None;
        }

        var whole = Of(Product.Of(equation));
        var meetings = equation.Pieces().Where(piece => !hasNoUnit || !piece.Variables().Contains(step!.Target)).SelectMany(Meetings);
        var faults = (hasNoUnit ? meetings : meetings.Prepend(whole))
            .Select(meeting => ConversionFactors.OfAllUnits(meeting, text))
            .Concat(Product.AllIn(equation).Select(product => ConversionFactors.OfOneUnit(Of(product), text)))
            .Concat(hasNoUnit ? [] : WithConstantsAsUnits(equation).Select(ratio => ConversionFactors.OfUnitsAndConstants(ratio, text)))
            .Append(hasNoUnit ? null : ConversionFactors.OfAnotherUnit(Product.Of(equation.Right), text));
        var fault = faults.OfType<Diagnostic>().MaxBy(found => found.Severity);
        if (hasNoUnit && fault is null && step is FormulaStep formula)
        {
            results[step.Target] = Of(Product.Of(formula.Solved.Right)).HandedOnBy(formula);
        }

        return fault is not null && TenOfAnother(step) is { } ten ? ConversionFactors.Doubt(ten, text) : fault;
    }

    // L = 10 D is ten diameters more often than it takes cm to mm. A conversion keeps its letter, as in Dmm = 10 D.
    private static Literal? TenOfAnother(Step? step) =>
        step is FormulaStep { Solved.Right: Binary { Operator: Operator.Multiply, Left: Literal { Quantity.Number: 10 } ten, Right: Name name } }
        && char.ToUpperInvariant(name.Variable.Name[0]) != char.ToUpperInvariant(step.Target.Name[0]) ? ten : null;

    /// <summary>The equation with g, and then g and ρ, taken for units of their own size.</summary>
    private IEnumerable<PlainArithmetic> WithConstantsAsUnits(Equation equation)
    {
        Dictionary<Variable, PlainArithmetic> taken = new(results);
        foreach (var constant in equation.Variables().Distinct().Where(each => each.Name is "g" or "rho").OrderBy(each => each.Name != "g"))
        {
            taken[constant] = PlainArithmetic.Of(Unit.One.Meaning(constant.Typical, Dimension.None));
            yield return PlainArithmetic.Of(Product.Of(equation), taken);
        }
    }

    /// <summary>Values meet in a sum or a comparison. The argument of a function such as ln or round meets a plain number.</summary>
    private IEnumerable<PlainArithmetic> Meetings(Expression piece)
    {
        var isPair = piece is Binary { IsComparison: true } or Call { Function: Function.Atan2 };
        var terms = isPair ? piece.Children : piece.Terms;
        return piece switch
        {
            InUnit stated => [Of(Product.Of(stated.Inner)).Times(PlainArithmetic.Of(stated.Unit).Power(-1))],
            Call { Function: > Function.Abs and < Function.Atan2 } call => [Of(Product.Of(call.Arguments[0]))],
            _ when terms is [not Literal, not Literal] => [Of(Product.Of(terms[0])).Times(Of(Product.Of(terms[1])).Power(-1))],
            _ => [],
        };
    }

    private PlainArithmetic Of(Product product) => PlainArithmetic.Of(product, results);
}
