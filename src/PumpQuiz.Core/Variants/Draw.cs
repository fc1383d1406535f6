using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Problems.Reading;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Variants;

/// <summary>Draws single variants. <see cref="ClassDraw"/> draws a class's, keeping them apart.</summary>
public static class Draw
{
    internal const int MostAttempts = 20_000;
    private const int MostAttemptsWithSettings = 3000;

    /// <summary>A variant that meets 'require' and is fair to mark.</summary>
    /// <exception cref="BadInputException">The problem has none.</exception>
    public static Solution Fair(Problem problem, string seed)
    {
        using var budget = new EvaluationBudget(problem.Text);
        var dice = new Dice(seed, "", problem.Id);
        Dictionary<Rejection, int> counts = [];
        for (var attempt = 0; attempt < MostAttempts; attempt++)
        {
            var candidate = new CandidateDraw(problem, dice, attempt);
            if (!Count(candidate.Judge(problem.Fairness), counts))
            {
                return candidate.ToSolution(dice, problem.Fairness.Precision);
            }
        }

        throw new BadInputException([Rejection.NoVariant(problem, counts, MostAttempts)]);
    }

    /// <summary>
    /// A variant with some givens set, each as "H=30 m", and the rest drawn. With none set it is <see cref="Fair"/>'s where there is
    /// one. An unfair variant, or settings that break 'require', give warnings.
    /// </summary>
    /// <exception cref="BadInputException">A setting is wrong, or there is no solution.</exception>
    public static Solution With(Problem problem, string seed, IEnumerable<SourceText> settings, Diagnostics diagnostics)
    {
        using var budget = new EvaluationBudget(problem.Text);
        var set = WrittenValues.Settings([.. settings.Select(setting => Split(setting, diagnostics)).OfType<Entry>()], problem.Givens,
            diagnostics);
        diagnostics.ThrowIfErrors();
        var dice = new Dice(seed, "", problem.Id);
        var attempts = problem.Givens.All(given => given.Count == 1 || set.ContainsKey(given.Variable)) ? 1 : set.Count > 0
            ? MostAttemptsWithSettings
            : MostAttempts;
        Dictionary<Rejection, int> counts = [];
        (CandidateDraw? Candidate, List<Rejection> Rejections, int Rank) best = (null, [], int.MaxValue);
        for (var attempt = 0; attempt < attempts && best.Rank > 0; attempt++)
        {
            var candidate = new CandidateDraw(problem, dice, attempt, set);
            var rejections = candidate.Judge(problem.Fairness);
            var rank = !Count(rejections, counts) ? 0 : 1 + rejections.Count(rejection => rejection.Kind == RejectionKind.Requirement);
            best = candidate.IsSolved && rank < best.Rank && (rank < 2 || set.Count > 0) ? (candidate, rejections, rank) : best;
        }

        if (best.Candidate is null)
        {
            var first = new CandidateDraw(problem, dice, 0, set).ToSolution(dice, problem.Fairness.Precision);
            if (set.Count == 0 || first.Variant.Solve(diagnostics) is not null)
            {
                diagnostics.Add(Rejection.NoVariant(problem, counts, attempts));
            }

            throw new BadInputException([.. diagnostics]);
        }

        foreach (var rejection in best.Rejections)
        {
            diagnostics.Add(new Diagnostic(rejection.Kind == RejectionKind.Requirement ? Severity.Warning : Severity.Notice,
                rejection.At.Place,
                $"{rejection.Reason}, so this variant would not be issued"));
        }

        return best.Candidate.ToSolution(dice, problem.Fairness.Precision);
    }

    /// <summary>Adds the rejections to the counts; true where there were any.</summary>
    internal static bool Count(List<Rejection> rejections, Dictionary<Rejection, int> counts)
    {
        rejections.ForEach(rejection => counts[rejection] = counts.GetValueOrDefault(rejection) + 1);
        return rejections.Count > 0;
    }

    private static Entry? Split(SourceText setting, Diagnostics diagnostics)
    {
        var sign = setting.Value.IndexOf('=');
        if (sign > 0)
        {
            return new Entry(setting.Slice(0, sign), new TextNode(setting.Slice(sign + 1, setting.Value.Length - sign - 1)));
        }

        diagnostics.Error(setting.Place, $"'{setting}' does not set a given", "Write it as in 'H=30 m'.");
        return null;
    }
}
