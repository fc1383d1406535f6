using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Languages;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures.Sketching;
using static PumpQuiz.Documents.Figures.Sketching.Geometry;

namespace PumpQuiz.Documents.Figures;

/// <summary>A pump between a sump and a delivery tank, in elevation, with its heads.</summary>
internal sealed class InstallationDrawing
{
    private const double Tallest = 112;
    private const double Casing = 11;
    private const double SumpLeft = 84;
    private const double SumpRight = 132;
    private const double Riser = 222;
    private const double TankLeft = 244;
    private const double TankRight = 288;

    private static readonly Point Pump = new(Riser - Casing + 3, 130);

    private readonly Canvas canvas;
    private readonly Installation plant;
    private readonly bool trueHeights;

    // The y of each water surface, where the figure has one.
    private readonly double? sump;
    private readonly double? tank;

    private InstallationDrawing(Installation plant, Canvas canvas)
    {
        this.canvas = canvas;
        this.plant = plant;
        var lift = plant.Lift?.Si ?? -plant.Submergence?.Si ?? plant.Static?.Si - plant.Delivery?.Si;
        var rise = plant.Delivery?.Si ?? plant.Static?.Si - lift;
        var flooded = lift < 0 || (lift is null && plant.Submergence is not null);
        var below = flooded ? -30.0 : 36;
        var above = HasGauges ? 84.0 : 72;
        if (plant.ToScale && lift is { } a && rise is { } b && b > 0)
        {
            var scale = Tallest / (Math.Max(b, -a) + Math.Max(a, 0));
            below = Math.Max(Math.Abs(a) * scale, 14) * (flooded ? -1 : 1);
            above = Math.Max(b * scale, HasGauges ? 84 : 44);
            trueHeights = plant.GaugeRise is null && Math.Abs(below - a * scale) + Math.Abs(above - b * scale) < 0.01;
        }

        sump = (plant.Lift ?? plant.Submergence ?? plant.Static) is not null || plant.Sump.Count > 0 ? Pump.Y + below : null;
        tank = (plant.Delivery ?? plant.Static) is not null ? Pump.Y - above : null;
    }

    private bool HasGauges => (plant.SuctionGauge ?? plant.DeliveryGauge ?? plant.GaugeRise) is not null;

    public static Drawing Of(Installation plant, Canvas canvas) => new InstallationDrawing(plant, canvas).Draw();

    private Drawing Draw()
    {
        Suction();
        Delivery();
        canvas.Solid([Pump + new Point(-6, 8), Pump + new Point(6, 8), Pump + new Point(11, 16), Pump + new Point(-11, 16)], Pens.Metal);
        canvas.Solid(Circle(Pump, Casing), Pens.White, Pens.Bold);
        canvas.Solid(Circle(Pump, 3.5), Pens.Metal);
        Heights();
        Gauges();
        Notes(plant.Pump, Pump + Down * 17, Down);
        canvas.ListValues(canvas.IsForScreen ? [plant.Lift, plant.Submergence, plant.Delivery, plant.Static, plant.GaugeRise] : []);
        return canvas.Finish(Describe(canvas.Language), !trueHeights);
    }

    private void Suction()
    {
        var mouth = new Point(SumpRight, Pump.Y);
        if (sump is not { } level)
        {
            Pipe([mouth, Pump]);
        }
        else if (level < Pump.Y)
        {
            Tank(SumpLeft, SumpRight, level, Pump.Y + 12);
            Pipe([mouth + Left * 2, Pump]);
            Notes(plant.Sump, new((SumpLeft + SumpRight) / 2, level - 8), Up);
        }
        else
        {
            Tank(SumpLeft, SumpRight, level, level + 24);
            var bend = mouth + Left * 14;
            Pipe([bend with { Y = level + 12 }, bend, Pump]);
            canvas.Solid(Rectangle(new(bend.X - 4.5, level + 11), new(bend.X + 4.5, level + 18)), Pens.Metal);
            Notes(plant.Sump, new((SumpLeft + SumpRight) / 2, level + 25), Down);
        }

        canvas.Arrowhead(mouth + Right * 22, Right * 10, Pens.BoldAccent);
        Notes(plant.SuctionPipe, mouth + new Point(34, HasGauges ? 4 : -4), HasGauges ? Down : Up);
    }

    private void Delivery()
    {
        var top = new Point(Riser, tank + 14 ?? Pump.Y - (HasGauges ? 72 : 44));
        if (tank is { } level)
        {
            Tank(TankLeft, TankRight, level, level + 22);
            Pipe([new(Riser, Pump.Y), top, top with { X = TankLeft + 2 }]);
        }
        else
        {
            Pipe([new(Riser, Pump.Y), top]);
        }

        canvas.Arrowhead(top + Down * 6, Up * 10, Pens.BoldAccent);
        Notes(plant.DeliveryPipe, top + new Point(-4, 4), Left);
    }

