using System.Collections;

namespace PumpQuiz.Core.Input;

/// <summary>A list of diagnostics, gathered so that a user hears of all of a file's faults at once.</summary>
public sealed class Diagnostics : IEnumerable<Diagnostic>
{
    private readonly List<Diagnostic> found = [];
    private readonly HashSet<Diagnostic> seen = [];

    /// <summary>Rises with every error reported, repeats included: compare it before and after a piece of reading.</summary>
    public int ErrorCount { get; private set; }

    public bool HasErrors => ErrorCount > 0;

    public void Add(Diagnostic diagnostic)
    {
        ErrorCount += diagnostic.Severity == Severity.Error ? 1 : 0;
        if (seen.Add(diagnostic))
        {
            found.Add(diagnostic);
        }
    }

    public void AddRange(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            Add(diagnostic);
        }
    }

    public void Error(Place place, string message, string? mend = null) => Add(Diagnostic.Error(place, message, mend));

    public void Warning(Place place, string message, string? mend = null) => Add(Diagnostic.Warning(place, message, mend));

    public void Notice(Place place, string message, string? mend = null) => Add(Diagnostic.Notice(place, message, mend));

    public void ThrowIfErrors()
    {
        if (HasErrors)
        {
            throw new BadInputException(found);
        }
    }

    public IEnumerator<Diagnostic> GetEnumerator() => found.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
