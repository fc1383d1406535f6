using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Figures.Kinds;

internal sealed class IndicatorFigure(Fields fields, FigureQuantityReader terms) : FigureKind
{
    public static readonly string[] Keys = ["suction", "delivery", "atmosphere", "stroke"];
    public static readonly string[] StrokeKeys = ["head", "acceleration", "friction"];

    private readonly StrokeTerms? suction = ReadStroke(fields["suction"], 's', terms);
    private readonly StrokeTerms? delivery = ReadStroke(fields["delivery"], 'd', terms);
    private readonly FigureQuantity? atmosphere = terms.Read(fields["atmosphere"], FigureDimensions.Length, @"H_{\mathrm{atm}}");
    private readonly FigureQuantity? length = terms.Read(fields["stroke"], FigureDimensions.Length, "L");

    public static FigureKind Read(Fields fields, FigureQuantityReader terms)
    {
        if ((fields["suction"] ?? fields["delivery"]) is null)
        {
            terms.Diagnostics.Error(fields.Place, "an indicator diagram needs 'suction' or 'delivery'",
                "Add one, such as suction: { head: hs }.");
        }

        return new IndicatorFigure(fields, terms);
    }

    public override Diagram Draw(FigureView view)
    {
        PistonStroke? Stroke(StrokeTerms? stroke) =>
            view.Measure(stroke?.Head) is { } head ? new(head, view.Measure(stroke!.Acceleration), view.Measure(stroke.Friction)) : null;
        return new IndicatorDiagram(Stroke(suction), Stroke(delivery), view.Measure(atmosphere), view.Measure(length),
            ToScale: !view.IsSheet);
    }

    private static StrokeTerms? ReadStroke(Node? node, char letter, FigureQuantityReader terms)
    {
        if (node is null)
        {
            return null;
        }

        var stroke = new Fields(node, "a stroke", terms.Diagnostics, StrokeKeys);
        return new(
            terms.Read(stroke.Required("head"), FigureDimensions.Length, $"h_{letter}"),
            terms.Read(stroke["acceleration"], FigureDimensions.Length, $"h_{{a{letter}}}"),
            terms.Read(stroke["friction"], FigureDimensions.Length, $"h_{{f{letter}}}"));
    }

    private sealed record StrokeTerms(FigureQuantity? Head, FigureQuantity? Acceleration, FigureQuantity? Friction);
}
