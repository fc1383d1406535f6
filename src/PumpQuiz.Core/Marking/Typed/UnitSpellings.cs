using System.Text.RegularExpressions;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>Rewrites the ways that other languages and trades write a unit into ones that the unit parser knows.</summary>
internal static partial class UnitSpellings
{
    private static readonly Dictionary<string, string> Words = (
        "tr=rev U=rev об=rev giri=rev CV=PS ch=PS cum=m3 cmh=m3/h sqm=m2 mWS=mH2O mCE=mH2O mca=mH2O "
        + "м=m см=cm мм=mm км=km с=s мин=min ч=h л=L кг=kg Н=N кН=kN МН=MN Па=Pa кПа=kPa МПа=MPa бар=bar Вт=W кВт=kW МВт=MW ГВт=GW "
        + "Дж=J кДж=kJ рад=rad ㎾=kW ㎿=MW ㎜=mm ㎝=cm ㎞=km ㎡=m2 ㎥=m3 ㎧=m/s ㎩=Pa ㎪=kPa ㎫=MPa ㎏=kg")
        .Split(' ').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>The spellings to try, likeliest first.</summary>
    public static IEnumerable<string> Of(string typed)
    {
        var text = Root().Replace(typed, "$1^0.5");
        text = Word().Replace(text, word => Words.GetValueOrDefault(word.Value, word.Value));
        text = OfMercury().Replace(OfWater().Replace(text, "H2O"), "Hg");
        string[] spellings = [text, text.Replace(".", ""), text.Replace(" ", "").Replace("-", ""), OfLiquid().Replace(text, "")];
        return spellings.Distinct();
    }

    /// <summary>The unit before a closing "vacuum"; null where there is no such word.</summary>
    public static string? BeforeVacuum(string text) => Vacuum().Match(text) is { Success: true } word ? text[..word.Index] : null;

    /// <summary>The text without closing words that change nothing, such as "approx".</summary>
    public static string WithoutRemark(string text) => text.Length < 3 ? text : Remark().Replace(text, "");

    [GeneratedRegex(@"(?:√|sqrt) *\(?(\p{L}+)\)?")]
    private static partial Regex Root();

    [GeneratedRegex(@" *\(?(of +)?\bvac(uum)?\.?\)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Vacuum();

    [GeneratedRegex(@"[\p{L}\u3380-\u33DF]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(^|[ ,]+)(approx|approximately|ans|answer)\.?$", RegexOptions.IgnoreCase)]
    private static partial Regex Remark();

    [GeneratedRegex(@"(?<=^(mm|cm|m|ft|in))( +(of +)?(water( column)?|H2O)| *w\.?[cg]\.?)$", RegexOptions.IgnoreCase)]
    private static partial Regex OfWater();

    [GeneratedRegex(@" +(of +)?(mercury|Hg)$", RegexOptions.IgnoreCase)]
    private static partial Regex OfMercury();

    [GeneratedRegex(@" +(head|(head +)?of +(water|oil|liquid|fluid|head))$", RegexOptions.IgnoreCase)]
    private static partial Regex OfLiquid();
}
