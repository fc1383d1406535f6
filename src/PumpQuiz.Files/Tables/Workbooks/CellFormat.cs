using System.Text.RegularExpressions;

namespace PumpQuiz.Files.Tables.Workbooks;

/// <summary>What a cell's number format adds to the meaning of its number: a date, a percentage, leading zeros or a unit.</summary>
internal sealed partial record CellFormat(bool IsTime = false, bool IsPercentage = false, int Digits = 0, string Unit = "")
{
    public static readonly CellFormat General = new();

    private const int LongestCode = 255;
    private const double LastSerial = 2_900_000;

    /// <summary>The formats that a workbook names by number alone.</summary>
    public static CellFormat BuiltIn(int id) => id switch
    {
        9 or 10 => new(IsPercentage: true),
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) => new(IsTime: true),
        _ => General,
    };

    public static CellFormat Custom(string code)
    {
        code = code[..Math.Min(code.Length, LongestCode)].Split(';')[0];
        var bare = Literals().Replace(code, "");
        var unit = TrailingText().Match(code).Groups[1].Value.Replace("\"", "", StringComparison.Ordinal)
            .Replace("\\", "", StringComparison.Ordinal);
        return bare.Contains('%', StringComparison.Ordinal) ? new(IsPercentage: true)
            : bare.ToUpperInvariant().AsSpan().ContainsAny("DMYHS") ? new(IsTime: true)
            : new(Digits: bare.AsSpan().ContainsAnyExcept('0') ? 0 : bare.Length, Unit: unit.Trim());
    }

    /// <summary>The number to the fifteen figures that a spreadsheet keeps, however few it shows.</summary>
    public string Spell(double number, bool from1904, bool decimalComma)
    {
        if (IsTime && number is >= 0 and < LastSerial)
        {
            var time = SerialTime(number + (from1904 ? 1462 : 0));
            var pattern = number < 1 ? "HH:mm:ss" : double.IsInteger(number) ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";
            return time.ToString(pattern, CultureInfo.InvariantCulture);
        }

        var digits = Digits > 1 && double.IsInteger(number) && number is >= 0 and < 1e15
            ? number.ToString(new string('0', Digits), CultureInfo.InvariantCulture)
            : (IsPercentage ? number * 100 : number).ToString("G15", CultureInfo.InvariantCulture);
        digits = decimalComma ? digits.Replace('.', ',') : digits;
        return IsPercentage ? digits + "%" : Unit.Length > 0 ? $"{digits} {Unit}" : digits;
    }

    /// <summary>The time that a spreadsheet means by a count of days, to the second.</summary>
    public static DateTime SerialTime(double days) => new DateTime(1899, 12, 30).AddSeconds(Math.Round(days * 86_400));

    [GeneratedRegex("""
        "[^"]*"|[\\_*].|\[[^\]]*\]
        """)]
    private static partial Regex Literals();

    [GeneratedRegex("""^[^"\\]*(?:[0#]|General) *((?:"[^"]*"|\\.)+)$""")]
    private static partial Regex TrailingText();
}
