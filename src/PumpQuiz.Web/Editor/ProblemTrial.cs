using PumpQuiz.Core.Checking;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Variants;
using PumpQuiz.Courses.Checking;
using PumpQuiz.Documents;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Banks;
using PumpQuiz.Web.Answers;

namespace PumpQuiz.Web.Editor;

/// <summary>What 'check' finds in a problem, and one variant of it where one can be drawn and printed.</summary>
/// <param name="File">As the findings name the problem's own text.</param>
/// <param name="Fields">Empty where there is no variant to show.</param>
internal sealed record ProblemTrial(
    string File, ImmutableArray<Diagnostic> Findings, CheckReport? Report, ImmutableArray<AnswerField> Fields)
{
    // A check can take seconds, and the students' pages share the cores.
    private static readonly SemaphoreSlim OneAtATime = new(1);

    public bool Passed => Findings.All(finding => finding.Severity != Severity.Error);

    public static async Task<ProblemTrial> RunAsync(BankEntry entry, string seed, CancellationToken cancellation)
    {
        await OneAtATime.WaitAsync(cancellation);
        try
        {
            return await Task.Factory.StartNew(
                () => Run(entry, seed), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        finally
        {
            OneAtATime.Release();
        }
    }

    private static ProblemTrial Run(BankEntry entry, string seed)
    {
        var press = new Press();
        var findings = new Diagnostics();
        CheckReport? report = null;
        ImmutableArray<AnswerField> fields = [];
        findings.Gather(() =>
        {
            var result = BankCheck.Check(entry, press);
            findings.AddRange(result.Diagnostics);
            report = result.Report;
            if (report?.Variants > 0)
            {
                var solution = Draw.Fair(report.Problem, seed);
                var errorsBefore = findings.ErrorCount;
                press.Check(solution, findings);
                fields = findings.ErrorCount == errorsBefore ? AnswerField.AllOf(solution) : [];
            }
        });
        var worstFirst = findings.OrderByDescending(finding => finding.Severity).ThenBy(finding => finding.Place.Line);
        return new ProblemTrial(entry.File, [.. worstFirst], report, fields);
    }
}
