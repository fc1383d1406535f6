using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Looks in every formula for the ways of writing that have the right dimensions and would still give a wrong key.</summary>
internal sealed class KeyChecks(ProblemScope scope, ExampleEvidence examples)
{
    private readonly HandConversions conversions = new(scope);

    private readonly List<Diagnostic> doubts = [];

    /// <summary>Call it once the parts are read, since they set the units of the results.</summary>
    public void Run(IEnumerable<Requirement> requirements, ImmutableArray<Part> parts)
    {
        scope.Vocabulary.Misread.ForEach(scope.Refuse);
        foreach (var given in scope.Givens.OfType<ComputedGiven>())
        {
            var equation = new Equation(new Name(given.Variable), given.Formula, null);
            Check(new WrittenStep(equation, given.Key, null, null), equation, null);
        }

        foreach (var step in scope.Method.Steps.Concat(scope.Method.Alternatives))
        {
            Check(step.Written, (step as FormulaStep)?.Solved, step);
        }

        var options = parts.SelectMany(part => part.Options).Where(option => option.When is not null);
        foreach (var (condition, text) in requirements.Concat(options.Select(option => new Requirement(option.When!, option.Text))))
        {
            foreach (var pair in condition.Pieces().OfType<Binary>().Where(pair => pair.IsComparison))
            {
                CheckComparison(pair, text);
            }
        }

        CheckCurrencies(parts);

        // A doubt may be only the echo of an error.
        scope.Diagnostics.AddRange(scope.HasErrors ? [] : doubts.DistinctBy(doubt => doubt.Place));
    }

    private void Check(WrittenStep written, Equation? solved, Step? step)
    {
        var (equation, text, _, _) = written;
        bool IsConfirmed() => step is not null && examples.Confirms(step);
        var ofRotation = Rotations.Fault(equation, text) is { } fault && !IsConfirmed() ? WithRpmMend(fault, step) : null;
        var byHand = conversions.Faults(written, step, IsConfirmed);

        // The 60 of 2πN/60 is not simply to be left out.
        Report(ofRotation?.Severity == Severity.Error ? [] : byHand, ofRotation, PlainNumbers.Fault(equation, solved, text, scope),
            TemperatureCheck.Fault(written, solved), GaugeCheck.Fault(written, solved, scope.Method),
            HandbookFormula.MissingFactor(written) is { } doubt && !IsConfirmed() ? doubt : null);
        foreach (var pair in equation.Pieces().OfType<Binary>().Where(pair => pair.IsComparison))
        {
            CheckComparison(pair, text);
        }
    }

    // Ns = 120 f / poles, where nothing has said that Ns is in rpm.
    private static Diagnostic WithRpmMend(Diagnostic fault, Step? step) =>
        step is FormulaStep { Target.HasStatedUnit: false } && step.Target.Dimension == Dimension.Frequency
            && !TexSymbols.IsAngular(step.Target.Name) && Rotations.RpmMend(step.Written, step.Target, Unit.Of("rpm")) is { } mend
            ? fault with { Mend = $"{mend} {fault.Mend}" }
            : fault;

    // A bare number beside a formula is a limit, not a factor of it.
    private void CheckComparison(Binary pair, SourceText text)
    {
        var equation = new Equation(pair, new Literal(1), pair.Spot);
        var sides = new WrittenStep(new Equation(pair.Left, pair.Right, pair.Spot), text, null, null);
        var isInKelvin = pair.Children.Any(side => side is Literal { Quantity.Unit: { Dimension.Temperature: 1, Datum: Datum.Unstated } });
        Report(conversions.Faults(sides with { Equation = equation }, null, () => false), Rotations.Fault(equation, text),
            PlainNumbers.Fault(equation, null, text, scope), isInKelvin ? null : TemperatureCheck.Fault(sides, null),
            GaugeCheck.Fault(sides, null, scope.Method));
    }

    private void CheckCurrencies(ImmutableArray<Part> parts)
    {
        var inSteps = scope.Method.Steps.SelectMany(step => step.Written.Equation.Pieces().OfType<Literal>()
            .Select(literal => (literal.Quantity.Unit, At: step.Written.Text)));
        var priced = scope.Givens.Select(given => (given.Variable.Unit, At: given.Key)).Concat(inSteps)
            .Concat(parts.Select(part => (part.Unit, At: part.Key)))
            .SelectMany(each => each.Unit.Factors.Select(factor => (factor.Symbol, each.At)))
            .Where(each => UnitTable.Currencies.Contains(each.Symbol)).DistinctBy(each => each.Symbol).ToList();
        var mixed = priced.SelectMany(one => priced.Select(other => (one, other)))
            .Where(pair => !UnitTable.IsSameMoney(pair.one.Symbol, pair.other.Symbol));
        foreach (var (first, second) in mixed.Take(1))
        {
            scope.Diagnostics.Error(second.At.Place,
                $"the problem has prices in {first.Symbol} and in {second.Symbol}, and no rate is known",
                "Use one currency, or give the prices as plain numbers.");
        }
    }

    /// <summary>A formula gets a message for each of its conversions, and for the worst of its other faults.</summary>
    private void Report(List<Diagnostic> conversions, params Diagnostic?[] others)
    {
        var worst = others.OfType<Diagnostic>().MaxBy(fault => fault.Severity);
        var faults = conversions.Prepend(worst).OfType<Diagnostic>().ToLookup(fault => fault.Severity == Severity.Error);
        faults[true].DistinctBy(fault => fault.Place).ToList().ForEach(scope.Refuse);
        doubts.AddRange(faults[true].Any() ? [] : faults[false].Take(1));
    }
}
