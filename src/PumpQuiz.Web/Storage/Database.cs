using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Web.Storage;

/// <summary>Where the server's state is kept.</summary>
internal abstract class Database : IDisposable
{
    private protected static readonly Place Option = new Setting("database").Place;

    /// <summary>How to speak of it. It holds no password.</summary>
    public abstract string Name { get; }

    /// <param name="connection">A PostgreSQL connection string or URL, a SQLite connection string, or the path of a SQLite file.</param>
    /// <exception cref="BadInputException">It is none of these.</exception>
    public static Database At(string connection)
    {
        try
        {
            return PostgresDatabase.Recognises(connection) ? new PostgresDatabase(connection) : new SqliteDatabase(connection);
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException)
        {
            // The fault's own message can quote the connection, and with it a password.
            throw new BadInputException(Option, "this is neither a file's path nor a connection string that can be read",
                "Write it as in 'Host=db.example.edu;Database=pumpquiz;Username=pumpquiz', or name a SQLite file.");
        }
    }

    /// <summary>Whether a fault came from the database or the way to it.</summary>
    public static DbException? FaultIn(Exception? fault) => fault is null ? null : fault as DbException ?? FaultIn(fault.InnerException);

    public abstract PumpQuizDbContext Open();

    /// <remarks>Queries that every request makes are compiled, in fields of an instance since each serves one kind of database.</remarks>
    public async Task<T> ReadAsync<T>(Func<PumpQuizDbContext, Task<T>> query)
    {
        await using var store = Open();
        return await query(store);
    }

    /// <summary>Does some writes as one transaction.</summary>
    /// <param name="writes">Gives false to undo them, as when someone else has changed a row first.</param>
    public async Task<bool> WriteAsync(Func<PumpQuizDbContext, Task<bool>> writes)
    {
        await using var store = Open();
        await using var transaction = await store.Database.BeginTransactionAsync();
        if (!await writes(store))
        {
            return false;
        }

        await store.SaveChangesAsync();
        await transaction.CommitAsync();
        return true;
    }

    /// <summary>Brings the tables up to date and does the first writes, while instances that start at the same moment wait.</summary>
    /// <exception cref="BadInputException">It cannot be opened, or a later version has written it.</exception>
    public async Task PrepareAsync(Func<Task> firstWrites)
    {
        try
        {
            await using var store = Open();
            await using var turn = await TakeTurnAsync(store);
            var applied = (await store.Database.GetAppliedMigrationsAsync()).ToList();
            if (applied.Except(store.Database.GetMigrations()).Any())
            {
                throw new BadInputException(new Place(Name), "a later version of PumpQuiz has written this database", "Upgrade PumpQuiz.");
            }

            if (store.Database.GetMigrations().Except(applied).Any())
            {
                await store.Database.MigrateAsync();
            }

            await firstWrites();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException || FaultIn(fault) is not null)
        {
            throw new BadInputException(new Place(Name), $"the database cannot be used: {(FaultIn(fault) ?? fault).Message.TrimEnd('.')}",
                $"Mend that, or name another with {Option}.");
        }
    }

    /// <summary>Clears what deleted rows have left behind in the database's files, where that is ours to do.</summary>
    public virtual Task ScrubAsync() => Task.CompletedTask;

    public abstract void Dispose();

    /// <summary>Creates the database where there is none, and shuts out other starting instances until the result is disposed of.</summary>
    private protected abstract Task<IAsyncDisposable> TakeTurnAsync(PumpQuizDbContext store);
}
