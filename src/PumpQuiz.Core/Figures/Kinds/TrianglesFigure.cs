using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Figures.Kinds;

/// <summary>On a sheet the triangles are always stock shapes: drawn true, a ruler would give every unknown side.</summary>
internal sealed class TrianglesFigure(Machine machine, TriangleQuantities? inlet, TriangleQuantities? outlet) : FigureKind
{
    public static readonly string[] Keys = ["machine", "inlet", "outlet"];

    public static FigureKind Read(Fields fields, FigureQuantityReader terms)
    {
        var name = fields.OneOf("machine", "pump", "francis", "kaplan", "pelton", "vane") ?? "pump";
        var machine = name switch { "pump" => Machine.Pump, "pelton" => Machine.Pelton, "vane" => Machine.Vane, _ => Machine.Turbine };
        if ((fields["inlet"] ?? fields["outlet"]) is null)
        {
            terms.Diagnostics.Error(fields.Place, "velocity triangles need an 'inlet' or an 'outlet'",
                "Add one, such as outlet: { u: u2, Vf: Vf2, vane: phi }.");
        }

        TriangleQuantities? End(string key) =>
            fields[key] is { } node ? TriangleQuantities.Read(node, VaneEnd.Of(name, key == "inlet"), terms) : null;
        return new TrianglesFigure(machine, End("inlet"), End("outlet"));
    }

    public override Diagram Draw(FigureView view)
    {
        var (first, second) = view.IsSheet ? (null, null) : (inlet?.ToScale(view), outlet?.ToScale(view));
        return (first is null) == (inlet is null) && (second is null) == (outlet is null)
            ? new VelocityTriangles(machine, first, second, ToScale: true)
            : new VelocityTriangles(machine, inlet?.Sketch(view), outlet?.Sketch(view), ToScale: false);
    }

    public override IEnumerable<Diagnostic> Faults(FigureView view) => new[] { inlet, outlet }.OfType<TriangleQuantities>()
        .Where(end => end.ToScale(view) is null)
        .Select(end => Diagnostic.Error(
            end.Place, "these values do not make one velocity triangle",
                "Check that each belongs to this end of the vane, and that 'machine' is right."));
}
