using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace PumpQuiz.Web.Storage;

internal sealed class SqliteDatabase : Database
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private readonly string connection;
    private readonly PooledDbContextFactory<SqliteDbContext> stores;

    public SqliteDatabase(string pathOrConnection)
    {
        var isConnection = pathOrConnection.Contains('=') && !File.Exists(pathOrConnection);
        Name = Path.GetFullPath(isConnection ? new SqliteConnectionStringBuilder(pathOrConnection).DataSource : pathOrConnection);
        connection = new SqliteConnectionStringBuilder { DataSource = Name }.ToString();
        stores = new(new DbContextOptionsBuilder<SqliteDbContext>()
            .UseSqlite(connection).AddInterceptors(new FullFlush()).UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking).Options);
    }

    public override string Name { get; }

    public override PumpQuizDbContext Open() => stores.CreateDbContext();

    /// <summary>Free pages and the write-ahead log both keep the bytes of deleted rows.</summary>
    public override async Task ScrubAsync()
    {
        await using var store = Open();
        await store.Database.ExecuteSqlRawAsync("VACUUM; PRAGMA wal_checkpoint(TRUNCATE)");
    }

    /// <summary>Closing the last connection folds the write-ahead log into the file, so a stopped server leaves one file to copy.</summary>
    public override void Dispose()
    {
        using var pooled = new SqliteConnection(connection);
        SqliteConnection.ClearPool(pooled);
    }

    private protected override async Task<IAsyncDisposable> TakeTurnAsync(PumpQuizDbContext store)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Name)!);
        if (!File.Exists(Name) && !OperatingSystem.IsWindows())
        {
            // It will hold every key and personal link.
            await File.Open(
                Name, new FileStreamOptions { Mode = FileMode.OpenOrCreate, Access = FileAccess.Write, UnixCreateMode = OwnerOnly })
                .DisposeAsync();
        }

        var turn = await WaitForAsync(Name + "-starting");
        try
        {
            // Readers then never wait for a writer. SQLite's default of synchronous=FULL flushes the log at every commit.
            await store.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL");

            // EF's own lock is a row, which outlives a killed process and would make every later migration wait for ever.
            await store.Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS __EFMigrationsLock");
            return turn;
        }
        catch
        {
            await turn.DisposeAsync();
            throw;
        }
    }

    private static async Task<FileStream> WaitForAsync(string path)
    {
        for (var tries = 0; ; tries++)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
            }
            catch (IOException) when (tries < 300 && File.Exists(path))
            {
                await Task.Delay(100);
            }
        }
    }
}
