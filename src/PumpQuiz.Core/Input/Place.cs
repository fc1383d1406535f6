namespace PumpQuiz.Core.Input;

/// <summary>A source location in something that a user wrote. Lines and columns count from 1; 0 means unknown.</summary>
/// <param name="File">The file as the user named it, or the option that the text came from.</param>
/// <param name="LineText">The whole line, for showing with a caret.</param>
public sealed record Place(string File, int Line = 0, int Column = 0, string? LineText = null)
{
    public override string ToString() => (Line, Column) switch
    {
        (0, _) => File,
        (_, 0) => FormattableString.Invariant($"{File}:{Line}"),
        _ => FormattableString.Invariant($"{File}:{Line}:{Column}"),
    };
}
