using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Working;

/// <summary>
/// A worked solution, as a lecturer writes it out. Parts with options are not in it: their reasons stand with the options.
/// </summary>
public sealed record WorkedSolution(ImmutableArray<WorkedStep> Steps)
{
    public static WorkedSolution Of(Solution solution, DecimalMark mark = DecimalMark.Point) => Of(solution, mark, Language.English);

    internal static WorkedSolution Of(Solution solution, DecimalMark mark, Language language)
    {
        using var budget = new EvaluationBudget(solution.Problem.Text);
        return new(new WorkedSolutionWriter(solution, mark, language).Write());
    }
}

/// <param name="Label">The author's Markdown, as is the note.</param>
/// <param name="Answers">The part that this step's result answers, if any.</param>
public sealed record WorkedStep(SourceText? Label, SourceText? Note, ImmutableArray<WorkedLine> Lines, Part? Answers);

public enum LineKind
{
    /// <summary>A value restated in the unit that the next formula needs.</summary>
    Conversion,

    /// <summary>An equation in symbols, or with only its unknown left as a symbol.</summary>
    Law,

    /// <summary>The unknown, its formula, the formula with numbers, and the result with its unit.</summary>
    Calculation,

    /// <summary>A sentence of Markdown with $TeX$; it has one side.</summary>
    Remark,
}

/// <param name="Sides">TeX to be joined by equals signs, where the line may break.</param>
public sealed record WorkedLine(LineKind Kind, ImmutableArray<string> Sides);
