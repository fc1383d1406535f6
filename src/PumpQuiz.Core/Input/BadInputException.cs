namespace PumpQuiz.Core.Input;

/// <summary>Stops a whole job that cannot go on. The command line prints the diagnostics and the web shows them.</summary>
public sealed class BadInputException(IReadOnlyList<Diagnostic> diagnostics) : Exception(string.Join('\n', diagnostics))
{
    public BadInputException(Place place, string message, string? mend = null)
        : this([Diagnostic.Error(place, message, mend)])
    {
    }

    public IReadOnlyList<Diagnostic> Diagnostics { get; } = diagnostics;
}
