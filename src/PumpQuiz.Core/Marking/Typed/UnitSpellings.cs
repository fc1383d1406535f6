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
        var text = Root().Replace(WithoutTex(typed).TrimStart('*', ' '), "$1^0.5");
        text = Word().Replace(text, word => Words.GetValueOrDefault(word.Value, word.Value));
        text = OfMercury().Replace(OfWater().Replace(text, "H2O"), "Hg");
        text = InUnit().Replace(text, "$1");
        string[] spellings =
        [
            text, text.Replace(".", ""), text.Replace(" ", "").Replace("-", ""), OfLiquid().Replace(text, ""),
            text.StartsWith("in ", StringComparison.Ordinal) ? text[3..] : text,
        ];
        return spellings.Distinct();
    }

    /// <summary>The unit before a closing "vacuum"; null where there is no such word.</summary>
    public static string? BeforeVacuum(string text) => Vacuum().Match(text) is { Success: true } word ? text[..word.Index] : null;

    /// <summary>The text without closing words that change nothing, such as "approx".</summary>
    public static string WithoutRemark(string text) => text.Length < 3 ? text : Remark().Replace(text, "");

    /// <summary>The text without a closing bracket, such as "(250 hp)" or "(rounded up)", unless that would scale the number.</summary>
    public static string WithoutAside(string text) => Aside().Replace(text, "");

    // \mathrm{m/s^2}, \frac{m}{s}, ^\circ C and \si{\kilo\watt}. The parser reads the braces of a power itself.
    private static string WithoutTex(string text)
    {
        if (!text.Contains('\\'))
        {
            return text;
        }

        text = TexPower().Replace(TexDegree().Replace(text.Trim('$', ' '), "°"), "^($1)");
        text = TexCommand().Replace(text, command => command.Groups[1].Value switch
        {
            "mathrm" or "text" or "textrm" or "rm" or "mbox" or "operatorname" or "si" or "unit" or "left" or "right" => "",
            "," or ";" or ":" or "!" or " " or "quad" => " ",
            "cdot" or "times" => "*",
            "mu" => "µ",
            "Omega" => "Ω",
            "frac" or "dfrac" or "tfrac" => "÷",
            "kilo" or "mega" or "giga" or "milli" or "centi" or "micro" => " " + command.Groups[1].Value + "\b",
            var word => " " + word,
        });
        text = TexFraction().Replace(text.Replace("\b ", ""), "($1)/($2)");
        return text.Replace("{", "").Replace("}", "").Replace("_", "").Replace('~', ' ').Trim();
    }

    [GeneratedRegex(@"(?:\{\})?\^ *(?:\\circ\b|\{ *\\circ *\})|\\(?:text)?degree\b")]
    private static partial Regex TexDegree();

    [GeneratedRegex(@"\^\{([^{}]*)\}")]
    private static partial Regex TexPower();

    [GeneratedRegex(@"\\([a-zA-Z]+|.)(?:(?<=mu) +)?")]
    private static partial Regex TexCommand();

    [GeneratedRegex(@"÷ *\{((?:[^{}]|\{[^{}]*\})*)\} *\{((?:[^{}]|\{[^{}]*\})*)\}")]
    private static partial Regex TexFraction();

    [GeneratedRegex(@"(?:√|sqrt) *\(?(\p{L}+)\)?")]
    private static partial Regex Root();

    [GeneratedRegex(@"^\( *in +([^()]+)\)$")]
    private static partial Regex InUnit();

    [GeneratedRegex(@" *\(?(of +)?\bvac(uum)?\.?\)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Vacuum();

    [GeneratedRegex(@"[\p{L}\u3380-\u33DF]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(^|[ ,]+)(approx|approximately|ans|answer)\.?$", RegexOptions.IgnoreCase)]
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
