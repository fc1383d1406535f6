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

        var right = Product.Of(equation.Right);
        var meetings = equation.Pieces().Where(piece => !hasNoUnit || !piece.Variables().Contains(step!.Target)).SelectMany(Meetings);
        var toResult = hasNoUnit ? [] : TermsOf(equation.Right).Select(term => Of(Product.Of(equation with { Right = term })));
        var ratios = toResult.Concat(meetings).ToList();
        var statesUnits = equation.Pieces().Any(piece => piece is InUnit);
        var products = Product.AllIn(equation).Select(Of).ToList();
        var isFraction = step?.Target is { Dimension: var dimension, Unit.Symbol: "" } && dimension == Dimension.None;
        var faults = ratios.Select(ratio => ConversionFactors.OfAllUnits(ratio, text))
            .Concat(products.Select(product => PartialConversions.OfSomeUnits(product, isFraction, text)))
            .Append(PartialConversions.OfBrackets(equation, text))
            .Concat(ratios.Select(ratio => ConversionFactors.OfUnitsAndConstants(ratio, text)))
            .Append(hasNoUnit ? null : PartialConversions.OfAnotherUnit(right, Of(right).Scale, text))
            .Concat(statesUnits ? [] : products.Select(product => PartialConversions.OfHandbook(product, text)));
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

    private static IEnumerable<Expression> TermsOf(Expression formula) =>
        formula is Binary { IsSum: true } sum ? sum.Children.SelectMany(TermsOf) : [formula];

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
