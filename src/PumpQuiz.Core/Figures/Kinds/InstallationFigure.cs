using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Figures.Kinds;

internal sealed class InstallationFigure(Fields fields, TermReader terms) : FigureKind
{
    public static readonly string[] Keys =
    [
        "lift", "submergence", "delivery", "static", "suction-gauge", "delivery-gauge", "gauge-rise", "sump", "suction-pipe", "pump",
        "delivery-pipe",
    ];

    private readonly Term? lift = terms.Read(fields["lift"], Sizes.Length, "h_s");
    private readonly Term? submergence = terms.Read(fields["submergence"], Sizes.Length, "h_s");
    private readonly Term? delivery = terms.Read(fields["delivery"], Sizes.Length, "h_d");
    private readonly Term? staticHead = terms.Read(fields["static"], Sizes.Length, "H_s");
    private readonly Term? suctionGauge = terms.Read(fields["suction-gauge"], null, "p_s");
    private readonly Term? deliveryGauge = terms.Read(fields["delivery-gauge"], null, "p_d");
    private readonly Term? gaugeRise = terms.Read(fields["gauge-rise"], Sizes.Length, @"\Delta z");
    private readonly Term?[] sump = terms.Notes(fields.List("sump"));
    private readonly Term?[] suctionPipe = terms.Notes(fields.List("suction-pipe"));
    private readonly Term?[] pump = terms.Notes(fields.List("pump"));
    private readonly Term?[] deliveryPipe = terms.Notes(fields.List("delivery-pipe"));

    public static FigureKind Read(Fields fields, TermReader terms)
    {
        if (fields["lift"] is not null && fields["submergence"] is { } both)
        {
            terms.Diagnostics.Error(both.Place, "the sump cannot be both below and above the pump", "Keep 'lift' or 'submergence'.");
        }

        return new InstallationFigure(fields, terms);
    }

    public override Diagram Draw(View view) => new Installation
    {
        ToScale = !view.IsSheet,
        Lift = view.Measure(lift),
        Submergence = view.Measure(submergence),
        Delivery = view.Measure(delivery),
        Static = view.Measure(staticHead),
        SuctionGauge = view.Measure(suctionGauge),
        DeliveryGauge = view.Measure(deliveryGauge),
        GaugeRise = view.Measure(gaugeRise),
        Sump = view.Measures(sump),
        SuctionPipe = view.Measures(suctionPipe),
        Pump = view.Measures(pump),
        DeliveryPipe = view.Measures(deliveryPipe),
    };
}
