using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>A strip of the page that is never cut: a line of text, a line of a formula, a figure.</summary>
internal sealed class Slice(double height, double baseline = 0)
{
    /// <summary>The bond under a heading, within a table's row, and against a lone first or last line.</summary>
    public const int Firm = 50;

    public const int NewPage = -1;

    public double Height { get; set; } = height;

    public double Baseline { get; set; } = baseline;

    public List<PageItem> Marks { get; } = [];

    /// <summary>The space above it, which is dropped at the top of a page.</summary>
    public double Gap { get; set; }

    /// <summary>How strongly it holds to the slice above. A page breaks at the weakest bond that helps.</summary>
    public int Bond { get; set; }

    /// <summary>Whether it takes a share of the page's spare height.</summary>
    public bool Grows { get; init; }

    /// <summary>A table's header, to repeat if this slice opens a page.</summary>
    public IReadOnlyList<Slice> Header { get; set; } = [];

    /// <summary>The heading that starts here.</summary>
    public Heading? Opens { get; set; }

    /// <summary>The heading whose page number belongs at the end of this line, and the link's tag.</summary>
    public (Heading Heading, Tag? Link)? PointsTo { get; set; }

    /// <summary>Takes in another slice's marks, with the two baselines level.</summary>
    public void Join(Slice other)
    {
        var baseline = Math.Max(Baseline, other.Baseline);
        Height = baseline + Math.Max(Height - Baseline, other.Height - other.Baseline);
        Lower(baseline - Baseline);
        other.Lower(baseline - other.Baseline);
        Marks.AddRange(other.Marks);
    }

    public void Pad(double above, double below)
    {
        Lower(above);
        Height += above + below;
    }

    private void Lower(double by)
    {
        Baseline += by;
        for (var i = 0; by != 0 && i < Marks.Count; i++)
        {
            Marks[i].Y += by;
        }
    }
}
