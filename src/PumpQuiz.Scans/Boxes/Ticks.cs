using System.Numerics;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Scans.Images;

namespace PumpQuiz.Scans.Boxes;

/// <summary>Reads the rings or squares of a choice, which may be ticked, crossed or filled.</summary>
internal static class Ticks
{
    private const int Search = 4 * Cutout.Scale;

    // Shares of the inside that ink covers.
    private const double Clean = 0.03, Marked = 0.1, Filled = 0.8;

    // The share of the paper just outside. A tick's tail or a cross's tips cover less than a scribble does.
    private const double Scribbled = 0.35;

    public static BoxReading Read(GreyImage page, Homography view, PartPlan part)
    {
        var options = part.Boxes.Where(box => box.Option is not null).ToList();
        var cutouts = options.Select(box => Cutout.Of(page, view, box.Area, 3 * Search)).ToList();
        var isRound = part.Kind == PartKind.Choice;

        // One shift for all, so that the empty ones hold the marked ones in place.
        var shift = Offsets(Search).MaxBy(offset => cutouts.Sum(cutout => OutlineInk(cutout, offset, isRound)));
        var inks = cutouts.Select(cutout => (
            Inside: Share(cutout, shift, isRound, double.NegativeInfinity, -1.6),
            Outside: Share(cutout, shift, isRound, 1.3, 2.8))).ToList();
        var marked = inks.FindAll(ink => ink.Inside >= Marked);
        var text = string.Join(", ", options.Where((_, i) => inks[i].Inside >= Marked).Select(box => box.Option));
        var isOneBlackedOut = marked.Exists(ink => ink.Inside >= Filled) && marked.Exists(ink => ink.Inside < Filled - 0.2);
        var doubt = isOneBlackedOut || inks.Exists(ink => ink.Outside >= Scribbled) ? Doubt.StruckOut
            : inks.Exists(ink => ink.Inside is > Clean and < Marked) ? Doubt.Unclear
            : marked.Count == 0 ? Doubt.Empty
            : Doubt.None;
        return new BoxReading(part.Label, text, doubt);
    }

    /// <summary>The options with their letters and words.</summary>
    public static Area AreaOf(PartPlan part, double paperWidth)
    {
        var left = part.Boxes.Min(box => box.Area.X);
        var top = part.Boxes.Min(box => box.Area.Y);
        return new Area(left, top, paperWidth - left - 60, part.Boxes.Max(box => box.Area.Y + box.Area.Height) - top);
    }

    private static IEnumerable<Vector2> Offsets(int reach) =>
        from y in Enumerable.Range(-reach, (2 * reach) + 1) from x in Enumerable.Range(-reach, (2 * reach) + 1) select new Vector2(x, y);

    private static Vector2 CentreOf(Cutout cutout) => new Vector2(cutout.Image.Width, cutout.Image.Height) / 2;

    private static float Distance(Vector2 offset, bool isRound) =>
        isRound ? offset.Length() : Math.Max(Math.Abs(offset.X), Math.Abs(offset.Y));

    private static float OutlineInk(Cutout cutout, Vector2 shift, bool isRound)
    {
        const int Points = 24;
        const float Darkest = 70;
        var ink = 0f;
        for (var i = 0; i < Points; i++)
        {
            var direction = new Vector2(float.CosPi(2f * i / Points), float.SinPi(2f * i / Points));
            var point = CentreOf(cutout) + shift + (direction / Distance(direction, isRound) * cutout.Frame.Width / 2);
            ink += Math.Min(Darkest, GreyImage.White - cutout.Image.At(point));
        }

        return ink;
    }

    /// <summary>The share that is ink of a band, whose edges are so many points outside the printed outline.</summary>
    private static double Share(Cutout cutout, Vector2 shift, bool isRound, double from, double to)
    {
        const int Ink = 200;
        double Beyond(Vector2 offset) => (Distance(offset, isRound) - (cutout.Frame.Width / 2.0)) / Cutout.Scale;
        return Offsets(cutout.Frame.Width).Where(offset => Beyond(offset) >= from && Beyond(offset) <= to)
            .Average(offset => cutout.Image.At(CentreOf(cutout) + shift + offset) < Ink ? 1.0 : 0);
    }
}
