using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Tests.Tables;

namespace PumpQuiz.Files.Tests.Answers;

public class SubmissionRulesTests : AnswerReading
{
    private const string FourTries = """
        id,timestamp,1a,1b,2a
        2,2026-03-09 12:00,3,,
        2,2026-03-09 12:01,9,9,9
        2,2026-03-08 09:00,1,1,1
        2,2026-03-08 10:00,5,5,5
        """;

    private static readonly SubmissionRules DueAtNoon = new() { Deadline = new DateTimeOffset(2026, 3, 9, 12, 0, 0, TimeSpan.Zero) };

    [Theory]
    [InlineData(Keep.Latest, "1a=3 1b= 2a=")]
    [InlineData(Keep.First, "1a=1 1b=1 2a=1")]
    [InlineData(Keep.Best, "1a=5 1b=5 2a=5")]
    public void The_choice_goes_by_time_among_those_on_time_and_the_others_are_reported(Keep keep, string answers)
    {
        var handIn = Choose(DueAtNoon with { Keep = keep }, FourTries);

        Assert.Equal((answers, TimeSpan.Zero), (Spelt(handIn.Answers), handIn.LateBy));
        Assert.Equal(3, Diagnostics.Count(said => said.Message.Contains("counts in place of this row", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("2026-03-09 12:01", 0.7)]
    [InlineData("2026-03-10 12:00", 0.7)]
    [InlineData("2026-03-10 12:01", 0.5)]
    [InlineData("2026-03-30 12:00", 0)]
    public void Late_work_pays_for_each_day_begun(string at, double kept)
    {
        var handIn = Choose(DueAtNoon with { LatePenalty = 0.1, LatePenaltyPerDay = 0.2 }, $"id,timestamp,1a,1b,2a\n2,{at},1,1,1");

        Assert.Equal(kept, handIn.ShareKept("1a"), 12);
        Assert.Contains("is late, and loses", Assert.Single(Warnings));
    }

    [Fact]
    public void A_form_for_each_question_adds_up_and_only_the_late_one_is_penalised()
    {
        var handIn = Choose(
            DueAtNoon with { LatePenalty = 0.5 }, "id,timestamp,1a,1b\n2,2026-03-09 11:00,1,2", "id,timestamp,2a\n2,2026-03-09 13:00,3");

        Assert.Equal("1a=1 1b=2 2a=3", Spelt(handIn.Answers));
        Assert.Equal((1, 0.5), (handIn.ShareKept("1b"), handIn.ShareKept("2a")));
    }

    [Fact]
    public void Hand_kept_sheets_fill_each_others_gaps_and_a_clash_is_a_warning()
    {
        Assert.Equal("1a=1 1b=4 2a=3", Spelt(Choose(new(), "id,1a,1b,2a\n2,1,2,", "id,1a,1b,2a\n\n2,,4,3").Answers));
        Assert.StartsWith("in.csv:2: duplicate id: '2' also answered at in.csv:3", Assert.Single(Warnings));
    }

    private HandIn Choose(SubmissionRules rules, params string[] files) => rules.Choose(
        AnswerFiles.Read(files.Select(text => Made.Text(text)), Class, Parts, Diagnostics),
        submission => double.Parse(submission.Answers["1a"], CultureInfo.InvariantCulture),
        Diagnostics);
}
