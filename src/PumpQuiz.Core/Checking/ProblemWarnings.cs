using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Checking;

/// <summary>The faults of a problem that loads: those that show only in its draws, or that do no harm until it is set.</summary>
internal static class ProblemWarnings
{
    private const double TooOftenShared = 0.3;
    private const double NearlyAlways = 0.9;

    public static void OfZeroKeys(Problem problem, List<double[]> accepted, Diagnostics diagnostics)
    {
        foreach (var part in problem.Parts.Where(part => part.Kind == PartKind.Number && part.StatedTolerance?.IsRelative != false))
        {
            var slot = part.Variable!.Slot;
            if (accepted.Exists(values => values[slot] <= 0) && accepted.Exists(values => values[slot] >= 0))
            {
                var example = part.Unit.Symbol == "%" ? "0.1 points" : new Quantity(0.1, part.Unit).ToText();
                diagnostics.Error(part.Key.Place, $"the key of {part.Name} can be zero, and a relative tolerance of zero is nothing",
                    $"Give it an absolute tolerance, as in 'tolerance: {example}', or keep it to one sign under 'require'.");
            }
        }
    }

    /// <summary>Reports givens that are unused or unprinted, and returns the names of the unused.</summary>
    public static ImmutableArray<string> OfGivens(Problem problem, Diagnostics diagnostics)
    {
        var behindOthers = problem.Givens.OfType<ComputedGiven>().SelectMany(given => given.Formula.Variables()).ToHashSet();
        var inConditions = problem.Method.Sources(problem.Requirements.SelectMany(requirement => requirement.Condition.Variables()));
        var drawn = problem.Figures.SelectMany(figure => figure.Uses).ToHashSet();
        List<string> unused = [];
        foreach (var cells in problem.Givens.Where(given => !given.IsImplied && !given.Variable.IsWord)
            .GroupBy(given => given.Variable.Column ?? given.Variable))
        {
            var name = cells.Key.Name;
            var place = cells.First().Key.Place;
            bool Any(IReadOnlySet<Variable> set) => cells.Any(given => set.Contains(given.Variable));
            if (Any(problem.Needed) && !Any(problem.Printed) && name is not ("g" or "rho"))
            {
                diagnostics.Warning(place, $"the answers need '{name}', but the statement does not print it, so the sheet adds it below",
                    $"Put {{{{ {name} }}}} in the text.");
            }
            else if (!Any(problem.Needed) && !Any(drawn)
                && (Any(problem.Printed) ? problem.IsNumeric : !Any(behindOthers) && !Any(inConditions)))
            {
                unused.Add(name);
                diagnostics.Warning(place, $"no answer depends on the given '{name}'",
                    "Use it or remove it: a number that is not needed misleads.");
            }
        }

        return [.. unused];
    }

    public static void OfVariety(CheckReport report, Diagnostics diagnostics)
    {
        var problem = report.Problem;
        foreach (var answer in report.Answers.Where(answer => answer.SharedBy > (answer.Tolerance is null ? NearlyAlways : TooOftenShared)))
        {
            diagnostics.Warning(answer.Part.Key.Place,
                $"{answer.Part.Name} hardly varies between students: a classmate's answer is right {Math.Round(100 * answer.SharedBy)} % of the time",
                "Widen the ranges of the givens that it depends on.");
        }

        foreach (var (part, option, share) in report.Options.Where(found => found.Part.Kind == PartKind.Choice && found.Share > NearlyAlways))
        {
            diagnostics.Warning(part.Key.Place,
                $"{part.Name} hardly varies between students: '{option.Text}' is right {Math.Round(100 * share)} % of the time",
                "Widen the ranges so that it can go either way.");
        }

        foreach (var (mistake, _) in problem.Mistakes.Zip(problem.Fairness.Telltales)
            .Where(pair => pair.Second.Length == 0 && report.Variants > 0))
        {
            diagnostics.Warning(mistake.Say.Place, "this mistake is nearly always marked right",
                "Change the ranges so that it matters, or ask for a value that shows it.");
        }
    }
}
