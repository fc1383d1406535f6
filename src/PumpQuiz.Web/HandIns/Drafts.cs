using Microsoft.EntityFrameworkCore;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.HandIns;

/// <summary>What each student has typed for their next attempt. A draft is never marked.</summary>
internal sealed class Drafts(Database database, WriteQueue writes)
{
    private readonly Func<PumpQuizDbContext, string, string, int, Task<string?>> draftOf = EF.CompileAsyncQuery(
        (PumpQuizDbContext store, string classId, string studentId, int attempt) => store.Drafts
            .Where(row => row.ClassId == classId && row.StudentId == studentId && row.Attempt == attempt)
            .Select(row => row.Answers).FirstOrDefault());

    public async Task<Dictionary<string, string>?> OfAsync(HandInStatus standing)
    {
        var answers = await database.ReadAsync(store => draftOf(store, standing.Class.Id, standing.Student.Id, standing.NextAttempt));
        return answers is null ? null : TypedAnswers.Read(answers);
    }

    public Task SaveAsync(HandInStatus standing, string answers) =>
        writes.RunAsync($"draft {standing.Class.Id} {standing.Student.Id}", store => store.Database.ExecuteSql($"""
            INSERT INTO "Drafts" ("ClassId", "StudentId", "Attempt", "Answers")
            VALUES ({standing.Class.Id}, {standing.Student.Id}, {standing.NextAttempt}, {answers})
            ON CONFLICT ("ClassId", "StudentId") DO UPDATE SET "Attempt" = excluded."Attempt", "Answers" = excluded."Answers"
            WHERE excluded."Attempt" >= "Drafts"."Attempt"
            """));
}
