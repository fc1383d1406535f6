using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Marking.Slips;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Problems;

/// <summary>A checked, compiled problem. It never changes and is safe on any thread.</summary>
public sealed class Problem
{
    private readonly Lazy<FairnessCheck> fairness;
    private readonly Lazy<RoundingAnalysis> honestWork;
    private readonly Lazy<SlipCatalogue> slips;
    private readonly Lazy<FollowThrough> followThrough;

    internal Problem()
    {
        fairness = new(() => PrecisionCalibration.Of(this));
        honestWork = new(() => new RoundingAnalysis(this));
        slips = new(() => new SlipCatalogue(this, given => given.Unit));
        followThrough = new(() => new FollowThrough(this));
    }

    public string Id { get; internal init; } = "";

    public string Title { get; internal init; } = "";

    public ImmutableArray<string> Tags { get; internal init; }

    /// <summary>1 for direct use of a law, 2 for a few linked steps, 3 for a long or implicit problem.</summary>
    public int? Level { get; internal init; }

    /// <summary>The statement: Markdown with $TeX$ and {{ givens }}, as are prompts, options, notes and hints.</summary>
    public SourceText Text { get; internal init; } = null!;

    public ImmutableArray<Part> Parts { get; internal init; }

    public ImmutableArray<SourceText> Hints { get; internal init; }

    /// <summary>What the author says to a student who makes each named mistake.</summary>
    public IEnumerable<SourceText> MistakeTexts => Mistakes.Select(mistake => mistake.Say);

    public ImmutableArray<Figure> Figures { get; internal init; }

    /// <summary>The laws that its formulas call, as heading and formula. With its own text they are all that it is made from.</summary>
    public ImmutableSortedDictionary<string, string> Laws { get; internal init; } = ImmutableSortedDictionary<string, string>.Empty;

    /// <summary>False for a concept question, which has no calculation.</summary>
    public bool IsNumeric => !Method.Steps.IsEmpty;

    public double Marks => Parts.Sum(part => part.Marks);

    internal Place Place => Text.Place with { Line = 0, Column = 0, LineText = null };

    internal ImmutableArray<Variable> Variables { get; init; }

    internal ImmutableArray<Given> Givens { get; init; }

    internal ImmutableArray<GivenTable> Tables { get; init; }

    /// <summary>The givens that the statement, a prompt, an option or a table prints.</summary>
    internal IReadOnlySet<Variable> Printed { get; init; } = null!;

    /// <summary>Every variable that some answer depends on.</summary>
    internal IReadOnlySet<Variable> Needed { get; init; } = null!;

    internal StepGraph Method { get; init; } = null!;

    internal ImmutableArray<Requirement> Requirements { get; init; }

    internal ImmutableArray<Mistake> Mistakes { get; init; }

    internal ImmutableArray<Example> Examples { get; init; }

    internal UnitSystem Units { get; init; } = UnitSystem.SI;

    /// <summary>The tolerance of parts that state none, before any is widened.</summary>
    internal Tolerance UsualTolerance { get; init; }

    /// <summary>What a draw costs besides its steps; see <see cref="EvaluationBudget"/>.</summary>
    internal int TermsOfADraw =>
        field > 0 ? field : field = (20 * Givens.Length) + Givens.OfType<ComputedGiven>().Select(given => given.Formula)
        .Concat(Requirements.Select(requirement => requirement.Condition))
        .Concat(Parts.SelectMany(part => part.Options).Select(option => option.When).OfType<Expression>())
        .Sum(formula => formula.Pieces().Count);

    internal FairnessCheck Fairness => fairness.Value;

    internal RoundingAnalysis HonestWork => honestWork.Value;

    internal SlipCatalogue Slips => slips.Value;

    internal FollowThrough FollowThrough => followThrough.Value;

    /// <summary>An array with a slot for each variable, empty but for pi.</summary>
    internal double[] BlankValues()
    {
        var values = new double[Variables.Length];
        Array.Fill(values, double.NaN);
        values[0] = Math.PI;
        return values;
    }
}

internal sealed record Requirement(Expression Condition, SourceText Text);

/// <summary>A slip that the author named.</summary>
/// <param name="Route">The steps to rework, over the key's values, to get what a student who makes it gets.</param>
internal sealed record Mistake(SourceText Say, Step First, ImmutableArray<Step> Route);

/// <summary>The author's own test of a problem.</summary>
internal sealed record Example(SourceText Start, IReadOnlyDictionary<Variable, GivenValue> Givens, ImmutableArray<Entry> Answers);

internal sealed record GivenTable(SourceText? Caption, ImmutableArray<(SourceText Heading, Variable Column)> Columns);
