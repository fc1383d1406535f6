namespace PumpQuiz.Core.Input;

/// <summary>An input error that stops a whole job. The command line prints its diagnostics and the web shows them.</summary>
public sealed class BadInputException(IReadOnlyList<Diagnostic> diagnostics) : Exception(string.Join('\n', diagnostics))
{
    public BadInputException(Place place, string message, string? mend = null)
        : this([Diagnostic.Error(place, message, mend)])
    {
    }

    public IReadOnlyList<Diagnostic> Diagnostics { get; } = diagnostics;
}
