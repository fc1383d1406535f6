using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>
/// Finds the slip behind a wrong answer, by weighing "one of the known slips gave it" against "something else did". The slips' weights
/// are shares of one whole, so a part with many possible slips demands a closer fit, and so does an answer near the key.
/// </summary>
internal sealed class Diagnosis(StudentAnswers script)
{
    // How many times likelier a slip must make the answer than a stray error does. It sets both figures in docs/fairness.md.
    private const double LeastOdds = 2.5;

    private const int MostNamed = 3;

    // The slips that are named must hold this share of all the scores.
    private const double LeastNamedShare = 0.4;

    // A slip is named beside the likeliest where it has at least this share of its score.
    private const double Rival = 0.1;

    // The author's words are preferred to a general slip that is no more than this much likelier.
    private const double AuthorsLead = 2;

    private List<(Slip Slip, Part Part)>? reported;

    public Cause? CauseOf(Part part)
    {
        // Too many slips cancel to zero for it to point to any of them.
        if (script.ValueOf(part) is not ({ } answer and not 0))
        {
            return null;
        }

        var lineup = new SlipSearch(script, part, SlipCatalogue.Of(script.Problem).For(script.Solution.Variant).Reaching(part));
        Try(lineup, part, script.Solution.Si, null);
        if (Repeat(lineup) is var (again, first))
        {
            script.Explained.Add(part);
            return CauseWording.Again(again, first);
        }

        // A second slip may be made while going on from an earlier wrong answer.
        var (own, held) = OwnWorking(part);
        if (held is not null)
        {
            Try(lineup, part, own, held);
        }

        var shortened = part.Kind == PartKind.Number ? AnswerSlips.Shortened(script.ReadingOf(part), own[part.Variable!.Slot]) : null;
        var named = IsConvincing(lineup, part, answer) ? Likeliest(lineup.Suspects, shortened) : shortened is null ? [] : [shortened];
        if (named.IsEmpty)
        {
            return null;
        }

        if (!named[0].Route.IsEmpty)
        {
            script.Explained.Add(part);
        }

        (reported ??= []).AddRange(named.Select(slip => (slip, part)));
        return CauseWording.Of(named, script.Solution.Variant);
    }

    private static void Try(SlipSearch lineup, Part part, double[] start, bool[]? held)
    {
        lineup.TryWorking(start, held);
        if (part.Kind == PartKind.Number)
        {
            lineup.TryWriting(start, held);
        }
    }

    /// <summary>
    /// The density of stray errors, per unit of relative error: half of them lie within a factor of 2, and few have the wrong sign.
    /// </summary>
    private static double StrayDensity(double answer, double key)
    {
        var doublings = key == 0 ? 0 : Math.Log2(Math.Abs(answer / key));
        return (answer * key < 0 ? 0.1 : 1) / (Math.PI * Math.Log(2) * (1 + (doublings * doublings)));
    }

    private static ImmutableArray<Slip> Likeliest(List<SlipCandidate> suspects, Slip? certain)
    {
        var ranked = suspects.OrderByDescending(suspect => suspect.Score).ToList();
        if (certain is null
            && ranked.Find(suspect => suspect.Slip.Say is not null && AuthorsLead * suspect.Score >= ranked[0].Score).Slip is { } mistake)
        {
            return [mistake];
        }

        var rivals = ranked.Where(suspect => suspect.Slip.Say is null && suspect.Score >= Rival * ranked[0].Score)
            .GroupBy(suspect => (suspect.Slip.Words, suspect.Slip.Step)).Take(certain is null ? MostNamed : MostNamed - 1).ToList();

        // Dozens of slips can make one small term vanish. To name three of them would be a guess.
        var named = rivals.Sum(same => same.Sum(suspect => suspect.Score)) >= LeastNamedShare * ranked.Sum(suspect => suspect.Score)
            ? rivals.Select(same => same.First().Slip) : [];
        return [.. certain is null ? named : named.Prepend(certain)];
    }

    private bool IsConvincing(SlipSearch lineup, Part part, double answer)
    {
        // Agreeing answers help to choose among slips, but do not show that there was one: they would follow from a stray error too.
        var fit = lineup.Suspects.Sum(suspect => suspect.Fit * Math.Min(1, suspect.Support));
        return (fit > 0 && fit >= LeastOdds * lineup.Weight * StrayDensity(answer, script.KeyOf(part)))
            || (part.Kind == PartKind.Count && lineup.Suspects.Exists(suspect =>
                suspect.Slip.Kind is CauseKind.CountRounding or CauseKind.NamedMistake && suspect.Support >= 1));
    }

    // A slip that has shown once needs only to fit.
    private (Slip Slip, Part Part)? Repeat(SlipSearch lineup) => reported?
        .Where(earlier => !earlier.Slip.Route.IsEmpty
            && lineup.Suspects.Exists(suspect => suspect.Slip == earlier.Slip && suspect.Fit >= suspect.Slip.Weight))
        .Cast<(Slip, Part)?>().FirstOrDefault();

    /// <summary>
    /// The values that follow from the student's earlier answers, with the mask that holds those; no mask where they are all right.
    /// </summary>
    private (double[] Values, bool[]? Held) OwnWorking(Part part)
    {
        var before = FollowThrough.Of(script.Problem).Before(part);
        if (!before.Any(earlier => script.ValueOf(earlier) is not null && !script.IsRight(earlier)))
        {
            return (script.Solution.Si, null);
        }

        var (values, held) = FollowThrough.Holding(before.Where(earlier => script.ValueOf(earlier) is not null), script);
        StepGraph.Rework(script.Problem.Method.Steps, values, held);
        return (values, held);
    }
}
