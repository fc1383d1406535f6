using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Units;

/// <summary>A quantity: a number in a unit, as it is written down.</summary>
/// <param name="Figures">The significant figures to print; null prints as few as state the number.</param>
public readonly partial record struct Quantity(double Number, Unit Unit, int? Figures = null)
{
    /// <summary>The value in SI, with angles in radians and percentages as fractions.</summary>
    public double Si => Unit.ToSi(Number);

    internal static Quantity FromSi(double si, Unit unit, int? figures = null) => new(unit.FromSi(si), unit, figures);

    /// <summary>"40 °C" is a reading by itself, and a rise where it stands for a value in a unit of differences.</summary>
    internal Quantity Like(Unit unit) => unit.Datum == Datum.Difference ? this with { Unit = Unit.AsDifference } : this;

    /// <summary>Reads "700 L/s" as an author writes it, or reports why not.</summary>
    public static Quantity? Read(SourceText text, Diagnostics diagnostics)
    {
        var number = LeadingNumber().Match(text.Value);
        if (!number.Success
            || !double.TryParse(number.Value.Replace('−', '-').Replace('–', '-'), CultureInfo.InvariantCulture, out var value)
            || !double.IsFinite(value))
        {
            diagnostics.Error(text.Place, $"'{text}' is not a quantity",
                text.Value is [var sign, ..] && UnitTable.Currencies.Contains(sign.ToString())
                    ? $"Put the number first, as in 0.12 {sign}/kWh."
                    : "Write a number and its unit, such as 700 L/s.");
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
            diagnostics.Error(text.Place, $"'{text}' is not a unit", UnitHints.For(text.Value));
        }

        return unit;
    }

    [GeneratedRegex(@"^[-+−–]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+−]?[0-9]+)?")]
    private static partial Regex LeadingNumber();
}
