namespace PumpQuiz.Courses;

/// <summary>Progress and cancellation: how someone follows a long job, and stops it.</summary>
/// <param name="Report">Hears what is being done, how many items are finished, and of how many.</param>
public readonly record struct Watch(Action<string, int, int>? Report = null, CancellationToken Cancellation = default)
{
    /// <summary>As <see cref="Cores.Map"/>, reporting each result as it is taken.</summary>
    internal IEnumerable<TResult> Map<T, TResult>(string stage, IReadOnlyCollection<T> items, Func<T, TResult> work)
    {
        Report?.Invoke(stage, 0, items.Count);
        foreach (var (index, result) in Cores.Map(items, work, Cancellation).Index())
        {
            Report?.Invoke(stage, index + 1, items.Count);
            yield return result;
        }
    }
}
