using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Figures.Kinds;

/// <summary>An axis as the author declares it. Its unit sets the dimension of everything plotted along it.</summary>
internal sealed record PlotAxis(LabelText? Label, Unit Unit, FigureQuantity? From, FigureQuantity? To)
{
    public static readonly string[] Keys = ["label", "unit", "from", "to"];
    public static readonly string[] XKeys = [.. Keys, "name"];

    /// <returns>Null after reporting a unit that cannot be read.</returns>
    public static PlotAxis? Read(Fields fields, FigureQuantityReader terms)
    {
        var label = LabelText.Read(fields.RequiredText("label"), terms.Scope);
        var unit = fields.Text("unit") is { } text ? Quantity.ReadUnit(text, terms.Diagnostics) : Unit.One;
        return unit is null ? null
            : new(label, unit, terms.Read(fields["from"], unit.Dimension, ""), terms.Read(fields["to"], unit.Dimension, ""));
    }

    public Axis Draw(PlotView plot)
    {
        var unit = Unit.Tex == "" || plot.View.SymbolsOnly ? "" : $@"\ ({Unit.Tex})";
        double? End(FigureQuantity? end) => plot.Si(end) is { } si ? Unit.FromSi(si) : null;
        return new(new(Label?.In(plot.View).Tex + unit), End(From), End(To));
    }
}

/// <summary>A view for plotting, which places what it does not label.</summary>
/// <param name="PlacesSolved">Whether results of steps may be given a position.</param>
internal sealed record PlotView(FigureView View, bool PlacesSolved)
{
    public double? Si(FigureQuantity? term) => term is not null && (PlacesSolved || !term.IsSolved) ? term.In(View.Solution) : null;
}
