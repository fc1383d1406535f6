using CsCheck;
using PumpQuiz.Core.Figures.Diagrams;

namespace PumpQuiz.Documents.Tests.Figures;

/// <summary>Diagrams over ranges far wider than plausible plant, with every optional mark present or absent.</summary>
internal static class RandomDiagrams
{
    public static Gen<Diagram> Of(string kind) => kind switch
    {
        "triangles" => Triangles(),
        "jet" => Jet(),
        "installation" => Installation(),
        "indicator" => Indicator(),
        _ => Plot(),
    };

    public static VelocityTriangle Triangle(int end, double u, double whirl, double flow) => new(
        u, whirl, flow,
        new(new($"u_{end}"), new($"V_{end}"), new($"V_{{w{end}}}"), new($"V_{{f{end}}}"), new($"V_{{r{end}}}"), new(@"\phi"), new(@"\beta")),
        [Measured($"u_{end}", u), Measured($"V_{{w{end}}}", whirl), Measured($"V_{{f{end}}}", flow)]);

    public static Measure Measured(string symbol, double value) =>
        new(new(symbol), value, new(string.Create(CultureInfo.InvariantCulture, $@"{value:0.##}\ \mathrm{{m/s}}")));

    private static Gen<double> Between(double low, double high) => Gen.Int[0, 10_000].Select(i => low + (high - low) * i / 10_000);

    private static Gen<Measure> Maybe(string symbol, double low, double high) =>
        Gen.Select(Gen.Int[0, 4], Between(low, high), (form, value) => form switch
        {
            0 => null,
            1 => new Measure(new(symbol)),
            _ => Measured(symbol, value),
        });

    private static Gen<Measure[]> Notes(string symbol) => Between(0, 500).Select(value => Measured(symbol, value)).Array[0, 2];

    private static Gen<VelocityTriangle> AnyTriangle(int end) => Gen.Select(
        Between(1, 60), Gen.Frequency((4, Between(-0.8, 2.5)), (1, Between(0, 1).Select(share => Math.Round(share)))),
        Gen.Frequency((6, Between(0.04, 1.5)), (1, Gen.Const(0.0))), Gen.Bool,
        (u, whirl, flow, side) => Triangle(end, u, whirl * u, flow * u) with { VaneAngleFromMotion = side });

    private static Gen<Diagram> Triangles() => Gen.Select(
        Gen.Enum<Machine>(), AnyTriangle(1), AnyTriangle(2), Gen.Int[0, 3],
        Diagram (machine, inlet, outlet, ends) => new VelocityTriangles(machine, ends == 0 ? null : inlet, ends == 1 ? null : outlet, true));

    private static Gen<Diagram> Jet() => Gen.Select(
        Gen.Enum<JetTarget>(), Maybe("V", 1, 90), Maybe("u", 1, 40), Maybe(@"\theta", 0.1, 1.57), Maybe(@"\delta", 0.2, 3.14),
        Maybe(@"\phi", 0, 1.5), Maybe("F_x", 1, 90_000), Maybe("F_y", 1, 90_000),
        Diagram (target, velocity, speed, angle, deflection, outlet, along, across) => new JetImpact(target)
        {
            ToScale = speed is null,
            Velocity = velocity,
            Diameter = Measured("d", 75),
            Speed = speed,
            Angle = angle,
            Deflection = deflection,
            OutletAngle = deflection is null ? outlet : null,
            NormalForce = target == JetTarget.Plate ? Measured("F_n", 1234) : null,
            ForceX = along,
            ForceY = across,
        });

    private static Gen<Diagram> Installation() => Gen.Select(
        Gen.Bool, Maybe("h_s", -12, 9), Maybe("h_d", 1, 200), Maybe("H_s", 1, 200), Maybe("p", 1, 900), Notes("d_s"), Notes("d_d"),
            Notes("Q"),
        Diagram (toScale, lift, delivery, total, gauge, suctionPipe, deliveryPipe, pump) => new Installation
        {
            ToScale = toScale,
            Lift = lift,
            Delivery = delivery,
            Static = total,
            SuctionGauge = gauge,
            DeliveryGauge = gauge,
            GaugeRise = gauge,
            SuctionPipe = suctionPipe,
            DeliveryPipe = deliveryPipe,
            Pump = pump,
        });

    private static Gen<Diagram> Indicator() => Gen.Select(
        Between(0, 8), Maybe("h_{as}", 0, 9), Maybe("h_{fs}", 0, 3), Between(2, 90), Maybe("h_{ad}", 0, 40), Maybe("h_{fd}", 0, 15),
            Gen.Int[0, 5],
        Diagram (hs, has, hfs, hd, had, hfd, form) => new IndicatorDiagram(
            new(Measured("h_s", hs), has, hfs), form == 0 ? null : new(Measured("h_d", hd), had, hfd),
            form % 2 == 0 ? Measured("H_a", 10.3) : null, Measured("L", 0.3), form != 1));

    private static Gen<Diagram> Plot() => Gen.Select(
        Gen.Select(Gen.Enum<SeriesStyle>(), Between(-0.3, 1).Array[2, 8], Gen.Bool).Array[1, 5], Between(-9, 9), Between(-9, 9),
            Gen.Int[0, 4],
        Diagram (series, xPower, yPower, form) => new Plot(
            new(Caption.Words("Discharge (m³/s)")), new(Caption.Words("Head (m)"), To: form == 0 ? Math.Pow(10, yPower) / 2 : null),
            [.. series.Select((each, n) => new Series(
                each.Item1,
                [.. each.Item2.Take(each.Item1 == SeriesStyle.Mark ? 1 : 8)
                    .Select((y, i) => ((i + n) * Math.Pow(10, xPower), y * Math.Pow(10, yPower)))],
                Caption.Words($"Series {n}")) { OnRightAxis = form == 1 && each.Item3 })])
        {
            Right = form == 1 ? new(Caption.Words("Efficiency (%)")) : null,
            IsSketch = form == 2,
        });
}
