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
    // Each is looked for afresh, so these bound the work on a huge problem.
    private const int MostInOneFormula = 8, MostInOneProblem = 100;

    private readonly Dictionary<Variable, PlainArithmetic> results = [];

    // What is left of a factor shows only once the numbers that were found are allowed for, so all are named in one go.
    private readonly Dictionary<Expression, double> found = new(ReferenceEqualityComparer.Instance);

    private readonly List<Unit> problemUnits;

    public HandConversions(ProblemScope scope)
    {
        var builtIn = scope.Givens.Where(given => given.IsImplied).Select(given => given.Variable).ToList();
        problemUnits = [.. scope.Vocabulary.Variables.Except(builtIn)
            .Where(each => each.HasStatedUnit).Select(each => each.Unit).Distinct()];

        // An author who works in feet has g as 32.2, whatever the problem's own system.
        var system = PartialConversions.SystemsOf(problemUnits.Select(unit => new UnitInPlay(unit, 1)))[^1];
        builtIn.ForEach(constant =>
            results[constant] = new([UnitInPlay.Of(new Name(constant), system.UnitOf(constant.Unit.Dimension))], []));
    }

    /// <summary>Call it for each equation in the order of working, since a result with no stated unit hands its numbers on.</summary>
    /// <param name="isConfirmed">Whether an example shows that the step is right as it stands.</param>
    public List<Diagnostic> Faults(WrittenStep written, Step? step, Func<bool> isConfirmed)
    {
        var hasNoUnit = step is FormulaStep { Target.HasStatedUnit: false } && !results.ContainsKey(step.Target);
        if (hasNoUnit)
        {
            results[step!.Target] = PlainArithmetic.None;
        }

        List<Diagnostic> faults = [];
        var most = found.Count < MostInOneProblem ? MostInOneFormula : 1;
        for (var i = 0; i < most && Next(written, step, hasNoUnit) is { } conversion; i++)
        {
            var isMeant = isConfirmed();
            var isDoubt = conversion.IsDoubt || IsTenOfAnother(step);
            faults.AddRange(isMeant ? [] : [(conversion with { IsDoubt = isDoubt }).ToDiagnostic(written.Text)]);
            if (isDoubt && !isMeant)
            {
                break;
            }

            foreach (var (piece, part) in conversion.Parts)
            {
                found[piece] = isMeant ? 1 : part;
            }
        }

        if (hasNoUnit && step is FormulaStep formula)
        {
            results[step.Target] = PlainArithmetic.Of(Product.Of(formula.Solved.Right), results).HandedOnBy(formula);
        }

        return faults;
    }

    // L = 10 D is ten diameters more often than it takes cm to mm. A conversion keeps its letter, as in Dmm = 10 D.
    private static bool IsTenOfAnother(Step? step) =>
        step is FormulaStep { Solved.Right: Binary { Operator: Operator.Multiply, Left: Literal { Quantity.Number: 10 } } product }
        && product.Right is Name name
        && char.ToUpperInvariant(name.Variable.Name[0]) != char.ToUpperInvariant(step.Target.Name[0]);

    private static IEnumerable<Expression> TermsOf(Expression formula) =>
        formula is Binary { IsSum: true } sum ? sum.Children.SelectMany(TermsOf) : [formula];

    /// <summary>The first sure conversion that is not yet found, or else the first doubt.</summary>
    private Conversion? Next(WrittenStep written, Step? step, bool hasNoUnit)
    {
        var equation = written.Equation;
        var toResult = hasNoUnit ? [] : TermsOf(equation.Right).Select(term => Of(Product.Of(equation with { Right = term }))).ToList();
        var meetings = equation.Pieces().Where(piece => !hasNoUnit || !piece.Variables().Contains(step!.Target)).SelectMany(Meetings);
        var ratios = toResult.Concat(meetings).Where(ratio => !ratio.Numbers.IsEmpty).SelectMany(ratio => ratio.WithFractions()).ToList();
        var products = Product.AllIn(equation).Select(Of).Where(product => !product.Numbers.IsEmpty).ToList();
        var isFraction = step?.Target is { Dimension: var dimension, Unit.Symbol: "" } && dimension == Dimension.None;
        var right = Product.Of(equation.Right);
        var suspects = equation.Pieces().Any(piece => piece is InUnit) ? [] : products;
        var conversions = ratios.Select(ratio => InSum(ConversionFactors.OfAllUnits(ratio), toResult))
            .Concat(ratios.Select(ConversionFactors.OfUnitsAndConstants))
            .Concat(products.Select(product => PartialConversions.OfSomeUnits(product, isFraction)))
            .Concat(products.Select(PartialConversions.OfGravity))
            .Concat(PartialConversions.Bracketed(equation).Select(Of).Select(PartialConversions.OfOwnUnit))
            .Append(hasNoUnit || right.Factors.Any(found.ContainsKey) ? null : PartialConversions.OfAnotherUnit(right, Of(right).Scale))
            .Concat(suspects.Select(product => LikelyConversions.OfHandbook(product, written, step?.Target)))
            .Concat(suspects.Select(product => LikelyConversions.OfOtherUnits(product, problemUnits)));
        return conversions.OfType<Conversion>().MinBy(conversion => conversion.IsDoubt);
    }

    // In D = 100 s + c, with only c in cm, the term with the number is in the result's unit already.
    private static Conversion? InSum(Conversion? conversion, List<PlainArithmetic> toResult) => conversion is not null && toResult.Count > 1
        && toResult.Exists(term => ConversionFactors.IsNear(term.Scale, 1, ConversionFactors.Exact)
            && term.Numbers.Any(number => ReferenceEquals(number.Piece, conversion.First) && number.Factor > 1))
        ? conversion with { IsDoubt = true }
        : conversion;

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

    private PlainArithmetic Of(Product product) => PlainArithmetic.Of(product, results).After(found);
}
