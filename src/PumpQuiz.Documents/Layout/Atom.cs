using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>A piece of a line that is never cut, and what may happen after it.</summary>
/// <param name="Item">Its ink, which has yet to be given a place.</param>
internal record struct Atom(TextItem Item, double Width)
{
    public const double Forced = -1, Free = 0, Poor = 3_000, Bad = 1e7, LastResort = 1e14;

    public double Space { get; set; }

    /// <summary>The space character that follows it, which a reader of the PDF's text needs.</summary>
    public TextItem? Blank { get; set; }

    /// <summary>The cost of ending a line here.</summary>
    public double Penalty { get; set; } = LastResort;

    /// <summary>Its bidirectional level, which is odd for right to left.</summary>
    public byte Level { get; init; }

    public byte SpaceLevel { get; set; }

    public LinkItem? Link { get; init; }

    /// <summary>An answer box that stands before the ink, which is then its unit.</summary>
    public AtomBox? Box { get; init; }
}

internal sealed record AtomBox(double Width, FormField? Field, Tag? Tag);
