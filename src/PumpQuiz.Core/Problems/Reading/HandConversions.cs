using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;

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
            .Concat(Product.AllIn(equation).Select(product => ConversionFactors.OfOneUnit(Of(product), text)));
        var fault = faults.OfType<Diagnostic>().MaxBy(found => found.Severity);
        if (hasNoUnit && fault is null && step is FormulaStep formula)
        {
            results[step.Target] = Of(Product.Of(formula.Solved.Right)).HandedOnBy(formula);
        }

        return fault;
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
