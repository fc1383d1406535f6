using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>A piece of a line that is never cut, and what may happen after it.</summary>
/// <param name="Level">Its bidirectional level, which is odd for right to left.</param>
internal record struct Atom(GlyphRun Ink, AtomStyle Style, double Width, byte Level)
{
    public const double Forced = -1, Free = 0, Poor = 3_000, Bad = 1e7, LastResort = 1e14;

    public double Space { get; set; }

    /// <summary>The style of the space character after it, which a reader of the PDF's text needs; null where none follows.</summary>
    public AtomStyle? SpaceStyle { get; set; }

    public byte SpaceLevel { get; set; }

    /// <summary>The cost of ending a line here.</summary>
    public double Penalty { get; set; } = LastResort;
}

/// <summary>What the atoms of one stretch of text share.</summary>
/// <param name="Blank">The space character of its font.</param>
internal sealed record AtomStyle(double Size, Colour Colour, Tag? Tag, GlyphRun? Blank = null)
{
    /// <summary>The source of a formula.</summary>
    public string? Tex { get; init; }

    public AtomLink? Link { get; init; }

    /// <summary>An answer box that stands before the ink, which is then its unit.</summary>
    public AtomBox? Box { get; init; }
}

internal sealed record AtomLink(string Address, Tag? Tag);

internal sealed record AtomBox(double Width, FormField? Field, Tag? Tag);
