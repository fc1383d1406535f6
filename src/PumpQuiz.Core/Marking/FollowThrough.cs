using PumpQuiz.Core.Marking.Routes;
using PumpQuiz.Core.Marking.Slips;
using PumpQuiz.Core.Problems;

namespace PumpQuiz.Core.Marking;

/// <summary>Why an answer is carried.</summary>
/// <param name="From">The earlier part that it follows from.</param>
/// <param name="IsSameSlip">The slip that spoilt that part was made again, in place of its answer being used.</param>
internal sealed record Carry(Part From, bool IsSameSlip);

/// <summary>
/// Decides whether an answer that is not the key follows from the student's earlier work. docs/marking.md has the same rules.
/// </summary>
/// <param name="marks">By part. Those that are worked out before this one have been marked.</param>
internal sealed class FollowThrough(Part part, StudentAnswers answers, IReadOnlyList<PartMark> marks)
{
    private const int MistakesThatSuggestAnotherSheet = 2;
    private const double FarFactor = 2;
    private const int LikelyRoutes = 2;

    private RouteCatalogue Routes => RouteCatalogue.Of(answers.Problem);

    private bool FollowsAMistake => Routes.Before(part).Any(answers.IsWrong);

    /// <summary>Null where it does not follow.</summary>
    public Carry? Find()
    {
        if (LooksLikeAnotherSheet())
        {
            var fromNearAnswers = Routes.Authored(part).Where(route => !UsedBy(route).Where(IsWrongWithNoCause).Any(IsFarFromKey));
            return ByAuthorsSteps([.. fromNearAnswers]);
        }

        return Routes.Before(part).IsEmpty ? null : ByAuthorsSteps(Routes.Authored(part)) ?? ByAnotherRoute() ?? BySameSlip();
    }

    // A student may go on from what they wrote down, or from the digits that their calculator kept.
    private Carry? ByAuthorsSteps(ImmutableArray<Route> routes) =>
        First(routes, answers.AsWritten) ?? (FollowsAMistake ? First(routes, answers.Unrounded) : null);

    private Carry? ByAnotherRoute()
    {
        if (part.Kind != PartKind.Number)
        {
            return FollowsAMistake && !AuthorsStepsUseAMistake() ? First(Routes.Others(part), answers.Unrounded) : null;
        }

        // Working back from answers that are right would only magnify their rounding.
        var routes = FollowsAMistake
            ? Routes.Others(part).Where((route, rank) => rank < LikelyRoutes || FitsWhatWentWrong(route))
            : Routes.Others(part).Where(route => route.Inference is null);
        return First(routes, answers.AsWritten);
    }

    // Once a mistake has a cause, there is no reason to work back from it to a value that the slip leaves alone.
    private bool FitsWhatWentWrong(Route route) => route.Inference is not { } back || back.From.Any(source =>
        marks[source.Index].Cause is null || marks[source.Index].Slips.Any(slip => slip.MayChange(back.Unknowns)));

    private Carry? BySameSlip()
    {
        foreach (var earlier in Routes.Before(part))
        {
            foreach (var slip in marks[earlier.Index].Slips)
            {
                if (slip.Route.IsEmpty ? IsMiswrittenAlike(slip) : IsWorkedWith(slip, marks[earlier.Index].Cause))
                {
                    return new Carry(earlier, IsSameSlip: true);
                }
            }
        }

        return null;
    }

    // Answers from another sheet are all wrong for no reason, and obey every identity among themselves.
    private bool LooksLikeAnotherSheet() =>
        Routes.Before(part).Count(IsWrongWithNoCause) >= MistakesThatSuggestAnotherSheet && !answers.Problem.Parts.Any(ShowsOwnNumbers);

    private bool IsWrongWithNoCause(Part earlier) => marks[earlier.Index] is { Verdict: Verdict.Wrong, Cause: null };

    private bool ShowsOwnNumbers(Part other) =>
        other.Kind == PartKind.Number
            && (answers.IsRight(other) || (Routes.Before(part).Contains(other) && marks[other.Index].Cause is not null));

    private bool IsFarFromKey(Part earlier) => answers.ValueOf(earlier) / answers.KeyOf(earlier) is < 1 / FarFactor or > FarFactor;

    private bool AuthorsStepsUseAMistake() => UsedBy(Routes.Authored(part)[0]).Exists(answers.IsWrong);

    private Carry? First(IEnumerable<Route> routes, double[] written)
    {
        foreach (var route in routes)
        {
            if (route.Work(answers.Solution.Si, written) is not { } values || !new Agreement(part, answers, route).Holds(values, written))
            {
                continue;
            }

            var used = UsedBy(route);
            if (used.Count > 0 && new Shortcuts(part, answers, marks).IsEarned(route, used, values))
            {
                return new Carry(used.FindLast(answers.IsWrong) ?? used[^1], IsSameSlip: false);
            }
        }

        return null;
    }

    private List<Part> UsedBy(Route route) => route.AnswersUsed(answers.Solution.Si.Length, answers.AsWritten);

    // The slip that the student was told of is as likely a route as the author's, so it is met as loosely.
    private bool IsWorkedWith(Slip slip, Cause? told)
    {
        var kind = told?.Named.Contains(slip) == true ? RouteKind.Authored : RouteKind.SameSlip;
        var route = new Route(kind, part, Routes.Before(part), [.. Routes.Authored(part)[0].Steps, .. slip.Route]);
        return route.Work(answers.Solution.Si, answers.Unrounded) is { } values
            && new Agreement(part, answers, route).Holds(values, answers.Unrounded)
            && new Shortcuts(part, answers, marks).IsEarned(route, [.. Routes.Before(part).Where(answers.IsWrong)], values);
    }

    // Whoever writes one power in W beside a box marked kW writes the next one so too.
    private bool IsMiswrittenAlike(Slip slip) => slip.Kind == CauseKind.UnitNotConverted && part.Kind == PartKind.Number
        && AnswerSlips.Of(part, answers.ReadingOf(part)).Any(again => again.Slip.Words.Identity == slip.Words.Identity
            && answers.Accepts(part, again.Written(answers.KeyOf(part)), answers.ValueOf(part)!.Value));
}
