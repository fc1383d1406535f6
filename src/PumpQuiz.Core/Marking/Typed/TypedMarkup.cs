using System.Text.RegularExpressions;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>Rewrites what students learn from TeX and from STACK as plain text. An unknown command stays, and so cannot be read.</summary>
internal static partial class TypedMarkup
{
    private const int DeepestNesting = 4;

    private static readonly Dictionary<string, string> Commands = new()
    {
        ["times"] = "*",
        ["cdot"] = "*",
        ["pi"] = "π",
        ["mu"] = "µ",
        ["Omega"] = "Ω",
        ["approx"] = "≈",
        ["simeq"] = "≈",
        ["Rightarrow"] = "=",
        ["implies"] = "=",
        ["pm"] = "±",
        ["%"] = "%",
        ["$"] = "$",
        ["degree"] = "°",
        ["quad"] = " ",
        [","] = " ",
        [";"] = " ",
        [":"] = " ",
        [" "] = " ",
        ["!"] = "",
        ["("] = "",
        [")"] = "",
        ["left"] = "",
        ["right"] = "",
        ["rm"] = "",
        ["displaystyle"] = "",
    };

    public static string Strip(string text)
    {
        text = text.Replace("%pi", "π");
        text = StackUnits().Replace(text, "$1 $2");
        if (!text.AsSpan().ContainsAny('\\', '{') && text is not ['$', .., '$'])
        {
            return text;
        }

        text = text is ['$', .., '$'] ? text.Trim('$') : text;
        text = Circle().Replace(text.Replace("{,}", ",").Replace('~', ' '), "°");
        text = UnitByName().Replace(text, found => "{" + found.Groups[1].Value.Replace('\\', ' ') + "}");
        text = Command().Replace(text, found => Commands.GetValueOrDefault(found.Groups["name"].Value, found.Value));
        text = Power().Replace(text, "^($1)");
        for (var depth = 0; depth < DeepestNesting; depth++)
        {
            text = Wrapped().Replace(text, "$1");
            text = WithUnit().Replace(text, "$1 $2");
            text = Fraction().Replace(text, found => $" {Operand(found.Groups[1].Value)}/{Operand(found.Groups[2].Value)} ");
        }

        return Spaces().Replace(text, " ").Trim();
    }

    // Brackets keep a sum in a fraction from being read as anything else.
    private static string Operand(string text) => text.Trim().AsSpan().ContainsAny("+-/") ? $"({text})" : text.Trim();

    [GeneratedRegex(@"stackunits\(([^,]+),(.+)\)")]
    private static partial Regex StackUnits();

    [GeneratedRegex(@"(\{\})?\^ *(\{ *\\circ *\}|\\circ *)")]
    private static partial Regex Circle();

    // siunitx spells a unit as \si{\kilo\watt}.
    [GeneratedRegex(@"(?<=\\si|\\unit|\\(?:SI|qty)\{[^{}]*\})\{((?:\\[A-Za-z]+)+)\}")]
    private static partial Regex UnitByName();

    [GeneratedRegex(@"\\(?<name>[A-Za-z]+|.)")]
    private static partial Regex Command();

    [GeneratedRegex(@"\^\{([^{}]*)\}")]
    private static partial Regex Power();

    [GeneratedRegex(@"(?:\\(?:text|textrm|mathrm|mathit|mathbf|textbf|mbox|boxed|operatorname|unit|si|num) *|_)\{([^{}]*)\}")]
    private static partial Regex Wrapped();

    [GeneratedRegex(@"\\(?:SI|qty)\{([^{}]*)\}\{([^{}]*)\}")]
    private static partial Regex WithUnit();

    [GeneratedRegex(@"\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}")]
    private static partial Regex Fraction();

    [GeneratedRegex("  +")]
    private static partial Regex Spaces();
}
