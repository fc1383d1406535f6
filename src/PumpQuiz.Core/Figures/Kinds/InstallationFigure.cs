using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Figures.Kinds;

internal sealed class InstallationFigure(Fields fields, FigureQuantityReader terms) : FigureKind
{
    public static readonly string[] Keys =
    [
        "lift", "submergence", "delivery", "static", "suction-gauge", "delivery-gauge", "gauge-rise", "sump", "suction-pipe", "pump",
        "delivery-pipe",
    ];

    private readonly FigureQuantity? lift = terms.Read(fields["lift"], FigureDimensions.Length, "h_s");
    private readonly FigureQuantity? submergence = terms.Read(fields["submergence"], FigureDimensions.Length, "h_s");
    private readonly FigureQuantity? delivery = terms.Read(fields["delivery"], FigureDimensions.Length, "h_d");
    private readonly FigureQuantity? staticHead = terms.Read(fields["static"], FigureDimensions.Length, "H_s");
    private readonly FigureQuantity? suctionGauge = terms.Read(fields["suction-gauge"], null, "p_s");
    private readonly FigureQuantity? deliveryGauge = terms.Read(fields["delivery-gauge"], null, "p_d");
    private readonly FigureQuantity? gaugeRise = terms.Read(fields["gauge-rise"], FigureDimensions.Length, @"\Delta z");
    private readonly FigureQuantity?[] sump = terms.Notes(fields.List("sump"));
    private readonly FigureQuantity?[] suctionPipe = terms.Notes(fields.List("suction-pipe"));
    private readonly FigureQuantity?[] pump = terms.Notes(fields.List("pump"));
    private readonly FigureQuantity?[] deliveryPipe = terms.Notes(fields.List("delivery-pipe"));

    public static FigureKind Read(Fields fields, FigureQuantityReader terms)
    {
        if (fields["lift"] is not null && fields["submergence"] is { } both)
        {
            terms.Diagnostics.Error(both.Place, "the sump cannot be both below and above the pump", "Keep 'lift' or 'submergence'.");
        }

        return new InstallationFigure(fields, terms);
    }

    public override Diagram Draw(FigureView view) => new Installation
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
