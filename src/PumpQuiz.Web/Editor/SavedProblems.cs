using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using PumpQuiz.Files.Banks;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Editor;

/// <summary>The problems that lecturers wrote in the browser, with every version of each.</summary>
[Service]
internal sealed class SavedProblems(Database database, ServerOptions options, TimeProvider clock)
{
    private readonly Func<PumpQuizDbContext, Task<int>> count =
        EF.CompileAsyncQuery((PumpQuizDbContext store) => store.Set<ProblemVersionRow>().Count());

    /// <summary>Versions are only ever added, so this changes whenever anything does.</summary>
    public Task<int> CountVersionsAsync() => database.ReadAsync(count);

    public Task<List<ProblemVersionRow>> LatestAsync() => database.ReadAsync(store => store.Set<ProblemVersionRow>()
        .Where(row => !store.Set<ProblemVersionRow>().Any(later => later.ProblemId == row.ProblemId && later.Version > row.Version))
        .OrderBy(row => row.ProblemId).ToListAsync());

    /// <summary>The latest first.</summary>
    public Task<List<ProblemVersionRow>> VersionsAsync(string id) => database.ReadAsync(store =>
        store.Set<ProblemVersionRow>().Where(row => row.ProblemId == id).OrderByDescending(row => row.Version).ToListAsync());

    /// <summary>False where someone else has saved that version first.</summary>
    public async Task<bool> AddAsync(ProblemText text, int version, string authorId, string savedBy) =>
        await database.ReadAsync(store => store.Database.ExecuteSqlAsync($"""
            INSERT INTO "ProblemVersions" ("ProblemId", "Version", "Topic", "Yaml", "Pictures", "AuthorId", "SavedBy", "SavedAt")
            VALUES ({text.Id}, {version}, {text.Topic}, {text.Yaml}, {JsonSerializer.Serialize(text.Pictures)},
            {authorId}, {savedBy}, {clock.GetUtcNow()}) ON CONFLICT DO NOTHING
            """)) == 1;

    /// <returns>The hash that it is kept under.</returns>
    public async Task<string> AddPictureAsync(byte[] bytes)
    {
        var hash = Convert.ToHexStringLower(SHA256.HashData(bytes));
        await database.ReadAsync(store =>
            store.Database.ExecuteSqlAsync(
                $"""INSERT INTO "ProblemPictures" ("Hash", "Bytes") VALUES ({hash}, {bytes}) ON CONFLICT DO NOTHING"""));
        return hash;
    }

    public byte[]? Picture(string hash)
    {
        using var store = database.Open();
        return store.Set<PictureRow>().Where(row => row.Hash == hash).Select(row => row.Bytes).FirstOrDefault();
    }

    public BankEntry EntryOf(ProblemText text)
    {
        var source = new EditorBankSource(text, Picture, Directory.Exists(options.Bank) ? new FolderBankSource(options.Bank) : null);
        return new BankEntry(source, source.Paths.Single());
    }
}
