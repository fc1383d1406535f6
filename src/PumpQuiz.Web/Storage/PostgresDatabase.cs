using System.Data.Common;
using System.Web;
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
        settings = IsUrl(connection) ? FromUrl(new Uri(connection)) : new NpgsqlConnectionStringBuilder(connection);
        if (!settings.ShouldSerialize("Maximum Pool Size"))
        {
            settings.MaxPoolSize = UsualPoolSize;
        }

        // No query leaves anything set on its connection, so resetting one would only add a statement to each.
        settings.NoResetOnClose = true;
        stores = new(new DbContextOptionsBuilder<PostgresDbContext>()
            .UseNpgsql(settings.ToString()).UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking).Options);
    }

    public override string Name => $"PostgreSQL database '{settings.Database ?? settings.Username}' on {settings.Host}";

    public static bool Recognises(string connection) => IsUrl(connection) || (connection.Contains('=') && !File.Exists(connection)
        && new DbConnectionStringBuilder { ConnectionString = connection } is var keys
        && (keys.ContainsKey("Host") || keys.ContainsKey("Server")));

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
        await using var command = new NpgsqlCommand("SELECT pg_advisory_lock($1)", holder) { Parameters = { new() { Value = StartingLock } } };
        await command.ExecuteNonQueryAsync();
        return holder;
    }

    private static bool IsUrl(string connection) =>
        connection.StartsWith("postgres://", StringComparison.Ordinal) || connection.StartsWith("postgresql://", StringComparison.Ordinal);

    private static NpgsqlConnectionStringBuilder FromUrl(Uri url)
    {
        var user = url.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString).ToList();
        var settings = new NpgsqlConnectionStringBuilder
        {
            Host = url.DnsSafeHost,
            Port = url.Port > 0 ? url.Port : NpgsqlConnection.DefaultPort,
            Database = url.AbsolutePath.Length > 1 ? Uri.UnescapeDataString(url.AbsolutePath[1..]) : null,
            Username = user[0] == "" ? null : user[0],
            Password = user.ElementAtOrDefault(1),
        };
        var query = HttpUtility.ParseQueryString(url.Query);
        foreach (var key in query.AllKeys.OfType<string>())
        {
            // libpq writes verify-full where Npgsql writes VerifyFull.
            settings[key.Replace("_", "")] = key == "sslmode" ? query[key]!.Replace("-", "") : query[key];
        }

        return settings;
    }
}
