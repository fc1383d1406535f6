using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Correcting;
using PumpQuiz.Files.Answers;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Tests.Students;

/// <summary>What one student may do and see, by their dates and their place in the class.</summary>
public sealed class StandingTests
{
    [Fact]
    public async Task Before_its_release_a_homework_shows_and_takes_nothing()
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + "release: 2027-02-12 11:30");
        var student = campus.Visit();
        var early = await student.GetAsync(campus.LinkOf(1));
        var posted = await student.PostAsync(early, "HandIn", ("attempt", "1"), ("answer-1a", "1"), ("answer-1b", "2"));

        Assert.Contains("opens on Friday 12 February 2027, 11:30", early.Text);
        Assert.DoesNotContain("tank", early.Source + posted.Source);
        Assert.Equal(HttpStatusCode.NotFound, (await student.GetAsync($"{campus.LinkOf(1)}/sheet.pdf")).Status);
        Assert.Contains("Worked solution", (await student.GetAsync("/practice/sample-tank")).TextOf("button"));
        campus.Now = Campus.Noon.AddMinutes(-30);
        Assert.Contains("1 of 1", (await campus.HandInAsync(1)).TextOf(".receipt"));
    }

    [Fact]
    public async Task Extra_days_and_attempts_are_one_students_own_and_a_dropped_student_keeps_their_work()
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + "hand-in: { attempts: 2 }");
        await campus.HandInAsync(2);
        campus.Change(issued => Corrections.Accommodate(issued, "s1", extraDays: 2, extraAttempts: 1));
        campus.Change(issued => Corrections.Drop(issued, "s2", dropped: true));

        var accommodated = await campus.Visit().GetAsync(campus.LinkOf(1));
        var dropped = await campus.HandInAsync(2, volume: 2);

        Assert.Contains("Sunday 14 February 2027, 12:00 (Europe/Berlin) Extended for you", accommodated.Text);
        Assert.Contains("0 of 3 used", accommodated.Text);
        Assert.Contains("not handed in: you are no longer on the class list", dropped.Text);
        Assert.Contains("1 of 2 used", dropped.Text);
    }

    [Theory]
    [InlineData("", "Solution", "", false)]
    [InlineData("", "Hint", "2", false)]
    [InlineData("", "Check", "1000", false)]
    [InlineData("hand-in: { hide-in-practice: false }", "Solution", "", true)]
    public async Task No_request_gets_the_steps_of_open_homework_unless_the_lecturer_allows_it(
        string setting, string handler, string shown, bool showsSteps)
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + setting);

        var reply = await campus.Visit().PostAsync("/practice/sample-tank", handler, ("shown", shown));

        Assert.Equal(showsSteps, reply.TextOf("#help").Contains("Volume", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("sample-tank", "", true)]
    [InlineData("sample-kinds", "", false)]
    [InlineData("sample-kinds", "hand-in: { wait-for-extensions: false }", true)]
    [InlineData("sample-kinds", "hand-in: { show-solutions: 2027-02-12 12:30 }", false)]
    public async Task Only_concept_questions_hold_solutions_back_and_the_extension_stays_open(string problem, string setting, bool shows)
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + setting, problem);
        campus.Change(issued => Corrections.Extend(issued, "s2", Campus.Noon.AddDays(1)));
        campus.Now = Campus.Noon.AddHours(1);

        Assert.Equal(shows, (await campus.Visit().GetAsync(campus.LinkOf(1))).TextOf("summary") == "Worked solution");
        Assert.Equal("Hand in", (await campus.Visit().GetAsync(campus.LinkOf(2))).TextOf(".bar .primary"));
    }

    [Fact]
    public async Task A_scanned_answer_that_waits_for_review_is_neither_wrong_nor_blank()
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon);
        var volume = Tank.Typed(Tank.In((await campus.Visit().GetAsync(campus.LinkOf(1))).Text).Volume);
        using (var database = Database.At(campus.Server.DatabaseName))
        {
            Dictionary<string, string> read = new() { ["1a"] = volume, ["1b"] = "" };
            Submission scanned = new("s1", read, null, new Place("scan.pdf")) { Waiting = ["1b"] };
            await new Uploads(database, campus, new MarkChanges()).AddAsync(campus.Record.Id, [scanned]);
        }

        campus.Now = Campus.Noon.AddHours(1);
        var page = await campus.Visit().GetAsync(campus.LinkOf(1));

        Assert.Equal("Correct Waiting to be read", page.TextOf(".verdict strong"));
        Assert.Equal("1 / 1", page.TextOf(".figure"));
        Assert.Equal("", page.TextOf("#second-looks"));
    }
}
