using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Languages;
using PumpQuiz.Documents.Drawings;

namespace PumpQuiz.Documents.Figures.Sketching;

/// <summary>Gathers lines and labels, places the labels once every line is known, and crops the result to what was drawn.</summary>
internal sealed class Canvas
{
    public const double Width = 436;

    private const double Margin = 2;
    private const double LineHeight = 13;
    private const double KeyGap = 14;

    private static readonly Box Region = new(0, -120, Width, 280);

    private readonly OccupancyGrid ink = new(Region);
    private readonly LabelPlacer placer;
    private readonly List<Shape> shapes = [];
    private readonly List<(MeasuredLabel Label, IReadOnlyList<LabelAnchor> Spots, Point Subject)> waiting = [];
    private readonly List<List<MeasuredLabel>> key = [];
    private Box used = Box.None;

    public Canvas(FigureStyle style)
    {
        placer = new(Region, ink);
        Language = style.Language;
        IsForScreen = style.ForScreen;
    }

    public Language Language { get; }

    public bool IsForScreen { get; }

    /// <summary>Where labels would rather stay, such as the frame of a plot.</summary>
    public Box? LabelBounds { get; set; }

    private double KeyWidth => IsForScreen ? FigureStyle.PhoneWidth - (2 * Margin) : Width;

    /// <summary>A label in TeX, measured at its size on this canvas.</summary>
    public MeasuredLabel Text(string tex, Colour? colour = null, double size = Pens.TextSize) =>
        MeasuredLabel.Of(tex, colour ?? Pens.Black, IsForScreen ? Math.Max(size, FigureStyle.SmallestOnScreen) : size);

    /// <summary>A small label from the catalogue.</summary>
    public MeasuredLabel Words(string key, Colour colour, double size = Pens.SmallTextSize) =>
        Text(Caption.Words(Language[key]).Tex, colour, size);

    /// <summary>Draws a path that labels keep off.</summary>
    public void Path(IReadOnlyList<Point> points, Stroke? stroke, Colour? fill = null, bool closed = false)
    {
        Backdrop(points, stroke, fill, closed);
        for (var i = closed ? 0 : 1; i < points.Count; i++)
        {
            ink.Trace(points[i == 0 ? points.Count - 1 : i - 1], points[i]);
        }
    }

    /// <summary>Draws a path that labels may cover, such as a grid line or a tint.</summary>
    public void Backdrop(IReadOnlyList<Point> points, Stroke? stroke, Colour? fill = null, bool closed = false)
    {
        shapes.Add(new Outline(points, stroke, fill, closed));
        for (var i = 0; i < points.Count; i++)
        {
            used = used.With(points[i]);
        }
    }

    public int InkUnder(Box box) => ink.Under(box);

    /// <summary>Sets a label at exactly this spot, or leaves it out if another is there.</summary>
    public Box? Pin(MeasuredLabel label, LabelAnchor spot)
    {
        var box = placer.Pin(label, spot);
        if (box is not null)
        {
            Set(label, box.Value);
        }

        return box;
    }

    /// <summary>Asks for a label at one of the spots, the best first. A leader, if it needs one, points at the subject.</summary>
    public void Label(MeasuredLabel label, IReadOnlyList<LabelAnchor> spots, Point? subject = null) =>
        waiting.Add((label.Within(Width / 2), spots, subject ?? spots[0].Anchor));

    /// <summary>Adds a row of entries under the picture, wrapped to the width.</summary>
    public void Key(IEnumerable<MeasuredLabel> entries)
    {
        var row = entries.Select(entry => entry.Within(KeyWidth)).ToList();
        var rows = Math.Max(1, Math.Ceiling(RowWidth(row) / KeyWidth));
        foreach (var part in row.Chunk(Math.Max(1, (int)Math.Ceiling(row.Count / rows))))
        {
            key.Add([]);
            foreach (var entry in part)
            {
                if (RowWidth([.. key[^1], entry]) > KeyWidth)
                {
                    key.Add([]);
                }

                key[^1].Add(entry);
            }
        }
    }

    /// <param name="sentences">The description; an empty one is left out.</param>
    public Drawing Finish(IEnumerable<string> sentences, bool notToScale)
    {
        Key(PlaceLabels());
        if (notToScale)
        {
            Key([Words("figure.not-to-scale", Pens.Grey, 7.5)]);
            sentences = sentences.Append(Language["figure.not-to-scale"] + ".");
        }

        SetKey();
        var shift = new Point(Margin - used.Left, Margin - used.Top);
        return new(used.Width + 2 * Margin, used.Height + 2 * Margin, [.. shapes.Select(shape => Moved(shape, shift))],
            string.Join(' ', sentences.Where(sentence => sentence != "")));
    }

    private static double RowWidth(List<MeasuredLabel> row) => row.Sum(entry => entry.Width + KeyGap) - KeyGap;

    private static Shape Moved(Shape shape, Point shift) => shape switch
    {
        Outline outline => outline with { Points = outline.Points.Select(point => point + shift).ToArray() },
        DrawingLabel label => label with { Origin = label.Origin + shift },
        _ => shape,
    };

    // Returns the labels for which the picture has no room.
    private List<MeasuredLabel> PlaceLabels()
    {
        if (IsForScreen && LabelBounds is { } bounds)
        {
            placer.RightLimit = bounds.Right + 24;
        }

        var homeless = new List<MeasuredLabel>();
        foreach (var (label, spots, subject) in waiting)
        {
            if (placer.Place(label, spots, subject, LabelBounds) is not var (box, foot))
            {
                homeless.Add(label);
                continue;
            }

            Set(label, box);
            if (foot is { } end)
            {
                Path([end, box.Grown(1).NearestTo(end)], Pens.Thin);
            }
        }

        return homeless;
    }

    private void SetKey()
    {
        var centre = (used.Left + used.Right) / 2;
        var bottom = used.Bottom + 4;
        foreach (var row in key)
        {
            var width = RowWidth(row);
            var left = Math.Max(0, Math.Min(centre - width / 2, Width - width));
            var baseline = bottom + Math.Max(row.Max(entry => entry.Ascent) + 1, LineHeight - 3);
            foreach (var entry in row)
            {
                Set(entry, new(left, baseline - entry.Ascent, left + entry.Width, baseline + entry.Depth));
                left += entry.Width + KeyGap;
            }

            bottom = baseline + Math.Max(row.Max(entry => entry.Depth), 3);
        }
    }

    private void Set(MeasuredLabel label, Box box)
    {
        shapes.Add(label.In(box));
        used = used.With(box);
    }
}
