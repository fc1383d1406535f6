using PumpQuiz.Files.Answers;

namespace PumpQuiz.Files.Tests.Answers;

/// <summary>Files that could be graded wrongly with nobody the wiser.</summary>
public class MisreadTests : AnswerReading
{
    private static readonly DateTimeOffset Due = new(2027, 11, 6, 20, 0, 0, TimeSpan.FromHours(-4));
    private static readonly AnswerOptions Penalised = new() { Deadline = Due, TimeZone = "America/New_York", PenaltyDeadline = _ => Due };

    [Theory]
    [InlineData("Monday, November 8, 2027 at 6:30:00 PM Eastern Standard Time", 23)]
    [InlineData("Monday, November 8, 2027 at 6:30:00 PM Pacific Standard Time", 26)]
    [InlineData("Mon Nov 08 2027 18:30:00 GMT+0100 (Mitteleuropäische Normalzeit)", 17)]
    [InlineData("Montag, 8. November 2027 um 18:30 Uhr", 23)]
    [InlineData("lunes, 8 de noviembre de 2027, 18:30", 23)]
    [InlineData("8 November 2027  6:30 PM", 23)]
    public void Dates_in_words_are_read(string time, int hourInUtc) => Assert.Equal(
        new DateTimeOffset(2027, 11, 8, 0, 30, 0, TimeSpan.Zero).AddHours(hourInUtc), Read($"Timestamp,id,1a\n\"{time}\",2,5", Penalised)[0].At);

    [Theory]
    [InlineData("Timestamp,id,1a\n8. Marraskuuta 2027 klo 18.30,2,5", "is not a date and time, and late work loses marks")]
    [InlineData("Timestamp,id,1a\n2027-11-01 10:00,004217,5\n,2,5", "this row has no time")]
    [InlineData("Timestamp,id,1a\n2027-11-06,2,5", "the day of the deadline but has no hour")]
    [InlineData("Aikaleima,id,1a\n8. Marraskuuta 2027 klo 18.30,2,5", "no time of handing in can be read from 'Aikaleima'")]
    public void Where_lateness_costs_marks_an_unknown_time_is_a_question(string file, string question)
    {
        Assert.Contains(question, Refusal(file, Penalised));
        Assert.Equal("2: 1a=5", Spelt(Read(file, Penalised with { UntimedIsOnTime = true }))[^1]);
    }

    [Fact]
    public void A_sheet_kept_by_hand_is_graded_with_a_warning_that_it_has_no_times()
    {
        Assert.Single(Read("id,1a,1b,2a\n2,5,6,7", Penalised));
        Assert.Contains("no penalty is taken", Assert.Single(Warnings));
    }

    // New York's clocks go back on 7 November 2027, and forward on 14 March.
    [Theory]
    [InlineData("2027-11-06T20:00-04:00", "2027-11-07T19:30-05:00", 0.75)]
    [InlineData("2027-11-06T20:00-04:00", "2027-11-07T20:01-05:00", 0.5)]
    [InlineData("2027-03-13T20:00-05:00", "2027-03-14T20:00-04:00", 0.75)]
    [InlineData("2027-03-13T20:00-05:00", "2027-03-14T20:30-04:00", 0.5)]
    public void Late_days_are_the_days_of_the_time_zone(string due, string at, double kept)
    {
        var rules = new SubmissionRules
        {
            Deadline = DateTimeOffset.Parse(due, CultureInfo.InvariantCulture),
            LatePenaltyPerDay = 0.25,
            TimeZone = "America/New_York",
        };

        Assert.Equal(kept, rules.Choose(Read($"Timestamp,id,1a\n{at},2,5"), _ => 0, []).ShareKept("1a"));
    }

    [Theory]
    [InlineData("13. Apr", true)]
    [InlineData("2-Jan", true)]
    [InlineData("Mai 27", true)]
    [InlineData("2027-04-13", true)]
    [InlineData("03:01:00", true)]
    [InlineData("1/2", false)]
    [InlineData("13.4 m", false)]
    [InlineData("2 decades", false)]
    [InlineData("1.234.567", false)]
    [InlineData("1-2-3", false)]
    public void An_answer_that_became_a_date_is_named_by_its_cell(string answer, bool isDate)
    {
        Read($"id,1a,1b,2a\n2,1,{answer},3");

        Assert.Equal(isDate, Warnings.Any(warning => warning.Contains($"cell C2 holds '{answer}': a spreadsheet has turned")));
    }

    [Theory]
    [InlineData("name,id,sis_id,submitted,attempt,501: 1b Efficiency,1.0,502: 1a Power,2.0,503: 2a,1.0,n correct,score\n"
        + "Sam Sample,77,2,2027-11-01 10:05:00 UTC,1,80,0.0,5,0.0,,0.0,0,0.0", "Canvas")]
    [InlineData("name,id,sis_id,submitted,501: First,1.0,502: Second,2.0,503: Third,1.0\nSam Sample,77,2,2027-11-01 10:05:00 UTC,5,0,80,0,,0", "Canvas")]
    [InlineData("Last name,First name,ID number,Completed,Grade/10.00,Response 1,Response 2,Response 3\n"
        + "Sample,Sam,2,1 November 2027  4:05 PM,0.00,5,80,-", "Moodle")]
    [InlineData("Nachname,Vorname,ID-Nummer,Beendet,Frage 1,Antwort 1,Frage 2,Antwort 2\n"
        + "Sample,Sam,2,1. November 2027 16:05,A pump,Teil 1: 5; Teil 2: 80,A jet,-", "Moodle")]
    public void The_responses_to_a_quiz_need_no_options(string file, string platform)
    {
        Assert.Equal(["2: 1a=5 1b=80 2a="], Spelt(Read(file)));
        Assert.Contains($"responses to a {platform} quiz", Said);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_row_for_a_pair_says_why_it_is_not_graded()
    {
        Assert.Equal(["2: 1a=7"], Spelt(Read("id,1a\n\"004217, 2\",5\n2,7")));
        Assert.Contains("names more than one student", Said);
    }
}
