using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;

namespace PumpQuiz.Core.Classes;

/// <summary>
/// Several students miss a part in one way that the marker cannot explain. It may be a valid route that deserves the marks, or a slip that
/// deserves a place among the problem's mistakes.
/// </summary>
/// <param name="Responses">The answers that fit.</param>
/// <param name="Unexplained">How many wrong answers to the part have no cause.</param>
/// <param name="Relation">What those answers equal, as TeX.</param>
internal sealed record PossibleRoute(string Label, IReadOnlyList<Response> Responses, int Unexplained, string Relation)
{
    private const int FewestStudents = 3;

    // Stray answers would agree so well, in any of the ways that are tried, for one part in twenty at most.
    private const double GreatestChance = 0.05;

    // Stray answers are about as thick as if they were spread evenly over a factor of 2.
    private static readonly double StraySpread = Math.Log(2);

    /// <param name="responses">Everyone's answer to one part.</param>
    public static PossibleRoute? Among(List<Response> responses)
    {
        var unexplained = responses.FindAll(IsUnexplained);
        if (unexplained.Count < FewestStudents)
        {
            return null;
        }

        var departures = Departure.AllOf(unexplained[0].Problem.Solution.Problem, unexplained[0].Part.Mark.Part).ToList();
        var (departure, fitting, constant) = departures.Select(each => Largest(each, unexplained)).MaxBy(group => group.Fitting.Count);
        var isBeyondChance = fitting.Count >= FewestStudents && departures.Count * Chance(fitting, unexplained.Count) < GreatestChance;
        return isBeyondChance ? new(ClassReview.LabelOf(fitting), fitting, unexplained.Count, departure.Tex(constant, fitting[0])) : null;
    }

    private static bool IsUnexplained(Response response) =>
        response.Part is { IsOverridden: false, Value: not (null or 0) }
        && response.Part.Mark is { Verdict: Verdict.Wrong, Cause: null, Part.Kind: PartKind.Number };

    /// <summary>
    /// The most answers that one value of the departure's constant fits, with the middle of the values that fit them all.
    /// </summary>
    private static (Departure Departure, List<Response> Fitting, double Constant) Largest(Departure departure, List<Response> responses)
    {
        var ranges = responses.Select(response => (Response: response, Range: departure.ConstantsThatFit(response)))
            .Where(each => double.IsFinite(each.Range.High - each.Range.Low)).ToList();
        var edges = ranges.SelectMany(each => new[] { (At: each.Range.Low, Change: 1), (At: each.Range.High, Change: -1) })
            .OrderBy(edge => edge.At).ToList();
        var open = 0;
        var most = 0;
        var constant = 0.0;
        foreach (var (index, edge) in edges.Index())
        {
            open += edge.Change;
            if (open > most)
            {
                most = open;
                constant = (edge.At + edges[index + 1].At) / 2;
            }
        }

        var fitting = ranges.Where(each => each.Range.Low <= constant && constant <= each.Range.High);
        return (departure, [.. fitting.Select(each => each.Response)], constant);
    }

    // Any one of the answers sets the constant, and each of the others must then fall within its tolerance.
    private static double Chance(List<Response> fitting, int among)
    {
        var window = fitting.Average(response => 2 * Departure.MarginOf(response) / Math.Abs(response.Part.Value!.Value)) / StraySpread;
        var ways = MathNet.Numerics.SpecialFunctions.BinomialLn(among, fitting.Count);
        return fitting.Count * Math.Exp(ways + ((fitting.Count - 1) * Math.Log(window)));
    }
}
