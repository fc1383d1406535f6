using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures.Plots;
using PumpQuiz.Documents.Figures.Sketching;

namespace PumpQuiz.Documents.Figures;

internal static class FigureRenderer
{
    /// <summary>Draws any diagram but a <see cref="Picture"/>, which is placed as it is. The result is at most 440 pt wide.</summary>
    public static Drawing Draw(Diagram diagram) => Draw(diagram, FigureStyle.Default);

    public static Drawing Draw(Diagram diagram, FigureStyle style) => diagram switch
    {
        VelocityTriangles triangles => TrianglesDrawing.Of(triangles, new Canvas(style)),
        JetImpact jet => JetDrawing.Of(jet, new Canvas(style)),
        Installation installation => InstallationDrawing.Of(installation, new Canvas(style)),
        IndicatorDiagram indicator => IndicatorDrawing.Of(indicator, new Canvas(style)),
        Plot plot => PlotDrawing.Of(plot, new Canvas(style)),
        _ => throw new ArgumentException($"A {diagram.GetType().Name} is not made of lines.", nameof(diagram)),
    };
}
