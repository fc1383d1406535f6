using Microsoft.EntityFrameworkCore;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lti.Courses;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Lti.Scores;

/// <summary>
/// Fills the outbox by comparing it with the marks as they are now. No change has to remember to queue a score, so none is lost if
/// the server is killed just after one.
/// </summary>
[Service]
internal sealed class Outbox(Database database, ServedClasses classes, DueScores due, TimeProvider clock)
{
    public Task<List<Score>> OfColumnAsync(string columnId) =>
        database.ReadAsync(store => store.Set<Score>().Where(row => row.ColumnId == columnId).ToListAsync());

    /// <summary>Queues each score that has changed, and withdraws each that is no longer due.</summary>
    /// <param name="again">Whether to queue also those that have not changed.</param>
    public async Task FillAsync(CourseLink link, string columnId, bool again, CancellationToken cancellation)
    {
        // The column's revision is read before the marks, so an instance that read older marks cannot write after one that read newer.
        while (await database.ReadAsync(store => store.Set<ScoreColumn>().FirstOrDefaultAsync(row => row.Id == columnId)) is { } column
            && await classes.FindAsync(column.ClassId) is { } served)
        {
            var basis = await due.BasisAsync(link, served);
            if ((basis == column.Basis && !again)
                || await WriteAsync(column, served, basis, await due.OfAsync(served, cancellation), again))
            {
                return;
            }
        }
    }

    private Task<bool> WriteAsync(ScoreColumn column, ServedClass served, string basis, List<DueScore> scores, bool again) =>
        database.WriteAsync(async store =>
        {
            // Touching the class's row stores nothing for a student who has just been erased.
            var isCurrent = await store.Classes.Where(row => row.Id == served.Id && row.Revision == served.Revision)
                .ExecuteUpdateAsync(row => row.SetProperty(row => row.Revision, served.Revision)) == 1;
            if (!isCurrent || await store.Set<ScoreColumn>().Where(row => row.Id == column.Id && row.Revision == column.Revision)
                .ExecuteUpdateAsync(row => row.SetProperty(row => row.Revision, column.Revision + 1)
                    .SetProperty(row => row.Basis, basis)) == 0)
            {
                return false;
            }

            var queued = await store.Set<Score>().Where(row => row.ColumnId == column.Id).ToDictionaryAsync(row => row.StudentId);
            foreach (var score in scores.Where(score => score.Hold is null))
            {
                queued.Remove(score.Student.Id, out var old);
                var fresh = ScoreOf(column, score, old);
                if (old is null)
                {
                    store.Add(fresh);
                }
                else if (again || old.State == ScoreState.Withdrawn
                    || (old.Subject, old.Marks, old.OutOf) != (fresh.Subject, fresh.Marks, fresh.OutOf))
                {
                    store.Update(fresh);
                }
            }

            List<string> held = [.. queued.Keys];
            await store.Set<Score>()
                .Where(row => row.ColumnId == column.Id && row.State != ScoreState.Delivered && EF.Parameter(held).Contains(row.StudentId))
                .ExecuteUpdateAsync(row => row.SetProperty(row => row.State, ScoreState.Withdrawn));
            return true;
        });

    // Moodle compares whole seconds, so each new score is at least one later than the last.
    private Score ScoreOf(ScoreColumn column, DueScore score, Score? old) => new(
        column.Id,
        column.CourseId,
        column.ClassId,
        score.Student.Id,
        score.Subject!,
        Math.Round(score.Mark.Marks, 5),
        Math.Round(score.Mark.OutOf, 5),
        Math.Max(clock.GetUtcNow().ToUnixTimeSeconds(), old?.Stamp + 1 ?? 0))
    {
        HandedInAt = score.HandedInAt?.ToUniversalTime(),
    };
}
