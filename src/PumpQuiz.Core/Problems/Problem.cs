using System.Collections.Concurrent;
using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems;

/// <summary>A checked, compiled problem. It never changes and is safe on any thread.</summary>
public sealed class Problem
{
    private readonly ConcurrentDictionary<Type, object> derived = new();

    internal Problem()
    {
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

    /// <summary>
    /// The givens and results that students must look up or choose. The sheet leaves them out, and the solution shows them.
    /// </summary>
    internal IReadOnlySet<Variable> Withheld { get; init; } = null!;

    internal ProblemRules Rules { get; init; }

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

    /// <summary>What a later stage works out from the problem, such as its fair precision. Each type is made once and kept.</summary>
    internal T Derived<T>(Func<Problem, T> make)
        where T : class
    {
        static Lazy<T> Later(Type type, (Problem Problem, Func<Problem, T> Make) with) => new(() => with.Make(with.Problem));
        return ((Lazy<T>)derived.GetOrAdd(typeof(T), Later, (this, make))).Value;
    }

    /// <summary>Warnings about one solved variant that only <see cref="ProblemRules.Released"/> can have issued.</summary>
    internal IEnumerable<Diagnostic> DoubtsAbout(double[] values) => Rules != ProblemRules.Released ? [] :
        from step in Method.Steps
        where step.Written.Equation.Pieces().Any(piece => piece is Call call && call.HasTwoAnswers(values))
        select ReleasedKeys.Warning(Diagnostic.Error(step.Written.Text.Place,
            $"for some students the table gives two values of {step.Target}, and the key is the first", "Accept the other by hand."));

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
/// <param name="Tolerance">The share by which its answers may be out, for those that were published rounded.</param>
internal sealed record Example(SourceText Start, IReadOnlyDictionary<Variable, GivenValue> Givens, ImmutableArray<Entry> Answers,
    Tolerance? Tolerance);

internal sealed record GivenTable(SourceText? Caption, ImmutableArray<(SourceText Heading, Variable Column)> Columns);
