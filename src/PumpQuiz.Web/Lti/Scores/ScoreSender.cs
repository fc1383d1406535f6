using System.Net;
using Microsoft.EntityFrameworkCore;
using PumpQuiz.Web.Lti.Registrations;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Lti.Scores;

internal enum Delivery
{
    /// <summary>Nothing more is due now.</summary>
    Done,
    MoreDue,
    PlatformIsDown,
}

/// <summary>Posts the scores in the outbox, and notes what became of each.</summary>
[Service]
internal sealed class ScoreSender(Database database, PlatformServices services, TimeProvider clock)
{
    public const string ColumnIsGone = "The platform has no such column. It may have been deleted, or the course may have ended.";

    /// <summary>Moodle answers 500 for a locked grade, which no retry will mend.</summary>
    public const int MostErrors = 10;

    private const string MediaType = "application/vnd.ims.lis.v1.score+json";
    private const int Batch = 50;
    private const int FirstWaitSeconds = 30;
    private const int LongestWaitSeconds = 3600;

    // Longer than a token and two posts can take.
    private const int ClaimSeconds = 90;

    private long Now => clock.GetUtcNow().ToUnixTimeSeconds();

    /// <summary>Sends some of a column's scores whose time has come.</summary>
    public async Task<Delivery> SendAsync(Platform platform, ScoreColumn column, CancellationToken cancellation)
    {
        var now = Now;
        await using var store = database.Open();
        var due = store.Set<Score>().Where(row => row.ColumnId == column.Id && row.State == ScoreState.Queued && row.NextTry <= now);
        var batch = await due.OrderBy(row => row.NextTry).Take(Batch).ToListAsync(cancellation);
        foreach (var score in batch)
        {
            // By its stamp, so that nothing here touches a newer score that has taken its place.
            var row =
                store.Set<Score>().Where(row => row.ColumnId == column.Id && row.StudentId == score.StudentId && row.Stamp == score.Stamp);
            var claimedUntil = Now + ClaimSeconds;
            if (await row.Where(row => row.State == ScoreState.Queued && row.NextTry == score.NextTry)
                .ExecuteUpdateAsync(row => row.SetProperty(row => row.NextTry, claimedUntil), cancellation) == 0)
            {
                continue;
            }

            var nextTry = Now + Math.Min(LongestWaitSeconds, FirstWaitSeconds << Math.Min(score.Tries, 10));
            try
            {
                var reply = await services.CallAsync(platform, Names.ScoreScope, () => Request(column, score), cancellation);
                var after = Outcome(score, reply);
                await row.Where(row => reply.IsSuccess || row.State == ScoreState.Queued).ExecuteUpdateAsync(row => row
                    .SetProperty(row => row.State, after.State).SetProperty(row => row.Trouble, after.Trouble)
                    .SetProperty(row => row.Errors, after.Errors)
                    .SetProperty(row => row.Tries, score.Tries + 1).SetProperty(row => row.NextTry, nextTry), CancellationToken.None);
            }
            catch (PlatformException fault)
            {
                // The rest would fare no better, and wait with it.
                await row.ExecuteUpdateAsync(row => row.SetProperty(row => row.NextTry, now), cancellation);
                await due.ExecuteUpdateAsync(row => row.SetProperty(row => row.Trouble, fault.Message)
                    .SetProperty(row => row.Tries, row => row.Tries + 1).SetProperty(row => row.NextTry, nextTry), cancellation);
                return Delivery.PlatformIsDown;
            }
        }

        return batch.Count == Batch ? Delivery.MoreDue : Delivery.Done;
    }

    // Any progress other than FullyGraded, and any post without a score, erases the grade.
    private static HttpRequestMessage Request(ScoreColumn column, Score score)
    {
        Dictionary<string, object> canvas = new() { ["new_submission"] = false, ["prioritize_non_tool_grade"] = true };
        if (score.HandedInAt is { } handedIn)
        {
            // Or Canvas would take the work to be as late as its mark.
            canvas["submitted_at"] = handedIn.ToString("O", CultureInfo.InvariantCulture);
        }

        var parts = column.Url.Split('?', 2);
        return PlatformClient.Post(string.Join('?', [parts[0].TrimEnd('/') + "/scores", .. parts[1..]]), new Dictionary<string, object>
        {
            ["userId"] = score.Subject,
            ["scoreGiven"] = score.Marks,
            ["scoreMaximum"] = score.OutOf,
            ["activityProgress"] = "Completed",
            ["gradingProgress"] = "FullyGraded",
            ["timestamp"] = DateTimeOffset.FromUnixTimeSeconds(score.Stamp).ToString("O", CultureInfo.InvariantCulture),
            ["https://canvas.instructure.com/lti/submission"] = canvas,
        }, MediaType);
    }

    /// <exception cref="PlatformException">The reply is about the platform as a whole, and not this score.</exception>
    private static Score Outcome(Score score, PlatformReply reply)
    {
        const string Error = "The platform reported an error, as Moodle does when the grade is locked.";
        Score Refused(string why) => score with { State = ScoreState.Refused, Trouble = why };
        return reply.Status switch
        {
            // A conflict means that it has this score already, or a later one.
            _ when reply.IsSuccess || reply.Status == HttpStatusCode.Conflict =>
                score with { State = ScoreState.Delivered, Trouble = null },
            HttpStatusCode.BadRequest =>
                Refused("The platform does not take this person for a student of the course, or has a later grade."),
            HttpStatusCode.UnprocessableEntity =>
                Refused(
                    "The platform refused it. The assignment may be unpublished, the course ended, or this person no longer a student."),
            HttpStatusCode.NotFound => Refused(ColumnIsGone),
            HttpStatusCode.InternalServerError when score.Errors + 1 >= MostErrors => Refused(Error),
            HttpStatusCode.InternalServerError => score with { Errors = score.Errors + 1, Trouble = Error },
            HttpStatusCode.TooManyRequests => throw new PlatformException("The platform asked for a pause."),
            _ => throw new PlatformException($"The platform is not taking marks just now (status {(int)reply.Status})."),
        };
    }
}
