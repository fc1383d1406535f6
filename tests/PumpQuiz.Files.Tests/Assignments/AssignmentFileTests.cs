using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Banks;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Tests.Assignments;

public class AssignmentFileTests
{
    private const string Plain = "title: Homework\nproblems: [pelton-power]\n";

    [Theory]
    [InlineData("assignments.md")]
    [InlineData("lecturer-guide.md")]
    public void Every_sample_in_the_manual_loads(string page)
    {
        var samples = Regex.Matches(File.ReadAllText(Repository.PathTo("docs", page)), "```yaml\n(.*?)```", RegexOptions.Singleline);

        Assert.NotEmpty(samples);
        Assert.All(samples, sample => Assert.NotEmpty(Load(sample.Groups[1].Value).Questions));
    }

    [Theory]
    [InlineData("due: 2027-02-12 17:00\ntime-zone: Europe/Berlin", "2027-02-12T16:00:00Z")]
    [InlineData("due: 2027-07-12T17:00\ntime-zone: Europe/Berlin", "2027-07-12T15:00:00Z")]
    [InlineData("due: 2027-02-12\ntime-zone: Asia/Kolkata", "2027-02-12T18:29:59Z")]
    [InlineData("due: 2027-02-12 9:30 -05:00\ntime-zone: Asia/Kolkata", "2027-02-12T14:30:00Z")]
    [InlineData("due: 2027-02-12T17:00:00Z", "2027-02-12T17:00:00Z")]
    [InlineData("due: 2027-02-12 17:00 America/Chicago", "2027-02-12T23:00:00Z")]
    [InlineData("due: 10 Mar 2027 5:00 pm\ntime-zone: UTC", "2027-03-10T17:00:00Z")]
    [InlineData("due: 25/03/2027 00:00\ntime-zone: '+01:00'", "2027-03-24T23:00:00Z")]
    public void A_deadline_is_read_in_its_zone(string lines, string moment) =>
        Assert.Equal(DateTimeOffset.Parse(moment, CultureInfo.InvariantCulture), Read(Plain + lines, []).Assignment.Due);

    [Fact]
    public void A_time_that_the_clocks_show_twice_is_the_later_with_a_warning()
    {
        var diagnostics = new Diagnostics();

        var due = Read(Plain + "due: 2027-10-31 02:30\ntime-zone: Europe/Berlin", diagnostics).Assignment.Due;

        Assert.Equal(new DateTimeOffset(2027, 10, 31, 1, 30, 0, TimeSpan.Zero), due);
        Assert.Equal(Severity.Warning, Assert.Single(diagnostics).Severity);
        Assert.Equal("Sunday 31 October 2027, 02:30 (Europe/Berlin)", Deadlines.Spell(due.Value, "Europe/Berlin"));
    }

