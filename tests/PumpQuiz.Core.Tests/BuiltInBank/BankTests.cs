using PumpQuiz.Core.Checking;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Core.Tests.BuiltInBank;

public class BankTests
{
    public static TheoryData<string> Ids => [.. Bank.BuiltIn.Entries.Select(entry => entry.Id)];

    /// <summary>The course's worked examples: each exact answer, and what the notes print where they misprint it.</summary>
    public static IEnumerable<object[]> CourseExamples =>
        File.ReadLines(Repository.PathTo("tests", "PumpQuiz.Core.Tests", "BuiltInBank", "course-examples.tsv")).Skip(1)
            .Select(line => line.Split('\t'));

    [Theory]
    [MemberData(nameof(CourseExamples))]
    public void The_course_s_example_reaches_its_exact_value_and_its_misprint_is_wrong(string id, string givens, string name, string exact,
        string misprinted)
    {
        var solution = Sample.BuiltIn(id).Solve(givens.Split("; "));
        var part = solution.Problem.Parts.Single(part => part.Name == name);
        Verdict Mark(string typed) => solution.Mark([.. new string[part.Index], typed])[part.Index].Verdict;

        Sample.AssertNear(Quantity.Read(new SourceText(exact, "test"), new Diagnostics()).Value.Si, solution.Si(name), 1e-5);
        Assert.Equal((Verdict.Correct, misprinted == "-" ? Verdict.Blank : Verdict.Wrong), (Mark(exact), Mark(misprinted)));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_problem_is_complete_passes_check_and_its_keys_earn_full_marks(string id)
    {
        var problem = Sample.BuiltIn(id);
        var report = ProblemCheck.Run(problem, 200);

        Assert.True(report.Diagnostics.IsEmpty, string.Join('\n', report.Diagnostics));
        Assert.True(problem is { Tags.IsEmpty: false, Level: not null }
            && (!problem.IsNumeric || (report.Examples > 0 && problem.MistakeTexts.Any())));
        Assert.All(problem.Parts.Where(_ => !problem.IsNumeric).SelectMany(part => part.Options), option => Assert.NotNull(option.Why));
        foreach (var (solution, convention) in Enumerable.Range(0, 10)
            .Select(seed => (Draw.Fair(problem, $"{seed}"), (DecimalMark)(seed % 2))))
        {
            var marks = Marker.Mark(solution, [.. problem.Parts.Select(part => solution.KeyText(part, convention))],
                new MarkingRules(convention));
            Assert.All(marks, mark => Assert.Equal(Verdict.Correct, mark.Verdict));
        }
    }
}
