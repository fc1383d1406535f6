using Microsoft.EntityFrameworkCore;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Practice;

/// <summary>The problems that the lecturer keeps out of practice.</summary>
internal sealed class WithheldProblems(Database database)
{
    private readonly Func<PumpQuizDbContext, string, Task<bool>> covers =
        EF.CompileAsyncQuery((PumpQuizDbContext store, string id) => store.Withheld.Any(row => row.ProblemId == id));

    public Task<HashSet<string>> AllAsync() => database.ReadAsync(store => store.Withheld.Select(row => row.ProblemId).ToHashSetAsync());

    public Task<bool> CoversAsync(string id) => database.ReadAsync(store => covers(store, id));

    public async Task ChangeAsync(IEnumerable<string> withhold, IReadOnlyCollection<string> release)
    {
        await using var store = database.Open();
        await using var transaction = await store.Database.BeginTransactionAsync();
        await store.Withheld.Where(row => release.Contains(row.ProblemId)).ExecuteDeleteAsync();
        foreach (var id in withhold.Order(StringComparer.Ordinal))
        {
            await store.Database.ExecuteSqlAsync($"""INSERT INTO "Withheld" ("ProblemId") VALUES ({id}) ON CONFLICT DO NOTHING""");
        }

        await transaction.CommitAsync();
    }
}
