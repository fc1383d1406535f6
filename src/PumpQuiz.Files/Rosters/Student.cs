namespace PumpQuiz.Files.Rosters;

/// <summary>One student, with whatever else the roster knew them by, which a gradebook needs back.</summary>
/// <param name="Id">The student number, or failing that the username, the email address or Canvas's own number.</param>
public sealed record Student(string Id, string Name)
{
    /// <summary>The university's number, where the roster had one.</summary>
    public string? Number { get; init; }

    public string? Email { get; init; }

    public string? Username { get; init; }

    public string? CanvasId { get; init; }

    public string? Section { get; init; }

    public string? FirstName { get; init; }

    public string? LastName { get; init; }
}
