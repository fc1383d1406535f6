using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Marking.Typed;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Checking;

/// <summary>
/// Runs the author's examples. An answer must be met to 1 part in 100,000, or to its last written digit where it has fewer,
/// unless the example states a tolerance.
/// </summary>
internal static class ExampleCheck
{
    private const double Closest = 1e-5;
    private const double Loosest = 5e-3;
    private const double Close = 0.02;

    public static void Run(Problem problem, Diagnostics diagnostics)
    {
        using var budget = new EvaluationBudget(problem.Text);
        foreach (var example in problem.Examples)
        {
            // Were it left to the dice, the example would test a different variant from the one that its author worked.
            var fixedLots = problem.Givens.Where(given => example.Givens.ContainsKey(given.Variable)).Select(given => given.Lot)
                .ToHashSet();
            bool IsOpen(Given given) => !fixedLots.Contains(given.Lot) && (given is ComputedGiven computed
                ? problem.Givens.Any(source => computed.Formula.Variables().Contains(source.Variable) && IsOpen(source)) : given.Count > 1);
            if (problem.Givens.FirstOrDefault(given => problem.Needed.Contains(given.Variable) && IsOpen(given)) is { } open)
            {
                diagnostics.Error(example.Start.Place, $"the example gives no value for '{open.Variable.Column ?? open.Variable}'");
            }
            else if (new CandidateDraw(problem, default, 0, example.Givens)
                .ToSolution(default, Precision.Of(problem)).Variant.Solve(diagnostics) is { } solution)
            {
                foreach (var answer in example.Answers)
                {
                    Compare(answer, solution, example.Tolerance, diagnostics);
                }
            }
        }
    }

    private static void Compare(Entry answer, Solution solution, Tolerance? tolerance, Diagnostics diagnostics)
    {
        var name = answer.Key.Value;
        if (answer.Value.AsText($"the answer for '{name}'", diagnostics) is not { } text)
        {
            return;
        }

        if (solution.Problem.Parts.FirstOrDefault(part => part.Name == name && part.Variable is null) is { } choice)
        {
            var typed = solution.Problem.Parts.Select(part => part == choice ? text.Value : null).ToList();
            if (Marker.Mark(solution, typed, MarkingRules.Default)[choice.Index].Verdict != Verdict.Correct)
            {
                var right = string.Join("; ", solution.RightOptionsOf(choice).Select(each => each.Option.Text));
                diagnostics.Error(text.Place, $"the example expects '{text}' for {name}, and the steps give '{right}'");
            }
        }
        else if (solution.Values.FirstOrDefault(value => value.Name == name)?.Quantity is not { } found)
        {
            diagnostics.Error(answer.Key.Place, $"no step finds '{name}'",
                Spelling.Suggest(name, solution.Values.Select(value => value.Name)));
        }
        else if (Quantity.Read(text, diagnostics)?.Like(found.Unit) is { } expected)
        {
            var figures = TypedNumber.Read(text.Value, DecimalMark.Point)?.Figures ?? Digits.Trusted;
            if (!found.Unit.CanStandFor(expected.Unit) || Math.Abs(found.Si - expected.Si) > Margin(expected, figures, tolerance))
            {
                diagnostics.Error(text.Place, $"the example expects {name} = {text}, and the steps give {found with { Figures = 7 }}",
                    IsClose(found, expected) ? "If the answer was published rounded, give the example a 'tolerance', such as 1 %." : null);
            }
        }
    }

    private static double Margin(Quantity expected, int figures, Tolerance? tolerance)
    {
        var size = Math.Abs(expected.Number);
        var halfLastPlace = 0.5 * Math.Pow(10, Digits.Magnitude(expected.Number) + 1 - figures);
        var margin = Math.Max(Math.Clamp(halfLastPlace, Closest * size, Loosest * size), tolerance?.MarginAround(size) ?? 0);

        // The second term keeps binary noise from failing an answer of 0 °C.
        return (margin * expected.Unit.Scale) + (1e-12 * expected.Unit.Offset);
    }

    private static bool IsClose(Quantity found, Quantity expected) =>
        found.Unit.CanStandFor(expected.Unit)
            && Math.Abs(expected.Unit.FromSi(found.Si) - expected.Number) < Close * Math.Abs(expected.Number);
}