    [Theory]
    [InlineData("due: 2027-03-28 02:30\ntime-zone: Europe/Berlin", "homework.yaml:3:6: the clocks of Europe/Berlin skip")]
    [InlineData("due: 2027-02-12 17:00", "has no time zone")]
    [InlineData("due: 03/04/2027\ntime-zone: UTC", "year first")]
    [InlineData("due: 27-02-12\ntime-zone: UTC", "year first")]
    [InlineData("due: 2027-02-12 17:00 IST", "can mean several time zones")]
    [InlineData("due: 2027-02-30\ntime-zone: UTC", "is not a date")]
    [InlineData("time-zone: Europe/Berlim", "Did you mean 'Europe/Berlin'?")]
    [InlineData("marking: { carried: 50 }", "must be a share")]
    [InlineData("marking: { caried: 50 % }", "Did you mean 'carried'?")]
    [InlineData("submissions: { late-penalty: 10 % }", "has no 'due'")]
    [InlineData("hand-in: { server: 'javascript:alert(1)' }", "is not a server's address")]
    [InlineData("hand-in: { show-marks: after-dew }", "Did you mean 'after-due'?")]
    [InlineData("g: 9.81 kg", "g cannot be")]
    [InlineData("banks: [problems]", "cannot name files")]
    [InlineData("fonts: [own.ttf]", "cannot name files")]
    public void A_bad_setting_is_placed_and_explained(string lines, string message) =>
        Assert.Contains(message, Assert.Throws<BadInputException>(() => Load(Plain + lines)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("[]", "from 1 to the limit")]
    [InlineData("[pelton-power, pelton-power]", "already set to every student")]
    [InlineData("[{ one-of: [pelton-power, pump-npsh] }, pump-npsh]", "already set to every student")]
    [InlineData("[{ one-of: [pelton-power, pump-npsh], count: 3 }]", "too small")]
    [InlineData("[{ one-of: [pelton-power, pump-npsh], count: 2 }, { one-of: [pump-npsh, pelton-power] }]", "too small")]
    [InlineData("[{ tag: peltn }]", "Did you mean 'pelton'?")]
    [InlineData("[{ marks: 3 }]", "exactly one of")]
    [InlineData("[{ problem: pump-npsh, level: 1 }]", "narrow a pool")]
    [InlineData("[own.yaml]", "there is no problem 'own.yaml'")]
    public void A_bad_list_of_problems_is_explained(string list, string message) =>
        Assert.Contains(
            message, Assert.Throws<BadInputException>(() => Load($"title: T\nproblems: {list}")).Message, StringComparison.Ordinal);

    [Fact]
    public void Every_problem_of_a_pool_is_worth_the_same_and_the_total_is_as_set()
    {
        var questions =
            Load("title: T\nmarks: 100\nproblems: [{ problem: pelton-power, marks: 6 }, { tag: pelton, count: 2, marks: 3 }]").Questions;

        Assert.Equal(
            [[50], [25], [25]],
            questions.Select(question => question.Choices.Select(choice => Math.Round(choice.Marks.Sum(), 9)).Distinct().ToArray()));
        Assert.DoesNotContain(questions[1].Choices, choice => choice.Problem == "pelton-power");
    }

    [Theory]
    [InlineData(3, new[] { 1.0, 3, 2 }, new[] { 0.5, 1.5, 1 })]
    [InlineData(5, new[] { 1.0, 1, 1 }, new[] { 1.75, 1.75, 1.5 })]
    [InlineData(1, new[] { 1.0, 1, 1 }, new[] { 0.34, 0.33, 0.33 })]
    public void Marks_are_shared_in_tidy_amounts(double total, double[] weights, double[] shares) =>
        Assert.Equal(shares, MarkShares.Of(total, weights));

    [Fact]
    public void Pools_are_all_served_without_a_repeat_whenever_that_can_be_done()
    {
        static bool Can(IEnumerable<string[]> pools, ImmutableHashSet<string> taken) =>
            !pools.Any() || pools.First().Except(taken).Any(pick => Can(pools.Skip(1), taken.Add(pick)));

        Gen.Char["abcde"].Select(letter => $"{letter}").Array[1, 3].Array[1, 5].ForAll(pools =>
        {
            var chosen = Pools.Choose(pools);
            Assert.Equal(Can(pools, []), chosen.OfType<string>().Distinct().Count() == pools.Length);
            Assert.All(pools.Zip(chosen), pair => Assert.True(pair.Second is null || pair.First.Contains(pair.Second)));
        });
    }

    [Theory]
    [InlineData(RevealTime.AfterDue, 1, 0, false)]
    [InlineData(RevealTime.AfterDue, -1, 2, true)]
    [InlineData(RevealTime.AfterDue, null, 1, false)]
    [InlineData(RevealTime.AfterDue, null, 0, true)]
    [InlineData(RevealTime.AfterLastAttempt, 1, 0, true)]
    [InlineData(RevealTime.AfterLastAttempt, 1, 1, false)]
    [InlineData(RevealTime.Never, -1, 0, false)]
    public void Marks_show_when_the_assignment_says(RevealTime when, int? hoursToDeadline, int attemptsLeft, bool shows)
    {
        var now = DateTimeOffset.UnixEpoch;

        Assert.Equal(shows, new Reveal(when).IsDue(now, hoursToDeadline is { } hours ? now.AddHours(hours) : null, attemptsLeft));
    }

    private static AssignmentFile Read(string yaml, Diagnostics diagnostics) =>
        AssignmentFile.Read(InputFile.FromBytes("homework.yaml", Encoding.UTF8.GetBytes(yaml)), null, diagnostics);

    private static ProblemSet Load(string yaml)
    {
        var diagnostics = new Diagnostics();
        return Read(yaml, diagnostics).LoadProblems(Bank.BuiltIn, diagnostics) ?? throw new BadInputException([.. diagnostics]);
    }
}
