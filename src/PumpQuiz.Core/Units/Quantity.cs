using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Units;

/// <summary>A number in a unit, as it is written down.</summary>
/// <param name="Figures">The significant figures to print; null prints as few as state the number.</param>
public readonly partial record struct Quantity(double Number, Unit Unit, int? Figures = null)
{
    /// <summary>The value in SI, with angles in radians and percentages as fractions.</summary>
    public double Si => Number * Unit.Scale;

    internal static Quantity FromSi(double si, Unit unit, int? figures = null) => new(si / unit.Scale, unit, figures);

    /// <summary>Reads "700 L/s" as an author writes it, or reports why not.</summary>
    public static Quantity? Read(SourceText text, Diagnostics diagnostics)
    {
        var number = LeadingNumber().Match(text.Value);
        if (!number.Success || !double.TryParse(number.Value.Replace('−', '-').Replace('–', '-'), CultureInfo.InvariantCulture, out var value)
            || !double.IsFinite(value))
        {
            diagnostics.Error(text.Place, $"'{text}' is not a quantity", "Write a number and its unit, such as 700 L/s.");
            return null;
        }

        if (text.Value.AsSpan(number.Length) is [',', >= '0' and <= '9', ..])
        {
            diagnostics.Error(text.At(number.Length), $"'{text}' has a comma in its number",
                "Use a decimal point, and no thousands separator.");
            return null;
        }

        return ReadUnit(text.Slice(number.Length, text.Value.Length - number.Length), diagnostics) is { } unit
            ? new Quantity(value, unit)
            : null;
    }

    public string ToText(DecimalMark mark = DecimalMark.Point) =>
        Digits.Text(Number, Figures, mark) + (Unit.Symbol is "" or "°" ? "" : " ") + Unit.Symbol;

    public string ToTex(DecimalMark mark = DecimalMark.Point) =>
        Digits.Tex(Number, Figures, mark) + (Unit.Symbol is "" or "°" ? "" : @"\ ") + Unit.Tex;

    public override string ToString() => ToText();

    internal static bool StartsLikeOne(string text) => LeadingNumber().IsMatch(text);

    internal static Unit? ReadUnit(SourceText text, Diagnostics diagnostics)
    {
        var unit = Unit.Parse(text.Value);
        if (unit is null)
        {
            var mend = text.Value is "°C" or "degC" or "°F" or "degF" ? "Give temperatures and their differences in K."
                : UnitParser.Readings(text.Value) is [var loose, ..] ? $"Did you mean '{loose.Unit}'?"
                : Spelling.Suggest(text.Value, UnitTable.Spellings) ?? "Write a unit such as m, L/s, kN/m2 or rpm.";
            diagnostics.Error(text.Place, $"'{text}' is not a unit", mend);
        }

        return unit;
    }

    [GeneratedRegex(@"^[-+−–]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+−]?[0-9]+)?")]
    private static partial Regex LeadingNumber();
}
