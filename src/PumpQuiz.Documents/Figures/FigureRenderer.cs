using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures.Plots;

namespace PumpQuiz.Documents.Figures;

internal static class FigureRenderer
{
    /// <summary>Draws any diagram but a <see cref="Picture"/>, which is placed as it is. The result is at most 440 pt wide.</summary>
    public static Drawing Draw(Diagram diagram) => diagram switch
    {
        VelocityTriangles triangles => TrianglesDrawing.Of(triangles),
        JetImpact jet => JetDrawing.Of(jet),
        Installation installation => InstallationDrawing.Of(installation),
        IndicatorDiagram indicator => IndicatorDrawing.Of(indicator),
        Plot plot => PlotDrawing.Of(plot),
        _ => throw new ArgumentException($"A {diagram.GetType().Name} is not made of lines.", nameof(diagram)),
    };
}
