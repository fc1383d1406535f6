using System.Text;

namespace PumpQuiz.Core.Input;

/// <summary>A diagnostic's severity. Only an error stops a job.</summary>
public enum Severity
{
    Notice,
    Warning,
    Error,
}

/// <summary>A diagnostic: one thing to tell a user about their input, with where, why, and the likely mend.</summary>
public sealed record Diagnostic(Severity Severity, Place Place, string Message, string? Mend = null)
{
    private const int LongestShownLine = 200;

    public static Diagnostic Error(Place place, string message, string? mend = null) => new(Severity.Error, place, message, mend);

    public static Diagnostic Warning(Place place, string message, string? mend = null) => new(Severity.Warning, place, message, mend);

    public static Diagnostic Notice(Place place, string message, string? mend = null) => new(Severity.Notice, place, message, mend);

    /// <summary>The same diagnostic, with each setting that it names put in a front end's own words.</summary>
    internal Diagnostic Naming(Func<Setting, string?> say) => this with
    {
        Place = Place with { File = Setting.Rename(Place.File, say) },
        Message = Setting.Rename(Message, say),
        Mend = Mend is null ? null : Setting.Rename(Mend, say),
    };

    /// <summary>Place, cause and mend on one line.</summary>
    public override string ToString() => Mend is null ? $"{Place}: {Message}" : $"{Place}: {Message}. {Mend}";

    /// <summary>The form for a terminal: place and cause, the line with a caret, then the mend.</summary>
    public string Render()
    {
        var text = new StringBuilder($"{Place}: {Severity.ToString().ToLowerInvariant()}: {Message}");
        if (Place is { LineText: { Length: <= LongestShownLine } line, Column: > 0 })
        {
            text.Append("\n    ").Append(line).Append("\n    ").Append(' ', Place.Column - 1).Append('^');
        }

        return (Mend is null ? text : text.Append("\n  ").Append(Mend)).ToString();
    }
}
