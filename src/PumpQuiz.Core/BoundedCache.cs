using System.Collections.Concurrent;

namespace PumpQuiz.Core;

/// <summary>Remembers results for any thread, and starts afresh when full, so that memory stays flat however large the class.</summary>
public sealed class BoundedCache<TKey, TValue>(int capacity, Func<TKey, TValue> make)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, TValue> known = new();
    private int added;

    public TValue this[TKey key]
    {
        get
        {
            if (known.TryGetValue(key, out var value))
            {
                return value;
            }

            value = make(key);
            if (Interlocked.Increment(ref added) > capacity)
            {
                Interlocked.Exchange(ref added, 1);
                known.Clear();
            }

            return known.GetOrAdd(key, value);
        }
    }

    /// <summary>For a cache whose keys are strings. It makes no string for a text that it knows.</summary>
    internal TValue this[ReadOnlySpan<char> text] =>
        known.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var value) ? value : this[(TKey)(object)text.ToString()];
}
