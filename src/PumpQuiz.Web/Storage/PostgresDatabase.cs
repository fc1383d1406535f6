using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace PumpQuiz.Web.Storage;

internal sealed class PostgresDatabase : Database
{
    // PostgreSQL admits 100 connections by default, which Npgsql's own default would let one instance use up.
    private const int UsualPoolSize = 16;
    private const long StartingLock = 0x50756D705175697A;

    private readonly NpgsqlConnectionStringBuilder settings;
    private readonly PooledDbContextFactory<PostgresDbContext> stores;

    public PostgresDatabase(string connection)
    {
        settings = PostgresUrl.IsOne(connection) ? PostgresUrl.Read(connection, Option) : new NpgsqlConnectionStringBuilder(connection);
        if (!settings.ShouldSerialize("Maximum Pool Size"))
        {
            settings.MaxPoolSize = UsualPoolSize;
        }

        // No query leaves anything set on its connection, so resetting one would only add a statement to each.
        settings.NoResetOnClose = true;
        stores = new(new DbContextOptionsBuilder<PostgresDbContext>()
            .UseNpgsql(settings.ToString()).AddInterceptors(new ConnectionCheck())
            .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking).Options);
    }

    public override string Name => $"PostgreSQL database '{settings.Database ?? settings.Username}' on {settings.Host}";

    public static bool Recognises(string connection)
    {
        if (PostgresUrl.IsOne(connection))
        {
            return true;
        }

        var keys =
            new DbConnectionStringBuilder { ConnectionString = connection.Contains('=') && !File.Exists(connection) ? connection : "" };
        return keys.ContainsKey("Host") || keys.ContainsKey("Server");
    }

    public override PumpQuizDbContext Open() => stores.CreateDbContext();

    public override void Dispose()
    {
        using var pooled = new NpgsqlConnection(settings.ToString());
        NpgsqlConnection.ClearPool(pooled);
    }

    private protected override async Task<IAsyncDisposable> TakeTurnAsync(PumpQuizDbContext store)
    {
        var creator = store.GetService<IRelationalDatabaseCreator>();
        if (!await creator.ExistsAsync())
        {
            try
            {
                await creator.CreateAsync();
            }
            catch (PostgresException fault) when (fault.SqlState is PostgresErrorCodes.DuplicateDatabase or PostgresErrorCodes.UniqueViolation)
            {
                // Another instance has just created it.
            }
        }

        // The lock lasts as long as its connection, which therefore stays out of the pool.
        var holder = new NpgsqlConnection(new NpgsqlConnectionStringBuilder(settings.ToString()) { Pooling = false }.ToString());
        await holder.OpenAsync();
        await using var command =
            new NpgsqlCommand("SELECT pg_advisory_lock($1)", holder) { Parameters = { new() { Value = StartingLock } } };
        await command.ExecuteNonQueryAsync();
        return holder;
    }
}
