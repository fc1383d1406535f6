using System.Threading.Channels;

namespace PumpQuiz.Web.Storage;

/// <summary>Commits the writes that are waiting as one transaction, so that a rush at a deadline shares each flush to disk.</summary>
[Service]
internal sealed class WriteQueue : IAsyncDisposable
{
    private const int LargestGroup = 200;

    private readonly Channel<Write> waiting = Channel.CreateBounded<Write>(new BoundedChannelOptions(10_000) { SingleReader = true });
    private readonly Database database;
    private readonly Task running;

    public WriteQueue(Database database)
    {
        this.database = database;

        // SQLite's calls block, so they get a thread that no request is waiting for.
        running = Task.Factory.StartNew(Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    /// <summary>Finishes only once the write has been committed.</summary>
    /// <param name="row">Names what is written. Groups are sorted by it, so that two instances never wait for each other in a ring.</param>
    /// <param name="write">May be run again after a rollback.</param>
    public async Task<T> RunAsync<T>(string row, Func<PumpQuizDbContext, T> write)
    {
        var queued = new Write(row, store => write(store), new(TaskCreationOptions.RunContinuationsAsynchronously));
        await waiting.Writer.WriteAsync(queued);
        return (T)(await queued.Committed.Task)!;
    }

    public async ValueTask DisposeAsync()
    {
        waiting.Writer.TryComplete();
        await running;
    }

    private void Run()
    {
        while (waiting.Reader.WaitToReadAsync().AsTask().GetAwaiter().GetResult())
        {
            List<Write> group = [];
            while (group.Count < LargestGroup && waiting.Reader.TryRead(out var write))
            {
                group.Add(write);
            }

            Commit([.. group.OrderBy(write => write.Row, StringComparer.Ordinal)]);
        }
    }

    private void Commit(List<Write> group)
    {
        Write? current = null;
        try
        {
            using var store = database.Open();
            using var transaction = store.Database.BeginTransaction();
            var results = group.ConvertAll(write => (current = write).Work(store));
            current = null;
            transaction.Commit();
            foreach (var (write, result) in group.Zip(results))
            {
                write.Committed.SetResult(result);
            }
        }
        catch (Exception fault) when (current is not null && group.Count > 1)
        {
            // One write's fault is not the others'.
            current.Committed.SetException(fault);
            Commit(group.FindAll(write => !ReferenceEquals(write, current)));
        }
        catch (Exception fault)
        {
            group.ForEach(write => write.Committed.TrySetException(fault));
        }
    }

    private sealed record Write(string Row, Func<PumpQuizDbContext, object?> Work, TaskCompletionSource<object?> Committed);
}
