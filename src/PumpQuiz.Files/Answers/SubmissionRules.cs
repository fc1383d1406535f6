using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Answers;

/// <summary>The rule for which of a student's submissions counts.</summary>
public enum Keep
{
    Latest,
    First,
    Best,
}

/// <summary>Which of a student's submissions counts, and what lateness costs.</summary>
public sealed record SubmissionRules
{
    public Keep Keep { get; init; }

    /// <summary>A submission at this very moment is on time.</summary>
    public DateTimeOffset? Deadline { get; init; }

    /// <summary>The share of the marks, from 0 to 1, that late work loses.</summary>
    public double LatePenalty { get; init; }

    /// <summary>A further share for each day or part of a day.</summary>
    public double LatePenaltyPerDay { get; init; }

    /// <summary>The zone whose days are counted. Without one, a day is 24 hours.</summary>
    internal string? TimeZone { get; init; }

    /// <summary>Whether a day lasts 24 hours at least, so that a clock change never adds to a penalty that 0.1.0 showed.</summary>
    internal bool HasNoShortDays { get; init; }

    /// <summary>
    /// Chooses for each part among the submissions that cover it, so that a form for each question works as well as one for all.
    /// Late work counts only where there is nothing on time.
    /// </summary>
    /// <param name="submissions">One student's, in the order of files and rows; at least one.</param>
    /// <param name="score">The marks that a submission would earn; called only to keep the best of several.</param>
    public HandIn Choose(IReadOnlyList<Submission> submissions, Func<Submission, double> score, Diagnostics diagnostics)
    {
        var ranked = submissions.Count == 1 ? submissions : Rank(submissions, score);
        var chosen = new Dictionary<string, Submission>();
        foreach (var submission in ranked)
        {
            var rival = submission.Answers.Keys.Select(chosen.GetValueOrDefault).FirstOrDefault(other => other is not null);
            foreach (var label in submission.Answers.Keys)
            {
                chosen.TryAdd(label, submission);
            }

            if (rival is not null)
            {
                diagnostics.Add(PassedOver(submission, rival));
            }
        }

        var handIn = new HandIn([.. ranked.Where(chosen.ContainsValue)], this);
        if (handIn.LateBy > TimeSpan.Zero && chosen.Values.MaxBy(submission => submission.At) is { } last)
        {
            var cost = ShareKept(last) < 1
                ? FormattableString.Invariant($"loses {100 * (1 - ShareKept(last)):0.#}%")
                : "is marked with no penalty";
            diagnostics.Warning(last.Place, $"the work of {MessageText.Quote(last.StudentId)} is late, and {cost}");
        }

        return handIn;
    }

    internal TimeSpan LateBy(Submission submission) => submission.At > Deadline ? submission.At.Value - Deadline.Value : TimeSpan.Zero;

    internal double ShareKept(Submission submission) =>
        LateBy(submission) > TimeSpan.Zero ? Math.Max(0, 1 - LatePenalty - (LatePenaltyPerDay * DaysLate(submission))) : 1;

    private int DaysLate(Submission submission)
    {
        var byHours = (int)Math.Ceiling(LateBy(submission).TotalDays);
        bool IsWithin(int days) => submission.At <= TimeZones.AddDays(Deadline!.Value, days, TimeZone);
        return IsWithin(byHours - 1) ? byHours - 1 : HasNoShortDays || IsWithin(byHours) ? byHours : byHours + 1;
    }

    // A row without a time is most often the lecturer's own correction, so it counts as on time and as the last.
    private List<Submission> Rank(IReadOnlyList<Submission> submissions, Func<Submission, double> score)
    {
        var inTime = submissions.OrderBy(submission => submission.At ?? DateTimeOffset.MaxValue);
        return [.. (Keep == Keep.First ? inTime : inTime.Reverse())
            .OrderBy(submission => LateBy(submission) > TimeSpan.Zero)
            .ThenByDescending(submission => Keep == Keep.Best ? score(submission) * ShareKept(submission) : 0)];
    }

    private Diagnostic PassedOver(Submission submission, Submission rival)
    {
        var repeat = $"{MessageText.Quote(submission.StudentId)} also answered at {rival.Place}, which counts in place of this row";
        var differs = submission.Answers.Any(answer => rival.Answers.TryGetValue(answer.Key, out var other) && other != answer.Value);
        return (submission.At, rival.At) switch
        {
            _ when LateBy(submission) > TimeSpan.Zero && LateBy(rival) == TimeSpan.Zero =>
                Diagnostic.Notice(submission.Place, $"{repeat}, as this one is late"),
            (null, _) or (_, null) => Diagnostic.Warning(
                submission.Place,
                $"duplicate id: {repeat}",
                differs ? "No time says which came last. Delete the row that should not count." : null),
            var (at, other) when at == other && differs && Keep != Keep.Best => Diagnostic.Warning(
                submission.Place, $"duplicate id: {repeat}", "Both have the same time. Delete the row that should not count."),
            _ => Diagnostic.Notice(submission.Place, $"{repeat} as the {Keep.ToString().ToLowerInvariant()}"),
        };
    }
}
