using PumpQuiz.Core.Marking.Routes;
using PumpQuiz.Core.Marking.Slips;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Marking.Released;

/// <summary>
/// The credit that version 0.1.0 gave. It stored answers and no marks, so this is the only way to know what its students were shown.
/// The rules in this folder never change. They use today's units and diagnosis, which is the one way in which they can differ from it.
/// </summary>
internal static class ReleasedMarker
{
    private const CauseKind LastKnownKind = CauseKind.TooFewFigures;

    // A slip is likely where no other is more than this much likelier.
    private const double Rival = 2.5;

    /// <summary>The share of its marks that each part earned.</summary>
    public static double[] Credits(Solution solution, IReadOnlyList<string?> typed, MarkingRules rules)
    {
        using var budget = new EvaluationBudget(solution.Problem.Text);
        var parts = solution.Problem.Parts;
        var answers = new StudentAnswers(solution,
            parts.Select(part =>
                ReleasedReading.Of(typed.ElementAtOrDefault(part.Index) ?? "", part, solution.Variant, rules.DecimalMark)));
        var credits = new double[parts.Length];
        HashSet<Part> explained = [];
        foreach (var part in RouteCatalogue.Of(solution.Problem).WorkingOrder)
        {
            var other = answers.IsRight(part) ? null : answers.WithOtherMeaning(part);
            if (other is not null && (other.IsRight(part) || answers.LooksLikeAFraction(part)))
            {
                answers = other;
            }

            credits[part.Index] = Credit(part, answers, rules, explained);
        }

        return credits;
    }

    /// <param name="explained">
    /// The parts so far whose wrong value a diagnosed slip in the working gives. This one is added if it is such.
    /// </param>
    private static double Credit(Part part, StudentAnswers answers, MarkingRules rules, HashSet<Part> explained)
    {
        var reading = answers.ReadingOf(part);
        if (reading.IsBlank || FaultsOfForm.Of(part, reading, rules.Language) is not null)
        {
            return 0;
        }

        if (answers.IsRight(part))
        {
            return 1;
        }

        if (new ReleasedFollowThrough(part, answers, explained).Source() is { } earlier)
        {
            return answers.IsRight(earlier) ? 1 : rules.CarriedCredit;
        }

        var slips = LikelySlips(part, answers);
        if (slips.Exists(slip => !slip.Route.IsEmpty))
        {
            explained.Add(part);
        }

        return slips.Select(slip => (CauseKind?)slip.Kind).Append(null).Max(cause => Marker.CreditWhenWrong(part, answers, cause, rules));
    }

    // Any of these may have been the one that was named, and the student has the benefit of the doubt.
    private static List<Slip> LikelySlips(Part part, StudentAnswers answers)
    {
        var search = SlipSearch.Behind(part, answers);
        var giving = search?.SlipsThatGiveIt() ?? [];
        var known = search?.Candidates.Where(each => each.Slip is { Kind: <= LastKnownKind, IsHabit: false } && giving.Contains(each.Slip))
            .ToList() ?? [];
        return [.. known.Where(each => Rival * each.Score >= known.Max(other => other.Score)).Select(each => each.Slip)];
    }
}
