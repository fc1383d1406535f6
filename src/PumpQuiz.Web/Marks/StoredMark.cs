using PumpQuiz.Courses.Grading;

namespace PumpQuiz.Web.Marks;

/// <summary>What lists and totals need of one student's work in one assignment.</summary>
/// <param name="HandedIn">Also where the lecturer gave marks by an override, as for work on paper.</param>
/// <param name="IsWaiting">A scan waits for review, so the marks are not final.</param>
/// <param name="Questions">The share of each question's marks that was earned, before any late penalty; null where it is void.</param>
internal sealed record StoredMark(double Marks, double OutOf, bool HandedIn, bool IsLate, bool IsWaiting, double?[] Questions)
{
    /// <summary>When the work that counts came in.</summary>
    public DateTimeOffset? At { get; init; }

    public bool IsOverridden { get; init; }

    /// <summary>How many parts are marked differently by this version and by the one that issued the class.</summary>
    public int UpgradeChanges { get; init; }

    public static StoredMark Of(GradedStudent graded) => new(
        graded.Marks,
        graded.OutOf,
        graded.HandedIn || graded.Parts.Any(part => part.IsOverridden),
        graded.HandIn?.LateBy is { Ticks: > 0 },
        graded.IsWaiting,
        [.. graded.Parts.GroupBy(part => part.Question).Select(ShareOf)])
    {
        At = graded.HandIn?.At,
        IsOverridden = graded.Parts.Any(part => part.IsOverridden),
        UpgradeChanges = graded.Parts.Count(part => part.Upgrade is not null),
    };

    private static double? ShareOf(IEnumerable<GradedPart> question)
    {
        var parts = question.Where(part => !part.IsVoid && !part.IsWaiting).ToList();
        var outOf = parts.Sum(part => part.OutOf);
        return outOf > 0 ? Math.Round(parts.Sum(part => part.Marks) / outOf, 4) : null;
    }
}
