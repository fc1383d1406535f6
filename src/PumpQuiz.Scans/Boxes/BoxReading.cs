using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Sheets;

namespace PumpQuiz.Scans.Boxes;

/// <summary>All that the reader of a page is told. It has no key, so the key cannot sway a reading.</summary>
/// <param name="Width">Of the paper, in points.</param>
internal sealed record PagePlan(double Width, double Height, char DecimalMark, IReadOnlyList<PartPlan> Parts)
{
    /// <summary>For a page whose layout is not known.</summary>
    public static readonly PagePlan None = new(0, 0, '.', []);
}

/// <param name="Boxes">Its box to write in, or its rings or squares to tick, or both.</param>
internal sealed record PartPlan(string Label, PartKind Kind, IReadOnlyList<PrintedBox> Boxes);

/// <summary>Why a reading needs a person even if it is the right answer.</summary>
internal enum Doubt
{
    None,
    Empty,
    NotRead,
    Unclear,
    StruckOut,
    Overflows,
    DrawnOver,

    /// <summary>Another copy of the page has other writing in this box.</summary>
    Differs,

    /// <summary>No page that came back shows this box.</summary>
    Missing,
}

/// <summary>What one part's box holds.</summary>
/// <param name="Text">As a student would type it.</param>
internal sealed record BoxReading(string Label, string Text, Doubt Doubt)
{
    /// <summary>Whether the text is a form field's own, and nothing else is in the box.</summary>
    public bool IsTyped { get; init; }

    /// <summary>Where the box has ink, by which a second scan of it is known.</summary>
    public InkMap? Ink { get; init; }
}
