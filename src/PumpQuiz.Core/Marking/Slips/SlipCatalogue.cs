using System.Collections.Concurrent;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>
/// The wrong ways of working one problem: the author's mistakes, then slips with a given, in a step, and throughout. Safe on any thread.
/// </summary>
internal sealed class SlipCatalogue
{
    private const double NamedWeight = 8;
    private const int MostSlips = 2000;
    private const int MostUnitSets = 64;

    private readonly Problem problem;
    private readonly ImmutableArray<Slip> slips;
    private readonly PartSlips?[] byPart;
    private readonly ConcurrentDictionary<string, SlipCatalogue> inOtherUnits = [];

    /// <param name="printedUnit">The unit that the sheet gives each given in.</param>
    public SlipCatalogue(Problem problem, Func<Variable, Unit> printedUnit)
    {
        this.problem = problem;
        byPart = new PartSlips?[problem.Parts.Length];
        var named = problem.Mistakes.Select(mistake => new Slip(CauseKind.NamedMistake, new(mistake.Say.Value), NamedWeight)
        {
            Place = mistake.First,
            Say = mistake.Say,
            Route = mistake.Route,
        });
        var steps = new StepSlips(problem, printedUnit);
        var repeated = new RepeatedSlips(problem, steps);
        slips = [.. named.Concat(new GivenSlips(problem, printedUnit).All()).Concat(repeated.Throughout())
            .Concat(InSteps(steps)).Concat(repeated.Habits()).Concat(repeated.OtherRows()).Take(MostSlips)];
    }

    public static SlipCatalogue Of(Problem problem) => problem.Derived(static own => new SlipCatalogue(own, given => given.Unit));

    public PartSlips Reaching(Part part) => byPart[part.Index] ??= new PartSlips(problem, part, slips);

    /// <summary>The catalogue for a variant that may print a given in another unit than its problem declares.</summary>
    public SlipCatalogue For(Variant variant)
    {
        var isAsDeclared = true;
        for (var i = 0; i < variant.Drawn.Length; i++)
        {
            isAsDeclared &= variant.Drawn[i].Quantity?.Unit.HasSizeOf(problem.Givens[i].Variable.Unit) != false;
        }

        if (isAsDeclared)
        {
            return this;
        }

        SlipCatalogue Make(string _) => new(problem, given => variant.ValueOf(given)?.Quantity?.Unit ?? given.Unit);
        var units = string.Join(' ', variant.Drawn.Select(given => given.Quantity?.Unit.Symbol));
        return inOtherUnits.GetValueOrDefault(units)
            ?? (inOtherUnits.Count < MostUnitSets ? inOtherUnits.GetOrAdd(units, Make) : Make(units));
    }

    // The rows of a table are one step to a student, so they all take the same slip.
    private IEnumerable<Slip> InSteps(StepSlips steps)
    {
        foreach (var rows in StepSlips.Worked(problem).GroupBy(step => step.Target.Column ?? step.Target))
        {
            var changes = rows.Select(row => steps.Of(row).ToList()).ToList();
            for (var i = 0; i < changes.Min(row => row.Count); i++)
            {
                var (kind, words, weight, step) = changes[0][i];
                var route = problem.Method.With(changes.Select(row => row[i].Step).ToDictionary(changed => changed.Target));
                yield return new Slip(kind, words, weight) { Place = step, Route = route };

                // A step inside a search is worked once more when the search is over, and can go wrong only then.
                if (route[0] is RootStep root && root.Target != step.Target && problem.Parts.Any(part => part.Variable == step.Target))
                {
                    var afterwards = route[1..].RemoveAll(other => other.Target != step.Target && StepSlips.IsInside(other, root));
                    yield return new Slip(kind, words, weight) { Place = step, Route = afterwards };
                }
            }
        }
    }
}
