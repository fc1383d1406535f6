using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>One wrong way of working a problem, or of writing its answer down.</summary>
/// <param name="weight">How common it is, against 1 for an ordinary slip.</param>
internal sealed class Slip(CauseKind kind, SlipWords words, double weight)
{
    public CauseKind Kind => kind;

    public SlipWords Words => words;

    public double Weight => weight;

    /// <summary>The step where it happens, if it happens in one.</summary>
    public Step? Place { get; init; }

    /// <summary>The title of that step. A named mistake has one only where the author labelled the step.</summary>
    public string? Step => Say is null ? Place?.Title : Place?.Written.Label?.Value;

    /// <summary>For a named mistake, the author's words.</summary>
    public SourceText? Say { get; init; }

    /// <summary>It is made in several steps of like form, of which <see cref="Place"/> is the first.</summary>
    public bool IsHabit { get; init; }

    /// <summary>It says little, so it is not named where a plainer slip gives the same value.</summary>
    public bool IsVague { get => field || IsHabit; init; }

    /// <summary>The steps to rework over the key's values; none for a slip in writing the answer down.</summary>
    public ImmutableArray<Step> Route { get; init; } = [];

    /// <summary>A slip in writing the answer down may stand for one anywhere behind it.</summary>
    public bool MayChange(ImmutableArray<Variable> values) => Route.IsEmpty || Route.Any(step => values.Contains(step.Target));
}

/// <summary>A slip with the one step that it changes, before the steps that follow are added.</summary>
internal sealed record StepSlip(CauseKind Kind, SlipWords Words, double Weight, Step Step)
{
    /// <inheritdoc cref="FormulaSlip.Habit"/>
    public string? Habit { get; init; }
}

/// <summary>A slip with what stands in a formula's place after it.</summary>
internal sealed record FormulaSlip(CauseKind Kind, SlipWords Words, double Weight, Expression Formula)
{
    /// <summary>Equal for the same slip in formulas of like form, as in each √(2gH) of a problem.</summary>
    public string? Habit { get; init; }
}

/// <summary>A slip with what it makes of a variable.</summary>
internal sealed record ValueSlip(CauseKind Kind, SlipWords Words, double Weight, Func<Name, Expression> Instead);

/// <summary>A slip with what it makes of a value that was worked out rightly.</summary>
internal readonly record struct AnswerSlip(Slip Slip, Func<double, double> Written);
