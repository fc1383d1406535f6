namespace PumpQuiz.Web.Lecturer;

/// <summary>A labelled drop-down list.</summary>
/// <param name="Chosen">The value that is selected, in any letter case.</param>
internal sealed record SelectField(string Name, string Label, IEnumerable<(string Value, string Text)> Options, string Chosen)
{
    public string? Hint { get; init; }
}
