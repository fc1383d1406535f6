using System.Text.RegularExpressions;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>Reads a student's unit. Of its possible readings, the asked dimension decides, then exact spelling, then nearness in size.</summary>
internal static partial class TypedUnit
{
    private static readonly BoundedCache<(string Typed, Unit Asked), Unit?> Chosen = new(4096, key => Choose(key.Typed, key.Asked));

    /// <summary>A unit of the asked dimension where the text can be one, else any that it can be, else null.</summary>
    public static Unit? Read(string text, Unit asked) => Chosen[(text, asked)];

    /// <summary>The text without closing words that change nothing, such as "gauge" or "(approx.)".</summary>
    public static string WithoutRemark(string text) => text.Length < 3 ? text : Remark().Replace(text, "");

    private static Unit? Choose(string text, Unit asked)
    {
        text = OfMercury().Replace(OfWater().Replace(text, "H2O"), "Hg");
        string[] spellings = [text, text.Replace(".", ""), text.Replace(" ", "").Replace("-", ""), OfLiquid().Replace(text, "")];
        var readings = spellings.Distinct().SelectMany((spelling, rank) => UnitParser.Readings(spelling).Select(reading => (reading.Unit, reading.Cost, Rank: rank))).ToList();
        var fitting = readings.Where(reading => reading.Unit.Dimension.ConvertsTo(asked.Dimension))
            .OrderBy(reading => (reading.Rank, reading.Cost, Math.Abs(Math.Log(reading.Unit.Scale / asked.Scale)))).FirstOrDefault().Unit;

        // "892 /min" or "93.4 s-1" counts whatever the box counts: revolutions, or radians.
        var counted = new Dimension(angle: asked.Dimension.Angle, turns: asked.Dimension.Turns);
        var rate = readings.Find(reading => asked.Dimension.Time != 0 && reading.Unit.Dimension.Times(counted) == asked.Dimension).Unit;
        return fitting ?? (rate is null ? readings.Find(reading => reading.Rank == 0).Unit : UnitSystem.SI.UnitOf(counted).Times(rate));
    }

    [GeneratedRegex(@"(^|[ ,]+|(?=\())\(?(gauge|gage|abs|absolute|approx|approximately|ans|answer)\.?\)?$|(?<=(Pa|bar|psi) ?)\([ga]\)$", RegexOptions.IgnoreCase)]
    private static partial Regex Remark();

    [GeneratedRegex(@"(?<=^(mm|cm|m|ft|in))( +(of +)?(water|H2O)| *w\.?[cg]\.?)$", RegexOptions.IgnoreCase)]
    private static partial Regex OfWater();

    [GeneratedRegex(@" +(of +)?(mercury|Hg)$", RegexOptions.IgnoreCase)]
    private static partial Regex OfMercury();

    [GeneratedRegex(@" +(head|(head +)?of +(water|oil|liquid|fluid|head))$", RegexOptions.IgnoreCase)]
    private static partial Regex OfLiquid();
}
