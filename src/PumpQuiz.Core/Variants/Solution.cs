using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Variants;

/// <summary>A solution: a variant with the value of every step.</summary>
public sealed class Solution
{
    internal const int ShownFigures = 4;

    internal Solution(Variant variant, double[] values)
    {
        Variant = variant;
        Si = values;
    }

    public Variant Variant { get; }

    public Problem Problem => Variant.Problem;

    /// <summary>Each step's result at full precision, in the unit that it is reported in, with the figures to print.</summary>
    public IEnumerable<Value> Values => Problem.Method.Steps.Select(step => ValueOf(step.Target));

    /// <summary>Every variable's value in SI, by slot. Never written to.</summary>
    internal double[] Si { get; }

    /// <summary>The key of a number or count. Printed to its figures, it is marked correct.</summary>
    public Quantity KeyOf(Part part)
    {
        var key = Si[part.Variable!.Slot];
        if (Variant.Precision.ToleranceOf(part) is not { } tolerance)
        {
            return new Quantity(key, Unit.One);
        }

        var exact = Quantity.FromSi(key, part.Unit);
        var figures = Math.Max(ShownFigures, part.LeastFigures ?? 0);
        while (figures < 15 && Math.Abs(part.Unit.ToSi(Digits.Round(exact.Number, figures)) - key) > tolerance.MarginAround(key) / 10)
        {
            figures++;
        }

        return exact with { Figures = figures };
    }

    /// <summary>The right options: in order for ordering, by item for matching, and by letter for the other kinds.</summary>
    public ImmutableArray<LetteredOption> RightOptionsOf(Part part)
    {
        var shown = Variant.OptionsOf(part);
        var right = part.RightOptions(Si).Select(option => shown.First(lettered => lettered.Option == option));
        return [.. part.Kind == PartKind.MultipleChoice ? right.OrderBy(lettered => lettered.Letter) : right];
    }

    /// <summary>The right answer as a student would type it: "187.0 kW", "3", or "B, A, C".</summary>
    public string KeyText(Part part, DecimalMark mark = DecimalMark.Point) =>
        part.Variable is null ? string.Join(", ", RightOptionsOf(part).Select(option => option.Letter)) : KeyOf(part).ToText(mark);

    /// <summary>
    /// Whether honest rounding is sure of full marks. It is for every drawn variant, but a corrected formula can undo that.
    /// </summary>
    public bool IsFairToRounding()
    {
        using var budget = new EvaluationBudget(Problem.Text);
        return new FairnessCheck(Problem, Variant.Precision, []).Judge(Si) is null;
    }

    /// <summary>A given as it is printed, or a step's result as it is reported.</summary>
    internal Value ValueOf(Variable variable)
    {
        if (Variant.ValueOf(variable) is { } given)
        {
            return new Value(variable.Name, variable.Symbol, given.Quantity, given.Word);
        }

        var value = Quantity.FromSi(Si[variable.Slot], variable.Unit);
        var isShort = Digits.Round(value.Number, ShownFigures) == Digits.Clean(value.Number);
        return new Value(variable.Name, variable.Symbol,
            Problem.Parts.FirstOrDefault(part => part.Variable == variable) is { } asked
                ? KeyOf(asked)
                : value with { Figures = isShort ? null : ShownFigures });
    }
}
