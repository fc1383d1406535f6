using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Problems.Reading;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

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
            if (cells.Any(given => problem.IsUnstated(given.Variable)) && !Any(problem.Printed) && name is not ("g" or "rho"))
            {
                diagnostics.Warning(place, $"the answers need '{name}', but the statement does not print it, so the sheet adds it below",
                    $"Put {{{{ {name} }}}} in the text, or list it under 'withhold' if students must look it up or choose it.");
            }
            else if (Any(problem.Selectors.Switches) && Any(problem.Needed) && !Any(problem.Withheld))
            {
                diagnostics.Warning(place, $"the sheet leaves '{name}' out, so students must tell it from the words of its choice",
                    $"If they can, list it under 'withhold'. If not, put {{{{ {name} }}}} in the text.");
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

    public static void OfMissingExample(Problem problem, Diagnostics diagnostics)
    {
        if (problem.IsNumeric && problem.Examples.IsEmpty)
        {
            diagnostics.Warning(problem.Place, "the problem has no example, so nothing tests its key",
                "Work one case separately, and add it under 'examples'.");
        }
    }

    /// <summary>A conversion that is folded into another number passes every check but an example.</summary>
    public static void OfUntestedNumbers(Problem problem, Diagnostics diagnostics)
    {
        var answered = problem.Examples.SelectMany(example => example.Answers).Select(answer => answer.Key.Value).ToHashSet();
        var decisive = problem.Parts.Where(part => answered.Contains(part.Name)).SelectMany(part => part.Options)
            .SelectMany(option => option.When?.Variables() ?? []);
        var tested = problem.Method.Sources(problem.Method.Steps.Select(step => step.Target).Where(result => answered.Contains(result.Name))
            .Concat(decisive));
        var untested = problem.Method.Steps
            .Where(step => !problem.Examples.IsEmpty && problem.Needed.Contains(step.Target) && !tested.Contains(step.Target));
        foreach (var written in untested.Select(step => step.Written).DistinctBy(written => written.Text))
        {
            var numbers = Product.Inside(written.Equation).SelectMany(product => PlainArithmetic.Of(product).Numbers);
            if (numbers.FirstOrDefault(number => number is { IsTelling: true, DividesPower: false }) is { } number)
            {
                diagnostics.Warning(number.Piece.Spot?.Place ?? written.Text.Place,
                    $"no example tests this step, so nothing shows that its {Digits.Text(number.Written)} converts no unit",
                    "Give an example an answer that depends on it.");
            }
        }
    }

    /// <summary>V1 and V_1 are two names, and one symbol.</summary>
    public static void OfSymbols(Problem problem, Diagnostics diagnostics)
    {
        var shown = problem.Givens.Where(given => problem.Needed.Contains(given.Variable)).Select(given => (given.Variable, At: given.Key))
            .Concat(problem.Method.Steps.Select(step => (Variable: step.Target, At: step.Written.Text)));
        var named = shown.Select(each =>
            (Name: (each.Variable.Column ?? each.Variable).Name, Plain: PlainTex.From(each.Variable.Symbol), each.At));
        var alike = named.GroupBy(each => each.Plain.Replace(" ", "")).Where(group => group.Count() > 1).Select(group => group.ToList());
        foreach (var (first, second) in alike.Select(group => (group[0], group[1])).DistinctBy(pair => pair.Item2.Name))
        {
            diagnostics.Warning(second.At.Place, $"'{first.Name}' and '{second.Name}' both print as {first.Plain}",
                "Rename one, or give it another symbol under 'symbols'.");
        }
    }

    public static void OfVariety(CheckReport report, Diagnostics diagnostics)
    {
        var problem = report.Problem;
        foreach (var answer in report.Answers.Where(answer => answer.SharedBy > (answer.Tolerance is null ? NearlyAlways : TooOftenShared)))
        {
            diagnostics.Warning(answer.Part.Key.Place,
                $"{answer.Part.Name} hardly varies between students: "
                    + $"a classmate's answer is right {Math.Round(100 * answer.SharedBy)} % of the time",
                "Widen the ranges of the givens that it depends on.");
        }

        foreach (var (part, option, share) in report.Options.Where(found =>
            found.Part.Kind == PartKind.Choice && found.Share > NearlyAlways))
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
