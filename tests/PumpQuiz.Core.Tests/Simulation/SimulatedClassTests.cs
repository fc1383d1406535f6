using PumpQuiz.Simulation.Measures;
using PumpQuiz.Simulation.Students;

namespace PumpQuiz.Core.Tests.Simulation;

/// <summary>The measures of docs/fairness.md on small samples.</summary>
public class SimulatedClassTests
{
    private const string Seed = "test";

    private static readonly List<Subject> Bank = Subject.In(Files.Banks.Bank.BuiltIn);

    [Fact]
    public void Honest_work_is_never_marked_wrong()
    {
        var details = new StringWriter();
        var failed = HonestMarks.Failed(Bank, Seed, 8, details);
        Assert.True(failed is { Hits: 0, Tries: > 5000 }, $"{failed}\n{details}");
    }

    [Fact]
    public void Most_slips_are_given_their_true_cause() =>
        Assert.InRange(TrueCauses.Share(TrueCauses.Run(Bank, Seed, 1, isAlone: false), result => result.IsTrue).Share, 0.85, 1);

    [Theory]
    [InlineData(10)]
    [InlineData(2)]
    public void Few_random_answers_are_given_a_cause(double factor) =>
        Assert.InRange(FalseCauses.Given(Bank, Seed, 2, factor, Company.Blank).Share, 0, 0.05);

    [Fact]
    public void Copying_earns_little() =>
        Assert.InRange(Tally.Sum(Enumerable.Range(0, 8).Select(i => new Classroom(Bank, $"{Seed}{i}", 30).CopiedMarks())).Share, 0, 0.2);

    [Fact]
    public void Copying_is_traced_while_honest_classes_list_nobody()
    {
        var room = new Classroom(Bank, Seed, 300);
        Assert.Equal(new Tally(20, 20), room.Traced(20, isFlawless: true));
        Assert.Equal(new Tally(0, 3), room.ListsAnyone() + room.ListsAnyone() + room.ListsAnyone());
    }

    [Fact]
    public void Students_who_keep_every_digit_reach_the_key_by_their_own_arithmetic() => Assert.All(Bank, subject =>
    {
        var sheet = subject.Issue(Seed, 1)[0];
        var values = subject.Right.Work(sheet, Pencil.Exact);
        Assert.All(subject.InWorkingOrder(), part => Sample.AssertNear(sheet.KeyOf(part).Si, values[part.Variable.Slot], 1e-6));
    });

    [Fact]
    public void Variants_are_counted_by_the_givens_that_matter()
    {
        // Of the 25 pairs, 10 have x above y; z is never used.
        var problem = Sample.Load("""
            given: { x: 1 to 5 m step 1, y: 1 to 5 m step 1, z: 1 to 9 m step 1 }
            text: '{{ x }}, {{ y }}, {{ z }}'
            steps: [s = x + y]
            require: [x > y]
            ask: { s: { unit: m } }
            """);
        Assert.Equal(10, VariantCount.UpTo(100, problem, Seed));
    }
}
