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
        try
        {
            await using var command = new NpgsqlCommand("SELECT 1", (NpgsqlConnection)connection);
            await command.ExecuteNonQueryAsync(cancellationToken);
        }
        catch (DbException)
        {
            NpgsqlConnection.ClearPool((NpgsqlConnection)connection);
            await connection.CloseAsync();
            await connection.OpenAsync(cancellationToken);
        }
    }
}
