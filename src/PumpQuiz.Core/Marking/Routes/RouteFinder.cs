using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Marking.Routes;

/// <summary>Lists the routes to one part. Many of them give the same result; <see cref="RouteRanking"/> chooses among them.</summary>
/// <param name="earlier">The parts with a value that are worked out before it, in that order.</param>
internal sealed class RouteFinder(Problem problem, Part part, ImmutableArray<Part> earlier)
{
    // These bound the work on a huge problem. The nearest are kept.
    private const int MostSources = 6;
    private const int MostUnknowns = 16;

    private StepGraph Method => problem.Method;

    private HashSet<Variable> Behind => field ??= Method.Sources(part.Inputs);

    private List<Part> Sources => field ??= [.. earlier.Where(other => other.Kind == PartKind.Number).Reverse().Take(MostSources)];

    /// <summary>
    /// The author's steps first. Then each other form of a step, and the steps from one answer that pass over those after it.
    /// </summary>
    public IEnumerable<Route> Authored()
    {
        yield return new Route(RouteKind.Authored, part, earlier, StepsTo(Behind, []));
        foreach (var other in Method.Alternatives.Where(other => Behind.Contains(other.Target)))
        {
            yield return new Route(RouteKind.Authored, part, earlier, Method.By(other, part.Inputs));
        }

        foreach (var source in Sources.Where(source => Behind.Contains(source.Variable!)))
        {
            var taken = TakenBeside([source], [source.Variable!]);
            if (earlier.Except(taken).Any(passed => Behind.Contains(passed.Variable!)))
            {
                yield return new Route(RouteKind.Authored, part, taken, StepsTo(Behind, []));
            }
        }
    }

    public IEnumerable<Route> Identities(SampleValues samples)
    {
        var own = Method.StepOf(part.Variable!);
        var asked = problem.Parts.Select(other => other.Variable).ToHashSet();
        var constants = problem.Givens.Select(given => given.Variable).Where(given => given.Name is "g" or "rho").Intersect(samples.Givens);
        var others = samples.Givens.Except(constants).Concat(Method.Steps.Select(step => step.Target).Where(problem.Needed.Contains))
            .Where(other => IsSingle(other) && !asked.Contains(other) && !Method.Sources([other]).Contains(part.Variable!));
        var forms = own is null
            ? [] : new ProductIdentities(samples, own).Among(Sources.ConvertAll(each => each.Variable!), others, [.. constants]);
        return forms.Select(form => new Route(RouteKind.Identity, part, earlier, [.. StepsTo(Method.Sources(form.Inputs), []), form]));
    }

    /// <summary>
    /// Back from one earlier answer to each value behind it: with the other answers as they stand, and then without them.
    /// </summary>
    public IEnumerable<Route> FromOneAnswer() =>
        from source in Sources
        from unknown in UnknownsBehind(source)
        where Behind.Contains(unknown)
        from taken in new[] { Without([unknown]), TakenBeside([source], [unknown]) }.DistinctBy(each => each.Length)
        select Inferred([source], [unknown], taken);

    public IEnumerable<Route> FromTwoAnswers() =>
        from later in Sources.Index()
        from former in Sources.Skip(later.Index + 1)
        from unknowns in Pairs(UnknownsBehind(former), UnknownsBehind(later.Item))
        where !unknowns.Contains(former.Variable!) && unknowns.Any(Behind.Contains)
        select Inferred([former, later.Item], unknowns, Without(unknowns));

    private static bool IsSingle(Variable variable) => variable is { Column: null, Cells.IsEmpty: true, IsWord: false };

    private static IEnumerable<ImmutableArray<Variable>> Pairs(List<Variable> firsts, List<Variable> seconds) =>
        from first in firsts
        from second in seconds
        where first != second && !(first.Slot > second.Slot && firsts.Contains(second) && seconds.Contains(first))
        select ImmutableArray.Create(first, second);

    // Results of steps come before givens, and later steps before earlier ones.
    private List<Variable> UnknownsBehind(Part source) =>
    [
        .. Method.Steps.Where(step => step is not FormulaStep { Solved.Right: Call { GivesWholeNumber: true } }).Reverse()
            .Select(step => step.Target).Concat(problem.Givens.Select(given => given.Variable))
            .Intersect(Method.Sources([source.Variable!]))
            .Where(unknown => unknown != source.Variable && IsSingle(unknown) && unknown.Name != "g" && !problem.Selectors.Has(unknown))
            .Take(MostUnknowns),
    ];

    private Route Inferred(ImmutableArray<Part> sources, ImmutableArray<Variable> unknowns, ImmutableArray<Part> taken)
    {
        var back = StepsTo(Method.Sources(sources.Select(source => source.Variable!)), unknowns);
        return new Route(RouteKind.Inferred, part, taken, StepsTo(Behind, unknowns), new Inference(unknowns, sources, back));
    }

    private ImmutableArray<Part> Without(ImmutableArray<Variable> unknowns) =>
        earlier.RemoveAll(other => unknowns.Contains(other.Variable!));

    // An answer is passed over only where it is worked out afresh from the student's other values. The key's value never stands in for it.
    private ImmutableArray<Part> TakenBeside(ImmutableArray<Part> sources, ImmutableArray<Variable> moved) =>
        earlier.RemoveAll(other => !sources.Contains(other) && Method.Sources([other.Variable!]).Overlaps(moved));

    /// <summary>The steps to some values, less those that neither an earlier answer nor an unknown can change.</summary>
    private ImmutableArray<Step> StepsTo(HashSet<Variable> wanted, ImmutableArray<Variable> unknowns)
    {
        List<Variable> moved = [.. unknowns, .. earlier.Select(other => other.Variable!)];
        return
        [
            .. Method.Steps.Where(step => wanted.Contains(step.Target) && !unknowns.Contains(step.Target))
                .Where(step => Method.Sources([step.Target]).Overlaps(moved)),
        ];
    }
}
