namespace PumpQuiz.Courses;

/// <summary>A parallel map, which spreads work over every core.</summary>
public static class Cores
{
    /// <summary>The results in the items' order. Only a few are worked ahead of the reader, so memory stays flat.</summary>
    /// <exception cref="Exception">Whatever the first item to fail threw, once no other is still being worked.</exception>
    public static IEnumerable<TResult> Map<T, TResult>(
        IEnumerable<T> items, Func<T, TResult> work, CancellationToken cancellation = default)
    {
        var ahead = new Queue<Task<TResult>>();
        try
        {
            foreach (var item in items)
            {
                cancellation.ThrowIfCancellationRequested();
                ahead.Enqueue(Task.Run(() => work(item), cancellation));
                if (ahead.Count >= 8 * Environment.ProcessorCount)
                {
                    yield return ahead.Dequeue().GetAwaiter().GetResult();
                }
            }

            while (ahead.TryDequeue(out var next))
            {
                yield return next.GetAwaiter().GetResult();
            }
        }
        finally
        {
            // Work left running would write into a folder that the caller is about to clear.
            Task.WhenAll(ahead.Cast<Task>()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }
    }
}