    private void Heights()
    {
        const double left = SumpLeft - 12, right = TankRight + 12;
        var farRight = TankRight + (canvas.IsForScreen ? 44 : 76);
        if (sump is { } level && (plant.Lift ?? plant.Submergence) is { } suction)
        {
            Level(Pump.Y, left - 4, level < Pump.Y ? SumpLeft : SumpRight - 20);
            Level(level, left - 4, SumpLeft);
            canvas.Dimension(new(left, level), new(left, Pump.Y), CaptionOf(suction), Left);
        }

        if (tank is not { } upper)
        {
            return;
        }

        var staticX = plant.Delivery is null ? right : farRight;
        Level(upper, TankRight, (plant.Static is null ? right : staticX) + 4);
        if (plant.Delivery is not null)
        {
            Level(Pump.Y, Pump.X + Casing + 2, right + 4);
            canvas.Dimension(new(right, Pump.Y), new(right, upper), CaptionOf(plant.Delivery), Right);
        }

        if (plant.Static is not null && sump is { } lower)
        {
            Level(lower, SumpRight, staticX + 4);
            canvas.Dimension(new(staticX, lower), new(staticX, upper), CaptionOf(plant.Static), Right);
        }
    }

    // A phone has no room for values beside the heights, so they are listed underneath.
    private Caption CaptionOf(Measure height) => canvas.IsForScreen ? height.Symbol : height.Caption;

    private void Gauges()
    {
        if (!HasGauges)
        {
            return;
        }

        var suction = Pump + Left * 34;
        var delivery = new Point(Riser, Pump.Y - 40);
        Gauge(suction, Up, plant.SuctionGauge, 135 * Degree);
        Gauge(delivery, Left, plant.DeliveryGauge, Math.PI);
        if (plant.GaugeRise is not null)
        {
            Level(delivery.Y, Riser + 4, Riser + 20);
            Level(Pump.Y, Pump.X + Casing + 2, plant.Delivery is null ? Riser + 20 : Pump.X + Casing + 2);
            canvas.Dimension(new(Riser + 16, Pump.Y), delivery + Right * 16, CaptionOf(plant.GaugeRise), Right);
        }
    }

    private void Gauge(Point tapping, Point side, Measure? reading, double labelAngle)
    {
        var dial = tapping + side * 15;
        canvas.Line(tapping + side * 3, dial, Pens.Plain);
        canvas.Solid(Circle(dial, 6), Pens.White);
        canvas.Arrow(dial - Toward(50 * Degree) * 3.5, dial + Toward(50 * Degree) * 5, Pens.Thin with { Colour = Pens.Black });
        if (reading is not null)
        {
            canvas.LabelAround(dial, canvas.Text(reading.Caption.Tex), labelAngle, 6);
        }
    }

    private void Pipe(Point[] path)
    {
        var left = new Point[path.Length];
        var right = new Point[path.Length];
        for (var i = 0; i < path.Length; i++)
        {
            // The bends are square, so a corner's offset is the sum of its two legs' offsets.
            var offset = ((i > 0 ? (path[i] - path[i - 1]).Normal : default)
                + (i < path.Length - 1 ? (path[i + 1] - path[i]).Normal : default)) * 3;
            (left[i], right[i]) = (path[i] + offset, path[i] - offset);
        }

        canvas.Backdrop([.. left, .. Enumerable.Reverse(right)], null, Pens.Water, closed: true);
        canvas.Path(left, Pens.Plain);
        canvas.Path(right, Pens.Plain);
    }

    private void Tank(double left, double right, double level, double floor)
    {
        canvas.Path(Rectangle(new(left, level), new(right, floor)), null, Pens.Water, closed: true);
        canvas.Line(new(left, level), new(right, level), Pens.PlainAccent);
        canvas.Path([new(left, level - 7), new(left, floor), new(right, floor), new(right, level - 7)], Pens.Bold);
        var mark = new Point(left + 13, level);
        canvas.Solid([mark, mark + new Point(-3, -5), mark + new Point(3, -5)], Pens.White, Pens.PlainAccent);
    }

    private void Level(double y, double from, double to) => canvas.Line(new(from, y), new(to, y), Pens.Guide);

    // One note above another, growing away from the anchor, or downward beside it.
    private void Notes(IReadOnlyList<Measure> notes, Point anchor, Point side)
    {
        for (var i = 0; i < notes.Count; i++)
        {
            var row = anchor + (side == Up ? Up * (notes.Count - 1 - i) : Down * i) * (canvas.IsForScreen ? 15 : 12);
            canvas.Label(
                canvas.Text(notes[i].Caption.Tex, size: Pens.SmallTextSize),
                [new(row, side), new(row + Left * 8, side), new(row + Right * 8, side), new(row + Down * 12, side),
                    new(row + Up * 12, side)],
                anchor);
        }
    }

    private string[] Describe(Language language) =>
    [
        language[sump is null ? "figure.installation.from-pipe"
            : sump < Pump.Y ? "figure.installation.sump-above"
            : "figure.installation.sump-below"],
        tank is null ? "" : language["figure.installation.to-tank"],
        language.Marked(
            ("figure.mark.suction-lift", plant.Lift),
            ("figure.mark.suction-head", plant.Submergence),
            ("figure.mark.delivery-head", plant.Delivery),
            ("figure.mark.static-head", plant.Static),
            ("figure.mark.suction-gauge", plant.SuctionGauge),
            ("figure.mark.delivery-gauge", plant.DeliveryGauge),
            ("figure.mark.gauge-rise", plant.GaugeRise)),
        language.Values("figure.installation.sump", plant.Sump),
        language.Values("figure.installation.suction-pipe", plant.SuctionPipe),
        language.Values("figure.installation.pump", plant.Pump),
        language.Values("figure.installation.delivery-pipe", plant.DeliveryPipe),
    ];
}
