using System.Text.RegularExpressions;

namespace PumpQuiz.Core.Input;

/// <summary>
/// Something that a user can set, as a message names it: "the 'sheet' setting". Each front end then puts its own words
/// in that place, a flag or a field's label, through <see cref="Diagnostic.Naming"/>.
/// </summary>
internal sealed partial record Setting(string Name)
{
    public static Setting AcceptLowerMarks { get; } = new("accept-lower-marks");

    public static Setting Bank { get; } = new("bank");

    public static Setting Column { get; } = new("column");

    public static Setting DateOrder { get; } = new("date-order");

    public static Setting Encoding { get; } = new("encoding");

    public static Setting IdColumn { get; } = new("id-column");

    public static Setting NameColumn { get; } = new("name-column");

    public static Setting OnTime { get; } = new("on-time");

    public static Setting Problem { get; } = new("problem");

    public static Setting Sheet { get; } = new("sheet");

    public static Setting Tag { get; } = new("tag");

    public static Setting TimeColumn { get; } = new("time-column");

    public static Setting TimeZone { get; } = new("time-zone");

    /// <summary>For a fault in the setting's own value.</summary>
    public Place Place => new(ToString());

    /// <param name="say">A front end's words for a setting; null leaves it as it is.</param>
    public static string Rename(string text, Func<Setting, string?> say) => !text.Contains("' setting", StringComparison.Ordinal)
        ? text
        : Mention().Replace(text, mention => say(new Setting(mention.Groups[1].Value)) ?? mention.Value);

    public override string ToString() => $"the '{Name}' setting";

    [GeneratedRegex("the '([a-z-]+)' setting")]
    private static partial Regex Mention();
}
