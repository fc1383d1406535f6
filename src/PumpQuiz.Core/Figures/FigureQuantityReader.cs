using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems.Reading;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Figures;

/// <summary>Reads the quantities of one figure. Each is a formula, or { value, symbol }.</summary>
internal sealed class FigureQuantityReader(ProblemScope scope)
{
    internal static readonly string[] Keys = ["value", "symbol"];

    private const int MostNotes = 4;

    public ProblemScope Scope => scope;

    public Diagnostics Diagnostics => scope.Diagnostics;

    public HashSet<Variable> Used { get; } = [];

    /// <summary>Whether a quantity was lost to a reported fault, so that its absence needs no second message.</summary>
    public bool LostOne { get; private set; }

    /// <param name="symbol">Stands for a formula, unless the author gives another; a name has its own.</param>
    public FigureQuantity? Read(Node? node, Dimension? wanted, string symbol, bool columns = false)
    {
        if (node is null)
        {
            return null;
        }

        var fields = node is MapNode ? new Fields(node, "a quantity in a figure", Diagnostics, Keys) : null;
        var text = fields is null ? node.AsText("a quantity in a figure", Diagnostics) : fields.RequiredText("value");
        if (text is null || scope.Formula(text, wanted, columns) is not { } formula || !HasItsAngleUnit(formula, wanted, text))
        {
            LostOne = true;
            return null;
        }

        Used.UnionWith(formula.Variables().SelectMany(variable => variable.Cells.Add(variable)));
        var dimension = wanted ?? DimensionCheck.Of(formula);
        var unit = formula.Pieces()
            .Select(piece => piece switch { Name name => name.Variable.Unit, Literal literal => literal.Quantity.Unit, _ => null })
            .FirstOrDefault(candidate => candidate?.Dimension == dimension && candidate.Symbol != "%");
        return new FigureQuantity(
            formula, new(fields?.Text("symbol")?.Value ?? (formula as Name)?.Variable.Symbol ?? symbol),
            dimension == FigureDimensions.Angle ? Unit.Of("deg") : unit ?? scope.Units.WorkingUnitOf(dimension),
            formula.Variables().Any(variable => scope.Method.StepOf(variable.Cells.FirstOrDefault() ?? variable) is not null));
    }

    /// <summary>Quantities of any dimension, which have no symbol but their own.</summary>
    public FigureQuantity?[] Notes(IReadOnlyList<Node> nodes)
    {
        if (nodes.Count > MostNotes)
        {
            Diagnostics.Error(nodes[MostNotes].Place, $"there is room for {MostNotes} quantities here",
                "Leave the others to the statement.");
        }

        return [.. nodes.Take(MostNotes).Select(node =>
        {
            var term = Read(node, null, "");
            if (term?.Symbol.Tex == "")
            {
                Diagnostics.Error(node.Place, "this formula has no symbol to print",
                    "Name a given or a result, or write { value: …, symbol: … }.");
            }

            return term;
        })];
    }

    // Equations may drop radians, so the dimension check alone would read 'vane: 30' as 30 rad.
    private bool HasItsAngleUnit(Expression formula, Dimension? wanted, SourceText text)
    {
        var plain = wanted == FigureDimensions.Angle && DimensionCheck.Of(formula) != FigureDimensions.Angle
            && !DimensionCheck.IsZero(formula);
        if (plain)
        {
            Diagnostics.Error(text.Place, "this gives a plain number where an angle is needed", "Give an angle its unit, as in 30 deg.");
        }

        return !plain;
    }
}
