using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Figures;

/// <summary>
/// A variant as one page may see it. A sheet sees only the givens that it states and the author's constants:
/// even a formula of those may be what the student is asked for.
/// </summary>
internal sealed record FigureView(Solution Solution, FigurePage Page, DecimalMark Mark)
{
    public bool IsSheet => Page == FigurePage.Sheet;

    /// <summary>Whether every value is kept back, as for a variant that is not the student's own.</summary>
    public bool SymbolsOnly { get; init; }

    /// <summary>The term's size, or null where the page keeps it back or it has none.</summary>
    public double? Si(FigureQuantity? term) => term is not null && Shows(term) ? term.In(Solution) : null;

    public Measure? Measure(FigureQuantity? term)
    {
        if (term is null || Si(term) is not { } si)
        {
            return term is null ? null : new Measure(term.Symbol);
        }

        var quantity = term.Variable is { } variable ? Solution.ValueOf(variable).Quantity : null;
        return new Measure(term.Symbol, si,
            new((quantity ?? new(Digits.Round(term.Unit.FromSi(si), Solution.ShownFigures), term.Unit)).ToTex(Mark)));
    }

    public Measure[] Measures(IEnumerable<FigureQuantity?> terms) => [.. terms.Select(Measure).OfType<Measure>()];

    /// <summary>A name's value as TeX, or its symbol where the page keeps the value back.</summary>
    public string Tex(Variable variable)
    {
        if (!Shows(variable))
        {
            return variable.Symbol;
        }

        var value = Solution.ValueOf(variable);
        return value.Quantity?.ToTex(Mark) ?? Caption.Words(value.ToText()).Tex;
    }

    /// <summary>A name's value as plain text, or the name itself where the page keeps the value back.</summary>
    public string Text(Variable variable) => variable.IsWord || Shows(variable) ? Solution.ValueOf(variable).ToText(Mark) : variable.Name;

    public bool Shows(Variable variable) => !SymbolsOnly && (!IsSheet || IsStated(variable));

    private bool Shows(FigureQuantity term) =>
        term.Variable is { } variable ? Shows(variable) : !SymbolsOnly && (!IsSheet || !term.Formula.Variables().Any());

    private bool IsStated(Variable variable) =>
        Solution.Variant.ValueOf(variable) is not null && !Solution.Problem.Withheld.Contains(variable)
        && (Solution.Problem.Printed.Contains(variable) || Solution.Problem.IsUnstated(variable));
}
