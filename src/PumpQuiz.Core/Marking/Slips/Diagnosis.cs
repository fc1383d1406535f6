using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>
/// Chooses the slips to name, by weighing "one of the known slips gave it" against "something else did". The slips' weights are shares
/// of one whole, so a part with many possible slips demands a closer fit, and so does an answer near the key.
/// </summary>
internal static class Diagnosis
{
    // How many times likelier a slip must make the answer than a stray error does. It sets the figures in docs/fairness.md.
    private const double LeastOdds = 2.6;

    private const int MostNamed = 2;

    // The slips that are named must hold this share of all the scores.
    private const double LeastNamedShare = 0.4;

    // A slip is named beside the likeliest where it has at least this share of its score.
    private const double Rival = 0.25;

    // The author's words are preferred to a general slip that is no more than this much likelier.
    private const double AuthorsLead = 2;
    private const double AuthorsRival = 0.1;

    /// <summary>Likeliest first; none where the evidence is weak, since a false cause is worse than none.</summary>
    public static ImmutableArray<Slip> SlipsToName(SlipSearch search)
    {
        var likeliest = IsConvincing(search) ? Likeliest(search.Candidates) : [];

        // A rough answer fits many slips, but it is certainly rough.
        return search.Shortened is not { } certain ? likeliest
            : [certain, .. likeliest.Where(slip => slip.Say is null && slip.Kind != CauseKind.EarlyRounding).Take(MostNamed - 1)];
    }

    private static bool IsConvincing(SlipSearch search)
    {
        // Agreeing answers help to choose among slips, but do not show that there was one: they would follow from a stray error too.
        var fit = search.Candidates.Sum(candidate => candidate.Fit * Math.Min(1, candidate.Support));
        return (fit > 0 && fit >= LeastOdds * search.Weight * StrayDensity(search.Answer, search.Expected))
            || (search.Part.Kind == PartKind.Count && search.Candidates.Any(IsUsualWithCounts));
    }

    private static bool IsUsualWithCounts(SlipCandidate candidate) =>
        candidate.Slip.Kind is CauseKind.CountRounding or CauseKind.NamedMistake && candidate.Support >= 1;

    /// <summary>
    /// The density of stray errors, per unit of relative error: half of them lie within a factor of 2, and few have the wrong sign.
    /// </summary>
    private static double StrayDensity(double answer, double expected)
    {
        var doublings = expected == 0 ? 0 : Math.Log2(Math.Abs(answer / expected));
        return (answer * expected < 0 ? 0.1 : 1) / (Math.PI * Math.Log(2) * (1 + (doublings * doublings)));
    }

    private static bool GiveOneValue(SlipCandidate one, SlipCandidate other) =>
        Math.Abs(one.Value - other.Value) <= 1e-6 * Math.Abs(one.Value);

    private static bool IsInOtherWords(SlipCandidate slip, SlipCandidate named) =>
        slip.Slip.Place?.Target == named.Slip.Place?.Target && GiveOneValue(slip, named);

    private static bool IsUnitSlip(SlipCandidate candidate) => candidate.Slip.Kind is CauseKind.UnitNotConverted or CauseKind.WrongPrefix;

    // A calculator in radians is one cause, wherever it showed.
    private static Variable? PlaceToTell(Slip slip) => slip.Kind == CauseKind.RadiansForDegrees ? null : slip.Place?.Target;

    private static ImmutableArray<Slip> Likeliest(IReadOnlyList<SlipCandidate> candidates)
    {
        bool HasPlainerTwin(SlipCandidate vague) => candidates.Any(other => !other.Slip.IsVague && other.Score >= Rival * vague.Score
            && GiveOneValue(other, vague));
        var ranked = candidates.Where(candidate => !candidate.Slip.IsVague || !HasPlainerTwin(candidate))
            .OrderByDescending(candidate => candidate.Score).ToList();
        var best = ranked[0].Score;
        if (ranked.Find(candidate => candidate.Slip.Say is not null && AuthorsLead * candidate.Score >= best) is { Slip: not null } named)
        {
            var rival = ranked.Find(other =>
                !other.Slip.IsVague && !IsInOtherWords(other, named) && other.Score >= AuthorsRival * named.Score);
            return rival.Slip is null ? [named.Slip] : [named.Slip, rival.Slip];
        }

        // A wrong unit can make a term vanish, but leaving the term out is far commoner.
        var leftOut = ranked.Find(candidate => candidate.Slip is { Kind: CauseKind.LeftOut, Weight: >= 1 } && candidate.Score >= Rival * best);
        var ordered = leftOut.Slip is not null && ranked.TakeWhile(candidate => candidate != leftOut).All(IsUnitSlip)
            ? ranked.Where(candidate => candidate != leftOut).Prepend(leftOut)
            : ranked;
        var rivals = ordered.Where(candidate => candidate.Slip.Say is null && candidate.Score >= Rival * best)
            .GroupBy(candidate => (candidate.Slip.Words.Identity, PlaceToTell(candidate.Slip))).Take(MostNamed).ToList();

        // Dozens of slips can make one small term vanish. To name two of them would be a guess.
        var share = rivals.Sum(same => same.Sum(candidate => candidate.Score)) / ranked.Sum(candidate => candidate.Score);
        return share >= LeastNamedShare ? [.. rivals.Select(same => same.First().Slip)] : [];
    }
}
