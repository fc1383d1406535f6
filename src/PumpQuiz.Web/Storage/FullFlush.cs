using System.Data.Common;
using System.Runtime.CompilerServices;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace PumpQuiz.Web.Storage;

/// <summary>On macOS an ordinary flush stops at the drive's cache, so a power cut could lose work that has a receipt.</summary>
internal sealed class FullFlush : DbConnectionInterceptor
{
    // The setting lasts as long as the pooled connection underneath.
    private readonly ConditionalWeakTable<object, object?> done = [];

    public override void ConnectionOpened(DbConnection connection, ConnectionEndEventData eventData)
    {
        if (done.TryAdd(((SqliteConnection)connection).Handle!, null))
        {
            using var command = new SqliteCommand("PRAGMA fullfsync = ON", (SqliteConnection)connection);
            command.ExecuteNonQuery();
        }
    }

    public override Task ConnectionOpenedAsync(
        DbConnection connection, ConnectionEndEventData eventData, CancellationToken cancellationToken = default)
    {
        ConnectionOpened(connection, eventData);
        return Task.CompletedTask;
    }
}
