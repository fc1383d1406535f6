using PumpQuiz.Core.Languages;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>Where and how a block is set. Lengths are in points.</summary>
internal sealed record ColumnStyle(FontSet Fonts, double Left, double Width)
{
    /// <summary>The width in which labels hang, and by which formulas are indented.</summary>
    public double Margin { get; init; } = 26;

    public double Size { get; init; } = 11;

    public Emphasis Emphasis { get; init; }

    public Alignment Alignment { get; init; }

    public bool Justified { get; init; } = true;

    /// <summary>Whether indents, labels and alignment are mirrored.</summary>
    public bool RightToLeft { get; init; }

    public Language Language { get; init; } = Language.English;

    /// <summary>What is set here goes under this tag; null where it is only decoration, or only being measured.</summary>
    public Tag? Tag { get; init; }

    public double Right => Left + Width;

    public ColumnStyle Under(string role, string? attributes = null) => this with { Tag = Tag?.Add(role, attributes: attributes) };

    /// <summary>The column less a strip along the side on which its lines end. Text beside such a strip is ragged.</summary>
    public ColumnStyle Narrowed(double width, Tag? tag) =>
        this with { Left = RightToLeft ? Right - width : Left, Width = width, Justified = Justified && width == Width, Tag = tag };

    /// <summary>The left edge of something that stands so far in from where lines start.</summary>
    public double Inward(double by, double width) => RightToLeft ? Right - by - width : Left + by;

    /// <summary>Never so narrow that nothing fits, however deeply lists are nested.</summary>
    public ColumnStyle Indented(double by) =>
        Width - by < 80 ? this : this with { Left = RightToLeft ? Left : Left + by, Width = Width - by };

    /// <summary>Where something of this width starts.</summary>
    public double Start(double width) => Inward((Width - width) * (int)Alignment / 2, width);
}

internal static class Palette
{
    public static readonly Stroke Thick = new(default, 0.8), Thin = new(default, 0.45), Faint = new(new(190, 190, 190), 0.4);

    public static Colour Of(Tone tone) => tone switch
    {
        Tone.Quiet => new(90, 90, 90),
        Tone.Good => new(20, 108, 52),
        Tone.Partial => new(140, 88, 0),
        Tone.Bad => new(176, 32, 32),
        _ => default,
    };
}
