using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Checking;

/// <summary>The result of 'check': what an author should know before students see a problem. Shares are of all draws, from 0 to 1.</summary>
/// <param name="Variants">How many issuable variants were drawn.</param>
/// <param name="Draws">How many draws that took.</param>
/// <param name="Accepted">The share that has a solution and meets 'require'.</param>
/// <param name="Unsolvable">The share that no condition rules out, and yet has no solution.</param>
/// <param name="RedrawnForRounding">The share that honest rounding could get marked wrong.</param>
/// <param name="RedrawnForMistakes">The share in which a named mistake could be marked right.</param>
/// <param name="Distinct">An estimate, on the low side, of how many different variants can be issued.</param>
/// <param name="Examples">How many of the author's examples were run.</param>
public sealed record CheckReport(
    Problem Problem, int Variants, int Draws, double Accepted, double Unsolvable, double RedrawnForRounding, double RedrawnForMistakes,
        long Distinct,
    int Examples, ImmutableArray<AnswerRange> Answers, ImmutableArray<string> UnusedGivens, ImmutableArray<Diagnostic> Diagnostics)
{
    /// <summary>For each option that depends on the numbers, how often it is right.</summary>
    public ImmutableArray<OptionShare> Options { get; init; } = [];

    public bool Passed => Diagnostics.All(diagnostic => diagnostic.Severity != Severity.Error);
}

/// <param name="Tolerance">Null for a count.</param>
/// <param name="SharedBy">The chance that one student's key is marked right for another.</param>
public sealed record AnswerRange(Part Part, Quantity Least, Quantity Most, Tolerance? Tolerance, double SharedBy);

public sealed record OptionShare(Part Part, Option Option, double Share);

/// <summary>Runs a problem's examples and draws many of its variants.</summary>
public static class ProblemCheck
{
    internal const int UsualVariants = 1000;

    public static CheckReport Run(Problem problem, int variants = UsualVariants)
    {
        using var budget = new EvaluationBudget(problem.Text);
        var diagnostics = new Diagnostics();
        ExampleCheck.Run(problem, diagnostics);
        var sample = new DrawSample(problem, variants);
        ProblemWarnings.OfZeroKeys(problem, sample.Accepted, diagnostics);
        ProblemWarnings.OfSymbols(problem, diagnostics);
        diagnostics.AddRange(sample.Faults());
        diagnostics.AddRange(Omissions.Unnoticed(problem, sample.Issuable));
        var report = new CheckReport(
            problem, sample.Variants, sample.Draws, (double)sample.Accepted.Count / sample.Draws, sample.ShareOf(RejectionKind.Unsolvable),
            sample.ShareOf(RejectionKind.Rounding), sample.ShareOf(RejectionKind.HiddenMistake), sample.Distinct(), problem.Examples.Length,
            [.. sample.Answers()], ProblemWarnings.OfGivens(problem, diagnostics), [])
        {
            Options = [.. sample.Options()],
        };
        ProblemWarnings.OfVariety(report, diagnostics);
        ProblemWarnings.OfMissingExample(problem, diagnostics);
        ProblemWarnings.OfUntestedNumbers(problem, diagnostics);
        return report with { Diagnostics = [.. diagnostics] };
    }
}
