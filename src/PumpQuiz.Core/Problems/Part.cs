using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems;

/// <summary>The type of answer that a part takes.</summary>
public enum PartKind
{
    /// <summary>A quantity, marked within a tolerance.</summary>
    Number,

    /// <summary>A whole number, marked exactly.</summary>
    Count,

    /// <summary>One of the options.</summary>
    Choice,

    /// <summary>All of the options that apply.</summary>
    MultipleChoice,

    /// <summary>Every option, in order.</summary>
    Ordering,

    /// <summary>An option for each numbered item.</summary>
    Matching,
}

/// <summary>A part of a question: one thing that a problem asks for.</summary>
public sealed class Part
{
    internal Part(SourceText key, int index, PartKind kind, double marks)
    {
        Key = key;
        Index = index;
        Kind = kind;
        Marks = marks;
    }

    public string Name => Key.Value;

    /// <summary>Its position in the problem, from 0.</summary>
    public int Index { get; }

    public PartKind Kind { get; }

    public double Marks { get; }

    /// <summary>For a number or count, what to find ("the jet velocity"); for the other kinds, a question or instruction, if any.</summary>
    public SourceText? Prompt { get; internal init; }

    /// <summary>Where the author wrote no prompt, the label of its step, which each language makes into one.</summary>
    internal SourceText? StepName { get; init; }

    /// <summary>The TeX symbol of a number or count.</summary>
    public string? Symbol => Variable?.Symbol;

    /// <summary>The unit printed beside the box.</summary>
    public Unit Unit { get; internal init; } = Unit.One;

    /// <summary>What a count counts, such as "pumps".</summary>
    public string? Noun { get; internal init; }

    /// <summary>The fewest significant figures that an answer may have, where they are counted.</summary>
    public int? LeastFigures { get; internal init; }

    /// <summary>In the author's order. Students see them in their variant's order.</summary>
    public ImmutableArray<Option> Options { get; internal init; } = [];

    /// <summary>For matching, the numbered items. Item i goes with <see cref="Options"/>[i].</summary>
    public ImmutableArray<SourceText> Items { get; internal init; } = [];

    internal SourceText Key { get; }

    internal Variable? Variable { get; init; }

    internal Tolerance? StatedTolerance { get; init; }

    internal bool Shuffles { get; init; }

    /// <summary>
    /// For a plain number that is defined in stated units, such as specific speed, the units that students write after it.
    /// </summary>
    internal ImmutableArray<Unit> NominalUnits { get; init; } = [];

    /// <summary>The variables that its key is read from.</summary>
    internal IEnumerable<Variable> Inputs => Variable is null ? Options.SelectMany(option => option.When?.Variables() ?? []) : [Variable];

    /// <summary>The options that make the right answer for these values, in the right order.</summary>
    internal ImmutableArray<Option> RightOptions(double[] values) => Kind switch
    {
        PartKind.Ordering => Options,
        PartKind.Matching => Options[..Items.Length],
        _ => [.. Options.Where(option => option.When?.Evaluate(values) == 1)],
    };
}

/// <summary>An answer option of a choice, an ordering or a matching.</summary>
public sealed class Option
{
    internal Option(SourceText text, SourceText? why, Expression? when)
    {
        Text = text;
        Why = why;
        When = when;
    }

    public SourceText Text { get; }

    /// <summary>Why it is right, wrong or placed where it is; for the worked solution.</summary>
    public SourceText? Why { get; }

    internal Expression? When { get; }
}
