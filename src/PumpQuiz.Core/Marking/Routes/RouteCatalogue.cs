using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Marking.Routes;

/// <summary>The routes to each part of one problem, found when they are first needed. Safe on any thread.</summary>
internal sealed class RouteCatalogue
{
    private readonly Problem problem;
    private readonly ImmutableArray<Part>[] earlier;
    private readonly Lazy<ImmutableArray<Route>>[] authored;
    private readonly Lazy<ImmutableArray<Route>>[] others;
    private readonly Lazy<SampleValues> samples;

    public RouteCatalogue(Problem problem)
    {
        this.problem = problem;
        WorkingOrder = [.. problem.Parts.OrderBy(PlaceInWorking)];
        earlier = [.. problem.Parts.Select(PartsBefore)];
        authored = [.. problem.Parts.Select(part => new Lazy<ImmutableArray<Route>>(() => [.. FinderOf(part).Authored()]))];
        others = [.. problem.Parts.Select(part => new Lazy<ImmutableArray<Route>>(() => FindOthers(part)))];
        samples = new(Sample);
    }

    /// <summary>The parts in the order in which they are worked out.</summary>
    public ImmutableArray<Part> WorkingOrder { get; }

    public static RouteCatalogue Of(Problem problem) => problem.Derived(static own => new RouteCatalogue(own));

    /// <summary>The numbers and counts that are worked out before the part.</summary>
    public ImmutableArray<Part> Before(Part part) => earlier[part.Index];

    /// <summary>The author's own steps come first.</summary>
    public ImmutableArray<Route> Authored(Part part) => authored[part.Index].Value;

    /// <summary>The routes that the author did not list, likeliest first.</summary>
    public ImmutableArray<Route> Others(Part part) => others[part.Index].Value;

    private int PlaceInWorking(Part part) =>
        part.Variable is null ? int.MaxValue : problem.Method.Steps.IndexOf(problem.Method.StepOf(part.Variable)!);

    private ImmutableArray<Part> PartsBefore(Part part) =>
        [.. WorkingOrder.TakeWhile(other => other != part).Where(other => other.Variable is not null)];

    private RouteFinder FinderOf(Part part) => new(problem, part, Before(part));

    // Each search has a budget of its own, so that what it finds does not depend on whose answers set it off.
    private SampleValues Sample()
    {
        using var budget = new EvaluationBudget(problem.Text);
        return new SampleValues(problem);
    }

    private ImmutableArray<Route> FindOthers(Part part)
    {
        using var budget = new EvaluationBudget(problem.Text);
        var finder = FinderOf(part);
        if (part.Kind != PartKind.Number)
        {
            // With so few possible answers, many routes would let any through. A slip in a shared step is the likeliest.
            return [.. finder.FromOneAnswer().Where(route => problem.Method.StepOf(route.Inference!.Unknowns[0]) is not null)];
        }

        if (Before(part).IsEmpty || samples.Value.Sets.IsEmpty)
        {
            return [];
        }

        var found = finder.Identities(samples.Value).Concat(finder.FromOneAnswer()).Concat(finder.FromTwoAnswers());
        return [.. new RouteRanking(problem, part, samples.Value)
            .Choose(Authored(part), found.TakeWhile(_ => !EvaluationBudget.IsNearlySpent))];
    }
}
