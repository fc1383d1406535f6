using PumpQuiz.Core.Problems;

namespace PumpQuiz.Core.Marking.Routes;

/// <summary>
/// Keeps the few routes to a part that a student is likeliest to take, since each one more lets some chance answers through. Students use
/// an earlier answer to save work, so the routes that need the fewest givens come first.
/// </summary>
internal sealed class RouteRanking
{
    private const int MostOtherRoutes = 10;

    private readonly int slot;
    private readonly List<Part> asked;
    private readonly double[] key;
    private readonly double[] answers;
    private readonly List<double[]> withEachGivenMoved;

    public RouteRanking(Problem problem, Part part, SampleValues samples)
    {
        slot = part.Variable!.Slot;
        asked = [.. problem.Parts.Where(other => other.Variable is not null)];
        key = samples.Sets[0];

        // Each answer is a little wrong in a way of its own, so two routes that agree on these are one route.
        answers = [.. problem.Parts.Select(other => other.Variable is null ? double.NaN
            : key[other.Variable.Slot] * (1 + (0.004 * Math.Sqrt(other.Index + 2))))];
        withEachGivenMoved = [.. samples.Givens.Where(given => given.Name is not ("g" or "rho")).GroupBy(given => given.Column ?? given)
            .Select(cells => samples.Scaled(key, cells, _ => 1.001))];
    }

    /// <summary>
    /// The likeliest of the other routes, less those that give the key, repeat one before them, or mix in the key's values.
    /// </summary>
    public IEnumerable<Route> Choose(IEnumerable<Route> authored, IEnumerable<Route> others)
    {
        List<double> results = [key[slot], .. authored.Select(route => Result(route, key)), .. authored.SelectMany(WithOneKeyValue)];
        List<Route> distinct = [];
        foreach (var route in others)
        {
            var result = Result(route, key);
            if (double.IsFinite(result) && !results.Exists(known => AreSame(known, result)))
            {
                results.Add(result);
                distinct.Add(route);
            }
        }

        return distinct.OrderBy(GivensNeeded).Take(MostOtherRoutes);
    }

    private static bool AreSame(double one, double other) => Math.Abs(one - other) <= 1e-7 * Math.Abs(one);

    private double Result(Route route, double[] values) => route.Work(values, answers)?[slot] ?? double.NaN;

    // A student who got a part wrong never had its key, so they cannot have gone on from it.
    private IEnumerable<double> WithOneKeyValue(Route route) => asked.Select(part =>
    {
        var mixed = (double[])answers.Clone();
        mixed[part.Index] = key[part.Variable!.Slot];
        return route.Work(key, mixed)?[slot] ?? double.NaN;
    });

    private int GivensNeeded(Route route)
    {
        var result = Result(route, key);
        return withEachGivenMoved.Count(values => !AreSame(result, Result(route, values)));
    }
}
