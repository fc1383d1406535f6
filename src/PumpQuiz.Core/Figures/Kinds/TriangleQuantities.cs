using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Figures.Kinds;

/// <summary>The sides and angles that an author names for one triangle. Geometry supplies the rest.</summary>
internal sealed class TriangleQuantities
{
    public static readonly string[] Keys = ["u", "V", "Vw", "Vf", "Vr", "vane", "angle", "sketch"];

    private const double RightAngle = Math.PI / 2;

    private readonly VaneEnd end;
    private readonly FigureQuantity? u, v, vw, vf, vr, vane, angle;
    private readonly TriangleSymbols symbols;
    private readonly string? sketch;

    private TriangleQuantities(Fields fields, VaneEnd end, FigureQuantityReader terms)
    {
        string Symbol(string letter, string subscript) => FormattableString.Invariant($"{letter}_{{{subscript}{end.Number}}}");
        FigureQuantity? Speed(string key) => terms.Read(fields[key], FigureDimensions.Velocity, Symbol(key[..1], key[1..]));
        Caption Shown(FigureQuantity? term, string subscript) => term?.Symbol ?? new(Symbol("V", subscript));
        var vaneSymbol = end.Number == 1 ? @"\theta" : @"\phi";

        this.end = end;
        Place = fields.Place;
        u = terms.Read(fields.Required("u"), FigureDimensions.Velocity, Symbol("u", ""));
        v = Speed("V");
        vw = Speed("Vw");
        vf = Speed("Vf");
        vr = Speed("Vr");
        vane = terms.Read(fields["vane"], FigureDimensions.Angle, vaneSymbol);
        angle = terms.Read(fields["angle"], FigureDimensions.Angle, end.Number == 1 ? @"\alpha" : @"\beta");
        sketch = fields.OneOf("sketch", "acute", "right", "obtuse");
        symbols = new(u?.Symbol ?? new("u"), Shown(v, ""), Shown(vw, "w"), Shown(vf, "f"), Shown(vr, "r"),
            vane?.Symbol ?? new(vaneSymbol), angle?.Symbol);
    }

    public Place Place { get; }

    private bool TakesNoWhirl => end.WhirlFree && vw is null && angle is null;

    public static TriangleQuantities Read(Node node, VaneEnd end, FigureQuantityReader terms)
    {
        var errors = terms.Diagnostics.ErrorCount;
        var fields = new Fields(node, "a velocity triangle", terms.Diagnostics, Keys);
        var triangle = new TriangleQuantities(fields, end, terms);
        if (terms.Diagnostics.ErrorCount == errors && fields["u"] is not null && triangle.Facts(term => term is null ? null : 1).Apex()
            is null
            && !terms.LostOne)
        {
            terms.Diagnostics.Error(node.Place, "this is too little to fix the triangle",
                "Beside u, name a pair such as Vw and Vf, Vf and vane, or Vr and vane.");
        }

        return triangle;
    }

    /// <summary>The true triangle, or null where the values make none.</summary>
    public VelocityTriangle? ToScale(FigureView view)
    {
        var stated = Facts(view.Si);

        // Books differ on the sign of whirl and on the side that each angle starts from. The course's convention is tried first.
        for (var flips = 0; flips < 8; flips++)
        {
            var vaneFromMotion = end.VaneAngleFromMotion ^ ((flips & 1) != 0);
            var flowFromMotion = !end.AgainstMotion ^ ((flips & 2) != 0);
            var facts = stated with
            {
                Vw = end.AgainstMotion ^ ((flips & 4) != 0) ? -stated.Vw : stated.Vw,
                Vane = Heading(stated.Vane, vaneFromMotion),
                Angle = Heading(stated.Angle, flowFromMotion),
            };
            if (facts.Apex() is var (whirl, flow) && facts.Fit(whirl, flow))
            {
                return Triangle(view, facts.U, whirl, flow) with
                {
                    VaneAngleFromMotion = stated.Vane < 0 ? !vaneFromMotion : vaneFromMotion,
                    FlowAngleFromMotion = stated.Angle < 0 ? !flowFromMotion : flowFromMotion,
                };
            }
        }

        return null;
    }

    /// <summary>A stock triangle. It follows the page's numbers only in whether an angle is acute, right or obtuse.</summary>
    public VelocityTriangle Sketch(FigureView view)
    {
        var lean = sketch switch { "acute" => -1, "right" => 0, "obtuse" => 1, _ => Lean(view.Si(vane)) ?? -1 };
        var whirl = TakesNoWhirl || view.Si(vw) == 0 || Lean(view.Si(angle)) == 0 ? 0
            : lean < 0 || end.Flow == 0 ? end.Whirl
            : end.U + lean * (end.VaneAngleFromMotion ? -0.45 : 0.45) * end.U;

        // An obtuse angle needs a taller triangle to hold its label.
        var flow = lean > 0 && end.Flow > 0 ? 0.6 * end.U : end.Flow;
        return Triangle(view, end.U, whirl, flow) with
        {
            VaneAngleFromMotion = end.VaneAngleFromMotion,
            FlowAngleFromMotion = !end.AgainstMotion
        };
    }

    private static int? Lean(double? angle) =>
        angle is { } size && double.IsFinite(size) ? Math.Sign(Math.Round(size - RightAngle, 6)) : null;

    // An arctangent comes out negative where the angle is obtuse.
    private static double? Heading(double? angle, bool fromMotion) =>
        (angle < 0, fromMotion) switch
        {
            (true, true) => Math.PI + angle,
            (true, false) => -angle,
            (false, true) => angle,
            _ => Math.PI - angle
        };

    private TriangleValues Facts(Func<FigureQuantity?, double?> size)
    {
        var facts = new TriangleValues(size(u) ?? double.NaN, size(v), size(vw), size(vf) ?? (end.Flow == 0 ? 0 : null), size(vr),
            size(vane), size(angle));
        return facts.Apex() is null && TakesNoWhirl ? facts with { Vw = 0 } : facts;
    }

    private VelocityTriangle Triangle(FigureView view, double speed, double whirl, double flow) =>
        new(speed, whirl, flow, symbols, view.Measures([u, v, vw, vf, vr, vane, angle]));
}
