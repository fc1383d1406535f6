using System.Text.RegularExpressions;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>Rewrites the ways that other languages and trades write a unit into ones that the unit parser knows.</summary>
internal static partial class UnitSpellings
{
    private static readonly Dictionary<string, string> Words = (
        "tr=rev U=rev об=rev giri=rev CV=PS ch=PS cum=m3 cmh=m3/h sqm=m2 kPag=kPa kPaa=kPa mWS=mH2O mCE=mH2O mca=mH2O "
        + "м=m см=cm мм=mm км=km с=s мин=min ч=h л=L кг=kg Н=N кН=kN МН=MN Па=Pa кПа=kPa МПа=MPa бар=bar Вт=W кВт=kW МВт=MW ГВт=GW "
        + "Дж=J кДж=kJ рад=rad ㎾=kW ㎿=MW ㎜=mm ㎝=cm ㎞=km ㎡=m2 ㎥=m3 ㎧=m/s ㎩=Pa ㎪=kPa ㎫=MPa ㎏=kg")
        .Split(' ').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>The spellings to try, likeliest first.</summary>
    public static IEnumerable<string> Of(string typed)
    {
        var text = Word().Replace(typed, word => Words.GetValueOrDefault(word.Value, word.Value));
        text = OfMercury().Replace(OfWater().Replace(text, "H2O"), "Hg");
        return new[] { text, text.Replace(".", ""), text.Replace(" ", "").Replace("-", ""), OfLiquid().Replace(text, "") }.Distinct();
    }

    /// <summary>The text without closing words that change nothing, such as "gauge".</summary>
    public static string WithoutRemark(string text) => text.Length < 3 ? text : Remark().Replace(text, "");

    /// <summary>The text without a closing bracket, such as "(250 hp)" or "(rounded up)", unless that would scale the number.</summary>
    public static string WithoutAside(string text) => Aside().Replace(text, "");

    [GeneratedRegex(@"[\p{L}\u3380-\u33DF]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(^|[ ,]+)(gauge|gage|abs|absolute|approx|approximately|ans|answer)\.?$|(?<=(Pa|bar|psi) ?)\([ga]\)$", RegexOptions.IgnoreCase)]
    private static partial Regex Remark();

    [GeneratedRegex(@" *\((?! *(?:[x*e] *-?[0-9]|10 *\^|or\b|hundred|thousand|million|lakh|neg|minus))[^()]*\)$", RegexOptions.IgnoreCase)]
    private static partial Regex Aside();

    [GeneratedRegex(@"(?<=^(mm|cm|m|ft|in))( +(of +)?(water( column)?|H2O)| *w\.?[cg]\.?)$", RegexOptions.IgnoreCase)]
    private static partial Regex OfWater();

    [GeneratedRegex(@" +(of +)?(mercury|Hg)$", RegexOptions.IgnoreCase)]
    private static partial Regex OfMercury();

    [GeneratedRegex(@" +(head|(head +)?of +(water|oil|liquid|fluid|head))$", RegexOptions.IgnoreCase)]
    private static partial Regex OfLiquid();
}
