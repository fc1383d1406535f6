using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Variants;

/// <summary>
/// Draws one problem for a class, a student at a time. Each gets numbers that nobody has yet, chosen so that few classmates'
/// answers would pass for theirs. Once the problem's variants are used up, they are repeated evenly. Not safe across threads.
/// </summary>
/// <param name="precision">What the class was issued with; null for a new class.</param>
public sealed class ClassDraw(Problem problem, string seed, Precision? precision = null)
{
    private const int Shortlist = 4;

    // So many usable draws in a row that are all taken mean that the variants are used up.
    private const int LeastPatience = 200;
    private const int PatiencePerVariant = 8;

    private readonly FairnessCheck fairness = problem.Fairness with { Precision = precision ?? problem.Fairness.Precision };
    private readonly Dictionary<ulong, int> uses = [];
    private readonly Dictionary<ulong, CandidateDraw> repeatable = [];
    private readonly Dictionary<(int Part, long Band), int> crowds = [];
    private bool isUsedUp;

    public Precision Precision => fairness.Precision;

    /// <summary>How many different sets of numbers are in use.</summary>
    public int Distinct => uses.Count;

    /// <summary>Whether some students share their numbers because a numeric problem has too few variants.</summary>
    public bool Repeats => problem.IsNumeric && uses.Values.Any(count => count > 1);

    /// <summary>Takes note of a variant that a student has already.</summary>
    public void Keep(Solution issued) => Take(issued.Si);

    /// <exception cref="BadInputException">The problem has no fair variant.</exception>
    public Solution Next(string student)
    {
        using var budget = new EvaluationBudget(problem.Text);
        var dice = new Dice(seed, student, problem.Id);
        var chosen = (isUsedUp ? null : Unused(dice)) ?? repeatable.MinBy(pair => uses[pair.Key]).Value;
        Take(chosen.Values);
        return chosen.ToSolution(dice, Precision);
    }

    private CandidateDraw? Unused(Dice dice)
    {
        Dictionary<Rejection, int> counts = [];
        (CandidateDraw? Candidate, int Crowd) best = (null, int.MaxValue);
        var found = 0;
        var taken = 0;
        var failedInARow = 0;
        for (var attempt = 0; found < Shortlist && best.Crowd > 0 && failedInARow < Draw.MostAttempts; attempt++)
        {
            var candidate = new CandidateDraw(problem, dice, attempt);
            var fingerprint = CandidateDraw.Fingerprint(problem, candidate.Values);
            if (!problem.IsNumeric || !repeatable.ContainsKey(fingerprint))
            {
                failedInARow = Draw.Count(candidate.Judge(fairness), counts) ? failedInARow + 1 : 0;
                if (failedInARow > 0)
                {
                    continue;
                }
            }

            if (!problem.IsNumeric || !uses.ContainsKey(fingerprint))
            {
                found++;
                var crowd = Crowd(candidate.Values);
                best = crowd < best.Crowd ? (candidate, crowd) : best;
                continue;
            }

            repeatable[fingerprint] = repeatable.GetValueOrDefault(fingerprint, candidate);
            failedInARow = 0;
            if (++taken > (found > 0 ? Shortlist : LeastPatience + (PatiencePerVariant * uses.Count)))
            {
                break;
            }
        }

        isUsedUp = best.Candidate is null;
        return isUsedUp && repeatable.Count == 0
            ? throw new BadInputException([Rejection.NoVariant(problem, counts, failedInARow)])
            : best.Candidate;
    }

    private void Take(double[] values)
    {
        var fingerprint = CandidateDraw.Fingerprint(problem, values);
        uses[fingerprint] = uses.GetValueOrDefault(fingerprint) + 1;
        foreach (var band in Bands(values))
        {
            crowds[band] = crowds.GetValueOrDefault(band) + 1;
        }
    }

    /// <summary>About how many of the classmates' answers would be marked right for these values.</summary>
    private int Crowd(double[] values) => Bands(values).Sum(band =>
        crowds.GetValueOrDefault(band) + (problem.Parts[band.Part].Kind == PartKind.Count ? 0
            : crowds.GetValueOrDefault((band.Part, band.Band - 1)) + crowds.GetValueOrDefault((band.Part, band.Band + 1))));

    // Keys in the same or neighbouring bands are within about a tolerance of each other.
    private IEnumerable<(int Part, long Band)> Bands(double[] values) =>
        from part in problem.Parts
        where part.Variable is not null
        let key = values[part.Variable!.Slot]
        select (part.Index, (long)Math.Floor(fairness.DrawnTo.ToleranceOf(part) switch
        {
            null or { Amount.Number: 0 } => key,
            { IsRelative: true } relative => (Math.Log(Math.Abs(key)) / relative.Amount.Si) + (key < 0 ? 1e12 : 0),
            { } absolute => key / absolute.Amount.Si,
        }));
}
