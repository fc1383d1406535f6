namespace PumpQuiz.Core.Figures.Diagrams;

/// <summary>A pump with its pipes. The sump and the delivery tank appear where a height reaches them.</summary>
public sealed record Installation : Diagram
{
    /// <summary>Whether the heights keep their proportions, as far as the smaller stays legible.</summary>
    public bool ToScale { get; init; }

    /// <summary>Height of the pump above the sump's surface; negative for a flooded suction.</summary>
    public Measure? Lift { get; init; }

    /// <summary>Height of the sump's surface above the pump.</summary>
    public Measure? Submergence { get; init; }

    /// <summary>Height of the delivery tank's surface above the pump.</summary>
    public Measure? Delivery { get; init; }

    /// <summary>Height of the delivery tank's surface above the sump's.</summary>
    public Measure? Static { get; init; }

    public Measure? SuctionGauge { get; init; }

    public Measure? DeliveryGauge { get; init; }

    /// <summary>Height of the delivery gauge above the suction gauge.</summary>
    public Measure? GaugeRise { get; init; }

    public IReadOnlyList<Measure> Sump { get; init; } = [];

    public IReadOnlyList<Measure> SuctionPipe { get; init; } = [];

    public IReadOnlyList<Measure> Pump { get; init; } = [];

    public IReadOnlyList<Measure> DeliveryPipe { get; init; } = [];
}
