using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Figures.Kinds;

internal sealed class JetFigure(JetTarget target, Fields fields, TermReader terms) : FigureKind
{
    public static readonly string[] Keys = ["target", "V", "d", "u", "angle", "deflection", "outlet", "Fn", "Fx", "Fy"];

    private readonly Term? velocity = terms.Read(fields["V"], Sizes.Velocity, "V");
    private readonly Term? diameter = terms.Read(fields["d"], Sizes.Length, "d");
    private readonly Term? speed = terms.Read(fields["u"], Sizes.Velocity, "u");
    private readonly Term? angle = terms.Read(fields["angle"], Sizes.Angle, @"\theta");
    private readonly Term? deflection = terms.Read(fields["deflection"], Sizes.Angle, @"\delta");
    private readonly Term? outlet = terms.Read(fields["outlet"], Sizes.Angle, @"\phi");
    private readonly Term? normalForce = terms.Read(fields["Fn"], Sizes.Force, "F_n");
    private readonly Term? forceX = terms.Read(fields["Fx"], Sizes.Force, "F_x");
    private readonly Term? forceY = terms.Read(fields["Fy"], Sizes.Force, "F_y");

    public static FigureKind Read(Fields fields, TermReader terms)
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

    public override Diagram Draw(View view) => new JetImpact(target)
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
