using System.Text.RegularExpressions;
using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Units;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Templates;

/// <summary>A ready piece of a document that a template can print, and cannot look inside.</summary>
internal abstract record Fragment
{
    /// <summary>How it prints between dollar signs.</summary>
    public virtual string Tex => Caption.Words(ToString()).Tex;

    /// <summary>The bare text, which is what Scriban's string functions see.</summary>
    public sealed override string ToString() => this switch
    {
        InlineFragment phrase => string.Concat(phrase.Inlines.Select(inline => inline is Text text ? text.Value : InlineText.Of([inline]))),
        BlockFragment passage => string.Join(' ', passage.Blocks.OfType<Paragraph>().Select(paragraph => InlineText.Of(paragraph.Content))),
        _ => "",
    };
}

/// <summary>Part of a line.</summary>
/// <param name="OwnTex">Its form in maths, where that is more than its words.</param>
internal sealed partial record InlineFragment(IReadOnlyList<Inline> Inlines, string? OwnTex = null) : Fragment
{
    public override string Tex => OwnTex ?? base.Tex;

    public static InlineFragment Of(string text, Tone tone = Tone.Plain) => new([new Text(text, Tone: tone) { IsIsolated = true }]);

    public static InlineFragment OfTex(string tex) => new([new Formula(tex)], tex);

    /// <summary>A number and its unit, which no line break parts. Powers that have no characters of their own are set as maths.</summary>
    public static InlineFragment Of(Quantity quantity, DecimalMark mark)
    {
        var text = quantity.ToText(mark);
        var tex = quantity.ToTex(mark);
        var needsMaths = tex.Contains(@"\times", StringComparison.Ordinal) || text.Contains('^', StringComparison.Ordinal);
        return needsMaths ? OfTex(tex) : new([new Text(Grouped(text).Replace(' ', '\u00A0').Replace('-', '−')) { IsIsolated = true }], tex);
    }

    // Long numbers stand in threes, as they do in formulas.
    private static string Grouped(string text) =>
        text.AsSpan().TrimStart('-').IndexOfAnyExceptInRange('0', '9') is >= 0 and < 5 ? text : Thousands().Replace(text, "\u202F");

    [GeneratedRegex(@"(?<=^-?(?=[0-9]{5})[0-9]+)(?=([0-9]{3})+(?![0-9]))")]
    private static partial Regex Thousands();
}

/// <summary>Whole blocks. Its first and last paragraphs run on with the text around it.</summary>
internal sealed record BlockFragment(IReadOnlyList<Block> Blocks) : Fragment;

/// <summary>Ends a paragraph's hanging label.</summary>
internal sealed record Tab : Fragment;

/// <summary>Sends the rest of a paragraph to the right.</summary>
internal sealed record Fill : Fragment;
