using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Figures.Kinds;

internal sealed class JetFigure(JetTarget target, Fields fields, FigureQuantityReader terms) : FigureKind
{
    public static readonly string[] Keys = ["target", "V", "d", "u", "angle", "deflection", "outlet", "Fn", "Fx", "Fy"];

    private readonly FigureQuantity? velocity = terms.Read(fields["V"], FigureDimensions.Velocity, "V");
    private readonly FigureQuantity? diameter = terms.Read(fields["d"], FigureDimensions.Length, "d");
    private readonly FigureQuantity? speed = terms.Read(fields["u"], FigureDimensions.Velocity, "u");
    private readonly FigureQuantity? angle = terms.Read(fields["angle"], FigureDimensions.Angle, @"\theta");
    private readonly FigureQuantity? deflection = terms.Read(fields["deflection"], FigureDimensions.Angle, @"\delta");
    private readonly FigureQuantity? outlet = terms.Read(fields["outlet"], FigureDimensions.Angle, @"\phi");
    private readonly FigureQuantity? normalForce = terms.Read(fields["Fn"], FigureDimensions.Force, "F_n");
    private readonly FigureQuantity? forceX = terms.Read(fields["Fx"], FigureDimensions.Force, "F_x");
    private readonly FigureQuantity? forceY = terms.Read(fields["Fy"], FigureDimensions.Force, "F_y");

    public static FigureKind Read(Fields fields, FigureQuantityReader terms)
    {
        fields.Required("target");
        var name = fields.OneOf("target", "plate", "cup", "vane");
        string[] foreign = name switch { "plate" => ["deflection", "outlet"], "cup" => ["angle", "Fn", "Fy"], "vane" => ["Fn"], _ => [] };
        foreach (var key in foreign.Where(key => fields[key] is not null))
        {
            terms.Diagnostics.Error(fields[key]!.Place, $"a jet on a {name} has no '{key}'", "Remove it, or change 'target'.");
        }

        if (name is "cup" or "vane" && (fields["deflection"] ?? fields["outlet"]) is null)
        {
            terms.Diagnostics.Error(fields.Place, $"a jet on a {name} needs 'deflection' or 'outlet'",
                "Name the angle that the jet turns through, or the outlet angle.");
        }

        return new JetFigure(name switch { "cup" => JetTarget.Cup, "vane" => JetTarget.Vane, _ => JetTarget.Plate }, fields, terms);
    }

    public override Diagram Draw(FigureView view) => new JetImpact(target)
    {
        ToScale = !view.IsSheet,
        Velocity = view.Measure(velocity),
        Diameter = view.Measure(diameter),
        Speed = view.Measure(speed),
        Angle = view.Measure(angle),
        Deflection = view.Measure(deflection),
        OutletAngle = view.Measure(outlet),
        NormalForce = view.Measure(normalForce),
        ForceX = view.Measure(forceX),

        // Which way an unsymmetrical vane is pushed across x is part of the answer.
        ForceY = view.IsSheet && target == JetTarget.Vane && angle is not null ? null : view.Measure(forceY),
    };
}
