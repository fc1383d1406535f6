using MathNet.Numerics.Statistics;
using PumpQuiz.Core.Marking;

namespace PumpQuiz.Core.Classes;

/// <summary>How the students who were set one part, and handed in, did on it.</summary>
/// <param name="Sample">Any one answer to it, for its problem and wording.</param>
/// <param name="Facility">The mean share of its marks that was earned: the lower, the harder.</param>
/// <param name="Discrimination">
/// The correlation between the mark for it and the marks for the rest of the sheet; null where that says nothing.
/// </param>
public sealed record PartStatistics(
    string Label, Response Sample, IReadOnlyDictionary<Verdict, int> Verdicts, double Facility, double? Discrimination)
{
    private const int FewestForCorrelation = 5;

    public int Count => Verdicts.Values.Sum();

    internal static PartStatistics Of(List<Response> responses)
    {
        var shares = responses.ConvertAll(response => response.Part is { IsVoid: false, OutOf: > 0 } part
            ? part.Marks / part.OutOf : response.Part.Mark.Credit);
        var rests = responses.ConvertAll(RestOfSheet);
        var isTelling = responses.Count >= FewestForCorrelation && Varies(shares) && Varies(rests);
        return new(ClassReview.LabelOf(responses), responses[0], responses.CountBy(response => response.Part.Mark.Verdict).ToDictionary(),
            shares.Average(), isTelling ? Correlation.Pearson(shares, rests) : null);
    }

    private static bool Varies(List<double> values) => values.Max() - values.Min() > 1e-9;

    // A total that included the part would correlate with it even if marks were random.
    private static double RestOfSheet(Response response) => response.Student.Problems.SelectMany(problem => problem.Parts)
        .Where(part => !part.IsVoid && !ReferenceEquals(part, response.Part)).Sum(part => part.Marks);
}
