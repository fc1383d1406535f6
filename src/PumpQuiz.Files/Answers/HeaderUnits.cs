using System.Text.RegularExpressions;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Files.Answers;

/// <summary>A form that asks for "1a (W)" where the sheet says kW gets watts, and they must not be marked as kilowatts.</summary>
internal static partial class HeaderUnits
{
    /// <summary>The unit in brackets at the header's end, where it suits the part and is not the part's own.</summary>
    public static string? Differing(string header, PartHeading part)
    {
        // In "Q1 (g)" and "Q2 (N)" the brackets may hold the part's letter or its name.
        var written = Brackets().Match(header).Groups[1].Value.Trim();
        return written.Length > 0 && written != part.Name && !part.Label.EndsWith(written, StringComparison.OrdinalIgnoreCase)
            && part.Unit is not null && (Unit.Parse(written), Unit.Parse(part.Unit)) is ({ } stated, { } asked)
            && (stated.Dimension == asked.Dimension || (IsSpin(stated) && IsSpin(asked)))
            && !stated.HasSizeOf(asked)
            ? written
            : null;
    }

    public static string Without(string header) => header[..^Brackets().Match(header).Length].TrimEnd();

    /// <summary>An answer that brings its own unit keeps it.</summary>
    public static string Join(string answer, string? unit) =>
        !string.IsNullOrEmpty(unit) && BareNumber().IsMatch(answer) ? $"{answer} {unit}" : answer;

    // Revolutions and radians are different dimensions, yet either is a right way to give a speed.
    private static bool IsSpin(Unit unit) =>
        unit.Dimension == Unit.Parse("rpm")!.Dimension || unit.Dimension == Unit.Parse("rad/s")!.Dimension;

    [GeneratedRegex(@"[(\[](?:in )?([^()\[\]]{1,20})[)\]][ :*?]*$")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"^[^A-DF-WYZa-df-wyz%°]*[0-9⁰¹²³⁴-⁹.]$")]
    private static partial Regex BareNumber();
}
