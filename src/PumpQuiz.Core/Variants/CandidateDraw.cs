using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Variants;

/// <summary>One draw of a problem's givens, not yet known to be usable.</summary>
internal sealed class CandidateDraw
{
    private readonly Problem problem;
    private readonly GivenValue[] drawn;

    /// <param name="settings">Givens that are fixed and not drawn.</param>
    public CandidateDraw(Problem problem, Dice dice, int attempt, IReadOnlyDictionary<Variable, GivenValue>? settings = null)
    {
        this.problem = problem;
        drawn = new GivenValue[problem.Givens.Length];
        Values = problem.BlankValues();
        EvaluationBudget.Spend(problem.TermsOfADraw);
        for (var i = 0; i < drawn.Length; i++)
        {
            var given = problem.Givens[i];
            drawn[i] = (settings is null ? null : given.SetBy(settings, problem.Givens, Values))
                ?? given.Pick(given.Count == 1 ? 0 : dice.Roll(given.Lot, attempt, given.Count), Values);
            Values[given.Variable.Slot] = drawn[i].Si;
        }
    }

    /// <summary>The givens' values and, after <see cref="Solve"/>, the steps'.</summary>
    public double[] Values { get; }

    /// <summary>Whether every step and part got a value, whatever 'require' says.</summary>
    public bool IsSolved { get; private set; }

    public IReadOnlyList<GivenValue> Drawn => drawn;

    /// <summary>Equal for two draws that give the student the same numbers to work with.</summary>
    public static ulong Fingerprint(Problem problem, double[] values) => problem.Givens
        .Where(given => problem.Needed.Contains(given.Variable))
        .Aggregate(0UL, (hash, given) => Dice.Mix(hash ^ BitConverter.DoubleToUInt64Bits(values[given.Variable.Slot])));

    /// <summary>Solves it and returns every broken requirement, or else the step that has no value.</summary>
    public List<Rejection> Solve()
    {
        var failure = Rejection.OfSolving(problem, Values);
        IsSolved = failure is null;
        List<Rejection> rejections = [];
        foreach (var requirement in problem.Requirements)
        {
            // A condition with no value is put down to the step that failed, where one did.
            var holds = requirement.Condition.Evaluate(Values);
            if (holds == 0 || (IsSolved && holds != 1))
            {
                rejections.Add(new Rejection(RejectionKind.Requirement, requirement.Text,
                    $"the condition '{requirement.Text}' does not hold"));
            }
        }

        return rejections.Count == 0 && failure is not null ? [failure] : rejections;
    }

    /// <summary>Solves it and returns why it cannot be issued; nothing where it can.</summary>
    public List<Rejection> Judge(FairnessCheck fairness) =>
        Solve() is { Count: > 0 } rejections ? rejections : fairness.Judge(Values) is { } unfair ? [unfair] : [];

    /// <param name="dice">Shuffles the options.</param>
    public Solution ToSolution(Dice dice, Precision precision) =>
        new(new Variant(problem, [.. drawn], [.. problem.Parts.Select(part => Order(part, dice))], precision), Values);

    private static ImmutableArray<int> Order(Part part, Dice dice)
    {
        ImmutableArray<int> written = [.. Enumerable.Range(0, part.Options.Length)];
        if (!part.Shuffles)
        {
            return written;
        }

        // Ordering and matching are never printed already solved.
        var solved = part.Kind == PartKind.Ordering ? part.Options.Length : part.Items.Length;
        return Enumerable.Range(0, int.MaxValue).Select(attempt => dice.Shuffle(part.Name, attempt, written.Length))
            .First(order => solved == 0 || !order[..solved].SequenceEqual(written[..solved]));
    }
}
