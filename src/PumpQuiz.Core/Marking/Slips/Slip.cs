using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>One wrong way of working a problem, or of writing its answer down.</summary>
/// <param name="words">What was done, to follow "you": "left out g". For a named mistake, the author's text.</param>
/// <param name="weight">How common it is, against 1 for an ordinary slip.</param>
internal sealed class Slip(CauseKind kind, string words, double weight)
{
    public CauseKind Kind => kind;

    public string Words => words;

    public double Weight => weight;

    /// <summary>The title of the step where it happens, if it happens in one.</summary>
    public string? Step { get; init; }

    public SourceText? Say { get; init; }

    /// <summary>The steps to rework over the key's values; none for a slip in writing the answer down.</summary>
    public ImmutableArray<Step> Route { get; init; } = [];
}

/// <summary>A slip with the one step that it changes, before the steps that follow are added.</summary>
internal sealed record StepSlip(CauseKind Kind, string Words, double Weight, Step Step);

/// <summary>A slip with what stands in a formula's place after it.</summary>
internal sealed record FormulaSlip(CauseKind Kind, string Words, double Weight, Expression Formula);

/// <summary>A slip with the factor that it puts a variable out by.</summary>
internal sealed record ScaleSlip(CauseKind Kind, double Factor, string Words, double Weight);
