using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Figures.Kinds;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Figures;

public enum FigurePage
{
    Sheet,
    Solution,
}

/// <summary>A figure as a problem declares it.</summary>
public sealed class Figure
{
    private readonly FigureKind kind;
    private readonly FigurePage? onlyOn;

    internal Figure(FigureKind kind, FigurePage? onlyOn, Place place, IReadOnlySet<Variable> uses)
    {
        this.kind = kind;
        this.onlyOn = onlyOn;
        Place = place;
        Uses = uses;
    }

    public Place Place { get; }

    /// <summary>The names in its formulas.</summary>
    internal IReadOnlySet<Variable> Uses { get; }

    /// <summary>Every picture that it can show, whichever variant is drawn.</summary>
    internal IEnumerable<Picture> Pictures => (kind as PictureFigure)?.Pictures ?? [];

    /// <summary>What the figure shows of one variant on one page, or null where it has no place there.</summary>
    public Diagram? For(Solution solution, FigurePage page, DecimalMark mark = DecimalMark.Point) =>
        onlyOn is null || onlyOn == page ? kind.Draw(new FigureView(solution, page, mark)) : null;

    /// <summary>Why the solution's figure cannot be drawn as declared for this variant.</summary>
    internal IEnumerable<Diagnostic> Faults(Solution solution) =>
        onlyOn == FigurePage.Sheet ? [] : kind.Faults(new FigureView(solution, FigurePage.Solution, DecimalMark.Point));
}

internal abstract class FigureKind
{
    public abstract Diagram? Draw(FigureView view);

    public virtual IEnumerable<Diagnostic> Faults(FigureView view) => [];
}
