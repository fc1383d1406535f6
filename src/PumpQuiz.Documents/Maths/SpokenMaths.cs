using System.Runtime.CompilerServices;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Languages;

namespace PumpQuiz.Documents.Maths;

/// <summary>A formula in words, for a screen reader: "V sub 1 equals the square root of 2 g H, end of root".</summary>
internal sealed class SpokenMaths(string tex, Language language) : TexReader(tex)
{
    private static readonly ConditionalWeakTable<Language, FormulaText> Texts = [];

    public static string From(string tex, Language language) =>
        Texts.GetValue(language, words => new(source => new SpokenMaths(source, words).Read().TrimEnd(','))).Of(tex);

    protected override string Fraction(string top, string bottom, bool beforeFactor) => Spaced(language.Say(
        IsSimple(top) && IsSimple(bottom) && !beforeFactor ? "spoken.fraction" : "spoken.long_fraction",
        ("top", top.TrimEnd(',')), ("bottom", bottom.TrimEnd(','))));

    protected override string Root(string? degree, string value) => Spaced(degree is null
        ? language.Say("spoken.square_root", ("value", value.TrimEnd(',')))
        : language.Say("spoken.root", ("degree", degree), ("value", value.TrimEnd(','))));

    protected override string Power(string power) => Spaced(power switch
    {
        "°" or "′" => power,
        "2" => language["spoken.squared"],
        "3" => language["spoken.cubed"],
        _ => language.Say(IsSimple(power) ? "spoken.power" : "spoken.long_power", ("power", power.TrimEnd(','))),
    });

    protected override string Subscript(string name) => Spaced(language.Say("spoken.subscript", ("name", name)));

    protected override string Sign(string sign) => KeyOf(sign.Trim()) is { } key ? Spaced(language[key]) : sign;

    private static string Spaced(string words) => $" {words} ";

    // Letters and rarer signs are left to the screen reader, which knows their names.
    private string? KeyOf(string sign) => Within is ['t', 'e', 'x', 't', ..] ? null : sign switch
    {
        "=" => "spoken.equals",
        "≠" => "spoken.unequal",
        "≈" => "spoken.about",
        "<" => "spoken.less",
        ">" => "spoken.greater",
        "≤" => "spoken.at_most",
        "≥" => "spoken.at_least",
        "⇒" => "spoken.so",
        "+" => "spoken.plus",
        "-" or "−" => "spoken.minus",
        "±" => "spoken.plus_or_minus",
        "×" or "·" => "spoken.times",
        "/" => Within == "mathrm" ? "spoken.per" : "spoken.divided_by",
        "(" or "[" => "spoken.open",
        ")" or "]" => "spoken.close",
        _ => null,
    };
}
