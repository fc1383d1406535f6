using PumpQuiz.Files.Answers;

namespace PumpQuiz.Files.Tests.Answers;

public class TimeTests : AnswerReading
{
    [Theory]
    [InlineData("2026/03/19 2:05:33 PM GMT+5:30", "2026-03-19 08:35:33Z")]
    [InlineData("2026/03/19 12:05:33 a. m. GMT-3", "2026-03-19 03:05:33Z")]
    [InlineData("2026/03/19 12:05:33\u202FPM GMT", "2026-03-19 12:05:33Z")]
    [InlineData("2026-03-19T14:05:33.250Z", "2026-03-19 14:05:33Z")]
    [InlineData("2026-03-19 14:05:33 -0400", "2026-03-19 18:05:33Z")]
    [InlineData("2026-07-19 14:05", "2026-07-19 12:05:00Z")]
    [InlineData("2026/07/19 2:05:00 PM EST", "2026-07-19 12:05:00Z")]
    [InlineData("3/19/26 14:05:33", "2026-03-19 13:05:33Z")]
    [InlineData("19/03/2026 14:05", "2026-03-19 13:05:00Z")]
    [InlineData("09.03.2026 14:05", "2026-03-09 13:05:00Z")]
    [InlineData("Monday, 9 March 2026, 2:05 PM", "2026-03-09 13:05:00Z")]
    [InlineData("Mar 9, 2026 at 2:05pm", "2026-03-09 13:05:00Z")]
    [InlineData("46090.5", "2026-03-09 11:00:00Z")]
    [InlineData("1773064800", "2026-03-09 14:00:00Z")]
    public void A_time_is_read_in_its_own_zone_or_else_in_the_assignments(string text, string utc) =>
        Assert.Equal(utc, Utc(Read(Timed($"2,\"{text}\""), new() { TimeZone = "Europe/Berlin" })[0]));

    [Fact]
    public void Date_and_time_may_stand_apart() =>
        Assert.Equal("2026-03-19 14:05:00Z", Utc(Read("id,Date,Time,1a\n2,19/3/2026,14:05,1")[0]));

    [Fact]
    public void One_clear_date_settles_the_others()
    {
        Assert.Equal("2026-04-03 09:00:00Z", Utc(Read(Timed("2,03/04/2026 9:00", "4217,13/04/2026 9:00"))[0]));
        Assert.Equal("2026-03-04 09:00:00Z", Utc(Read(Timed("2,03/04/2026 9:00", "4217,03/13/2026 9:00"))[0]));
        Assert.Contains("has the day first", Refusal(Timed("2,13/04/2026 9:00", "4217,03/13/2026 9:00")));
    }

    [Fact]
    public void A_doubt_about_day_and_month_stops_the_work_when_marks_hang_on_it()
    {
        var due = new AnswerOptions { Deadline = new DateTimeOffset(2026, 3, 10, 0, 0, 0, TimeSpan.Zero) };

        Assert.StartsWith("in.csv:2: '03/04/2026 9:00' could be 3 April or 4 March", Refusal(Timed("2,03/04/2026 9:00"), due));
        Assert.Contains("which submission came last", Refusal(Timed("2,03/04/2026 9:00", "2,04/03/2026 9:00")));
        Assert.Equal("2026-03-04 09:00:00Z", Utc(Read(Timed("2,03/04/2026 9:00"), due with { DateOrder = DateOrder.MonthFirst })[0]));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_doubt_that_changes_no_mark_is_only_a_warning()
    {
        Assert.Equal("2026-03-04 09:00:00Z", Utc(Read(Timed("2,03/04/2026 9:00", "2,03/05/2026 9:00"))[0]));
        Assert.Contains("the marks are the same either way", Assert.Single(Warnings));
    }

    [Fact]
    public void An_unreadable_time_loses_no_answers()
    {
        Assert.Null(Assert.Single(Read(Timed("2,31/02/2026 9:00"))).At);
        Assert.StartsWith("in.csv:2: '31/02/2026 9:00' is not a date and time", Assert.Single(Warnings));
    }

    [Fact]
    public void A_misspelt_zone_gets_a_suggestion() =>
        Assert.Contains("Did you mean 'Asia/Kolkata'?", Refusal(Timed("2,2026-03-09"), new() { TimeZone = "Asia/Kolkatta" }));

    private static string Timed(params string[] rows) =>
        string.Join('\n', rows.Select(row => row + ",1,1,1").Prepend("id,Timestamp,1a,1b,2a"));

    private static string Utc(Submission submission) => submission.At.Value.ToString("u", CultureInfo.InvariantCulture);
}
