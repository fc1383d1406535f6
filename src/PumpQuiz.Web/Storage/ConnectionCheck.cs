using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Npgsql;

namespace PumpQuiz.Web.Storage;

/// <summary>
/// Tries every pooled connection before it is used, since a restart of PostgreSQL leaves the pool full of dead ones. Retrying a query
/// instead would not be safe: a write that failed may have been committed.
/// </summary>
internal sealed class ConnectionCheck : DbConnectionInterceptor
{
    public override void ConnectionOpened(DbConnection connection, ConnectionEndEventData eventData) =>
        ConnectionOpenedAsync(connection, eventData).GetAwaiter().GetResult();

    public override async Task ConnectionOpenedAsync(
        DbConnection connection, ConnectionEndEventData eventData, CancellationToken cancellationToken = default)
    {
        var pooled = (NpgsqlConnection)connection;

        // ClearPool returns at once while another request is still clearing, so the next connection may be dead too.
        // Each try uses up one, and the pool holds only so many.
        for (var tries = 0; !await AnswersAsync(pooled, cancellationToken) && tries < PoolSizeOf(pooled); tries++)
        {
            NpgsqlConnection.ClearPool(pooled);
            await pooled.CloseAsync();
            await pooled.OpenAsync(cancellationToken);
        }
    }

    private static int PoolSizeOf(NpgsqlConnection connection) => new NpgsqlConnectionStringBuilder(connection.ConnectionString).MaxPoolSize;

    private static async Task<bool> AnswersAsync(NpgsqlConnection connection, CancellationToken cancellationToken)
    {
        try
        {
            await using var command = new NpgsqlCommand("SELECT 1", connection);
            await command.ExecuteNonQueryAsync(cancellationToken);
            return true;
        }
        catch (DbException)
        {
            return false;
        }
    }
}
