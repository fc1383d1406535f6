namespace PumpQuiz.Files.Tables.Workbooks;

/// <summary>What a cell's number format adds to the meaning of its number: a date, a percentage, leading zeros, a scale or a unit.</summary>
internal sealed class CellFormat
{
    public static readonly CellFormat General = Custom("General"), Percentage = Custom("0%");

    private const int LongestCode = 255;
    private const double LastSerial = 2_900_000;

    private static readonly CellFormat Time = Custom("yyyy");

    private readonly FormatSection[] sections;

    private CellFormat(FormatSection[] sections) => this.sections = sections;

    /// <summary>The formats that a workbook names by number alone.</summary>
    public static CellFormat BuiltIn(int id) => id switch
    {
        9 or 10 => Percentage,
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) => Time,
        _ => General,
    };

    public static CellFormat Custom(string code) => new([.. FormatSection.ReadAll(code[..Math.Min(code.Length, LongestCode)])]);

    /// <summary>The time that a spreadsheet means by a count of days, to the second.</summary>
    public static DateTime SerialTime(double days) => new DateTime(1899, 12, 30).AddSeconds(Math.Round(days * 86_400));

    public static string Spell(DateTime time) =>
        time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    /// <summary>The number to the fifteen figures that a spreadsheet keeps, however few it shows, in the unit that it shows.</summary>
    public string Spell(double number, bool from1904, bool decimalComma)
    {
        var section = SectionFor(number);
        if (section.IsTime && number is >= 0 and < LastSerial)
        {
            var time = SerialTime(number + (from1904 ? 1462 : 0));
            return number < 1 ? time.ToString("HH:mm:ss", CultureInfo.InvariantCulture) : Spell(time);
        }

        if (section.Padded(number) is { } padded)
        {
            return padded;
        }

        var digits = (number * section.Multiplier / section.Divisor).ToString("G15", CultureInfo.InvariantCulture);
        digits = decimalComma ? digits.Replace('.', ',') : digits;
        return section.Unit == "" || section.Multiplier > 1 ? digits + section.Unit : $"{digits} {section.Unit}";
    }

    // Without conditions, the second section is for negative numbers. The third, for zero, is most often a dash.
    private FormatSection SectionFor(double number)
    {
        var chosen = sections[0].Condition is not null
            ? Array.Find(sections, section => section.Condition?.Invoke(number) != false)
            : sections.ElementAtOrDefault(number < 0 ? 1 : 0);
        return chosen is { HasDigits: true } ? chosen : sections[0];
    }
}
