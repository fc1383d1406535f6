using PumpQuiz.Files.Records;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lti.Courses;

namespace PumpQuiz.Web.Lti.Scores;

internal enum Arrival
{
    Refused,
    Queued,
    Held,
    Arrived,
}

/// <param name="Score">What was last queued for them, if anything.</param>
/// <param name="Reason">Why it has not arrived.</param>
internal sealed record ScoreLine(IssuedStudent Student, Arrival Arrival, Score? Score, string? Reason);

/// <summary>For the lecturer: which marks of a class are in one column of the platform's gradebook, and why the others are not.</summary>
/// <param name="Lines">Those that need attention first.</param>
internal sealed record ScoreReport(ServedClass Class, ScoreColumn Column, List<ScoreLine> Lines)
{
    public int Count(Arrival arrival) => Lines.Count(line => line.Arrival == arrival);
}

[Service]
internal sealed class ScoreReports(ScoreColumns columns, Outbox outbox, DueScores due)
{
    /// <summary>One for each of the class's columns; nearly always one, or none.</summary>
    public async Task<List<ScoreReport>> OfAsync(CourseLink link, ServedClass served, CancellationToken cancellation)
    {
        List<ScoreReport> reports = [];
        foreach (var column in (await columns.OfCourseAsync(link.CourseId)).Where(column => column.ClassId == served.Id))
        {
            await outbox.FillAsync(link, column.Id, again: false, cancellation);
            var scores = (await outbox.OfColumnAsync(column.Id)).ToDictionary(score => score.StudentId);
            var lines = (await due.OfAsync(served, cancellation)).Select(own => LineOf(own, scores.GetValueOrDefault(own.Student.Id)));
            reports.Add(new ScoreReport(served, column, [.. lines.OrderBy(line => line.Arrival)]));
        }

        return reports;
    }

    private static ScoreLine LineOf(DueScore due, Score? score)
    {
        if (due.Hold is { } hold)
        {
            var delivered = score?.State == ScoreState.Delivered ? score : null;
            return new ScoreLine(
                due.Student, Arrival.Held, delivered, Explain(hold) + (delivered is null ? "" : " The mark sent earlier stays there."));
        }

        return score?.State switch
        {
            ScoreState.Delivered => new ScoreLine(due.Student, Arrival.Arrived, score, null),
            ScoreState.Refused => new ScoreLine(due.Student, Arrival.Refused, score, score.Trouble),
            _ => new ScoreLine(due.Student, Arrival.Queued, score, score?.Trouble is { } why ? $"{why} It will be tried again." : null),
        };
    }

    private static string Explain(Hold hold) => hold switch
    {
        Hold.NothingHandedIn => "Nothing is handed in.",
        Hold.NotShownYet => "The student may not see their mark yet.",
        Hold.ScanWaits => "A scan waits for review.",
        Hold.NothingToEarn => "Every part is void.",
        _ => "This student is not matched with anyone on the platform.",
    };
}
