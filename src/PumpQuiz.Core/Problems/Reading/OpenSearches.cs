using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>The steps read so far, and the unknowns that have been assumed and that no equation has settled yet.</summary>
/// <param name="asked">The names of the parts in their order, where that decides which unknown of a network is found first.</param>
internal sealed class OpenSearches(List<string> asked)
{
    public const int MostUnknowns = 12;

    // Up to this many are searched for one inside the other, which finds every root. More are solved together.
    private const int MostNested = 2;

    /// <summary>The steps that depend on no open unknown, in the order of working.</summary>
    public List<Step> Done { get; } = [];

    /// <summary>Outermost first.</summary>
    public List<Assumption> Open { get; } = [];

    public int StepCount => Done.Count + Open.Sum(assumption => assumption.Steps.Count);

    public void Assume(Variable unknown, Bounds bounds, WrittenStep written)
    {
        Open.Add(new Assumption(unknown, bounds, written));
        Open.ForEach(assumption => assumption.IsSimultaneous |= Open.Count > MostNested);
    }

    /// <summary>A step goes inside the innermost search that it depends on; any other is worked once, before the search.</summary>
    public void Append(Step step) => (Open.FindLast(assumption => step.Inputs.Any(assumption.Reaches))?.Steps ?? Done).Add(step);

    /// <summary>Closes the innermost search that the equation depends on. Null where it depends on none.</summary>
    public RootStep? Settle(WrittenStep written)
    {
        var reached = Open.FindAll(assumption => written.Equation.Variables().Any(assumption.Reaches));
        if (reached is not [.., var innermost])
        {
            return null;
        }

        // Later parts follow through from earlier ones, so the unknown that is asked first must be the last to be settled.
        int Place(Assumption assumption) => asked.IndexOf(assumption.Unknown.Name);
        var settled = Place(innermost) < 0 ? innermost : reached.MaxBy(Place)!;
        MakeInnermost(settled);
        Open.Remove(settled);
        var root = new RootStep(settled.Unknown, written, written.Equation, settled.Bounds, [.. settled.Steps])
        {
            IsSimultaneous = settled.IsSimultaneous,
        };
        Append(root);
        settled.Steps.ForEach(Append);
        return root;
    }

    // The loops of a network may be written in any order.
    private void MakeInnermost(Assumption assumption)
    {
        var waiting = Open.SelectMany(each => each.Steps).ToList();
        Open.ForEach(each => each.Steps.Clear());
        Open.Remove(assumption);
        Open.Add(assumption);
        waiting.ForEach(Append);
    }

    internal sealed class Assumption(Variable unknown, Bounds bounds, WrittenStep written)
    {
        public Variable Unknown => unknown;

        public Bounds Bounds => bounds;

        public WrittenStep Written => written;

        public List<Step> Steps { get; } = [];

        public bool IsSimultaneous { get; set; }

        public bool Reaches(Variable variable) => variable == unknown || Steps.Exists(step => step.Target == variable);
    }
}
