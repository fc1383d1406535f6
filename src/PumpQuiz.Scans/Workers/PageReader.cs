using System.Drawing;
using System.Security.Cryptography;
using System.Text;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Scans.Boxes;
using PumpQuiz.Scans.Codes;
using PumpQuiz.Scans.Handwriting;
using PumpQuiz.Scans.Images;
using PumpQuiz.Scans.Pages;

namespace PumpQuiz.Scans.Workers;

/// <summary>Reads one page: first whose it is, and then its boxes.</summary>
internal sealed class PageReader
{
    // Of the page that a lecturer is shown, in pixels to a point: 130 dpi.
    private const float ShownScale = 1.8f;

    private readonly PageImage page;
    private readonly Func<Recogniser?> recogniser;
    private readonly GreyImage evened;
    private readonly List<SeenCode> codes;

    /// <param name="recogniser">Gives null where handwriting is to be left to a person.</param>
    public PageReader(PageImage page, Func<Recogniser?> recogniser)
    {
        this.page = page;
        this.recogniser = recogniser;
        evened = page.Fields.Count > 0 ? page.Image : Lighting.Evened(page.Image);
        codes = CornerCodes.Read(evened);
    }

    public PageSighting Sighting()
    {
        var typed = Encoding.UTF8.GetBytes(string.Join('\n', page.Fields.Select(field => field.Value)));
        var hash = Convert.ToHexStringLower(SHA256.HashData([.. SHA256.HashData(page.Image.Pixels), .. typed]), 0, 12);
        return new PageSighting(hash, codes.FirstOrDefault()?.Code, codes.Count == 0 && Lighting.IsBlank(evened));
    }

    public PageReading Read(PagePlan plan, bool withImages)
    {
        var view = ViewOf(plan);
        var parts = view is null ? [] : plan.Parts.Select(part => Read(part, view, plan)).ToList();
        var isTyped = view is not null && page.Drawings.Count == 0 && parts.TrueForAll(part => part.Reading.IsTyped);
        withImages |= !isTyped;
        return new PageReading(
            [.. parts.Select(part => part.Reading)],
            isTyped,
            withImages ? Shown(codes.Count == 4 ? view : null, plan).ToJpeg() : null,
            parts.Where(_ => withImages).ToDictionary(part => part.Reading.Label, part => part.Crop.ToPng()));
    }

    /// <summary>With fewer than four codes, a view counts only if it finds every frame. Else a crop may show the wrong box.</summary>
    private Homography? ViewOf(PagePlan plan)
    {
        if (codes.Count == 0 || plan.Width == 0)
        {
            return null;
        }

        var views = CornerCodes.Views(codes, plan.Width, plan.Height);
        var frames = plan.Parts.SelectMany(part => part.Boxes).Where(box => box.Option is null).ToList();
        return codes.Count == 4 ? views[0]
            : frames.Count == 0 && codes.Count < 3 ? null
            : Array.Find(views, view => frames.TrueForAll(box => Cutout.OfBox(evened, view, box.Area).IsFrameSeen));
    }

    private GreyImage Shown(Homography? view, PagePlan plan) => view is null
        ? evened.Shrunk(Math.Max(evened.Width, evened.Height) > 2000 ? 2 : 1)
        : evened.Resampled(
            (int)(plan.Width * ShownScale), (int)(plan.Height * ShownScale), (x, y) => view.Apply(x / ShownScale, y / ShownScale));

    private (BoxReading Reading, GreyImage Crop) Read(PartPlan part, Homography view, PagePlan plan)
    {
        var frame = part.Boxes.FirstOrDefault(box => box.Option is null);
        var cutout = frame is null
            ? Cutout.Of(evened, view, Ticks.AreaOf(part, plan.Width), 7 * Cutout.Scale)
            : Cutout.OfBox(evened, view, frame.Area);
        var typed = Typed(part.Label, frame is null ? part.Boxes : [frame], view);
        if (typed is { Text: not "" })
        {
            return (typed, cutout.Image);
        }

        var written = frame is null ? Ticks.Read(evened, view, part) : Written(part, new Writing(cutout), plan.DecimalMark);
        if (frame is not null && part.Boxes.Count > 1 && written.Doubt == Doubt.Empty)
        {
            // A template printed both a box and the options, and the student may have used either.
            written = Ticks.Read(evened, view, part);
            cutout = Cutout.Of(evened, view, Ticks.AreaOf(part, plan.Width), 7 * Cutout.Scale);
        }

        return (written.Doubt == Doubt.Empty && typed is not null ? typed : written, cutout.Image);
    }

    private BoxReading Written(PartPlan part, Writing writing, char decimalMark)
    {
        var (text, doubt) = writing.IsEmpty ? ("", Doubt.Empty)
            : recogniser() is { } model ? new HandwritingReader(model, decimalMark).Read(writing, part.Kind)
            : ("", Doubt.NotRead);
        return new BoxReading(part.Label, text, doubt) { Ink = writing.Map };
    }

    /// <summary>What the fields over these boxes hold; null unless each has one. Viewers rename fields, so their places are used.</summary>
    private BoxReading? Typed(string label, IReadOnlyList<PrintedBox> boxes, Homography view)
    {
        List<string> values = [];
        var isDrawnOver = false;
        foreach (var (_, _, area, option) in boxes)
        {
            var centre = view.Apply(area.X + (area.Width / 2), area.Y + (area.Height / 2));
            var over = page.Fields.Where(field => field.Bounds.Contains(new Point((int)centre.X, (int)centre.Y)));
            if (over.MaxBy(field => field.Value.Length) is not { } field)
            {
                return null;
            }

            isDrawnOver |= page.Drawings.Any(field.Bounds.IntersectsWith);
            values.AddRange(field.Value == "" ? [] : [option?.ToString() ?? Shortened.To(ScanLimits.AnswerLength, field.Value)]);
        }

        var doubt = values.Count == 0 ? Doubt.Empty : isDrawnOver ? Doubt.DrawnOver : Doubt.None;
        return new BoxReading(label, string.Join(", ", values), doubt) { IsTyped = !isDrawnOver };
    }
}
