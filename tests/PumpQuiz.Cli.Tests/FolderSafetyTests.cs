using PumpQuiz.Courses.Folders;

namespace PumpQuiz.Cli.Tests;

public class FolderSafetyTests
{
    [Fact]
    public async Task A_run_that_is_interrupted_while_it_prints_leaves_the_folder_as_it_was()
    {
        using var course = new Course().Issued();
        using var stop = new CancellationTokenSource();
        var before = course.Snapshot();
        course.Enrol([.. Enumerable.Range(1, 2000).Select(number => $"s{number}")]);

        var run = Task.Run(() => Outcome.Of(course.Generation, stop.Token));
        while (!run.IsCompleted && !Directory.Exists(course.PathTo("class/.pumpquiz-unfinished/new/sheets")))
        {
            await Task.Delay(5);
        }

        await stop.CancelAsync();

        (await run).Fails("interrupted", status: 130);
        Assert.Equal(before, course.Snapshot());
    }

    [Fact]
    public void What_a_killed_run_left_behind_does_not_stop_the_next()
    {
        using var course = new Course().Issued();
        var before = course.Snapshot();
        course.Write("class/.pumpquiz-lock", "");
        course.Write("class/.pumpquiz-unfinished/issued.json", "{ \"form");

        course.Generate().Succeeds();

        Assert.Equal(before, course.Snapshot());
    }

    [Theory]
    [InlineData("sheet.sbn")]
    [InlineData("feedback.sbn")]
    [InlineData("report.sbn")]
    public void A_template_that_fails_is_named_at_once_and_changes_nothing(string template)
    {
        using var course = new Course().Issued();
        var before = course.Snapshot();
        course.Write($"own/{template}", "Title\n{{ titel }}");
        course.Assign("problems: [tank]\ntemplates: own");

        course.Generate().Fails($"{template}:2:");

        Assert.Equal(before, course.Snapshot());
    }

    [Fact]
    public void A_second_run_on_one_folder_is_told_to_wait()
    {
        using var course = new Course().Issued();

        using (new ClassFolder(course.Dir).Lock())
        {
            course.Generate().Fails("another pumpquiz is working in this folder");
            course.Run("grade", course.PathTo("class/key.csv")).Fails("another pumpquiz is working in this folder");
        }

        course.Generate().Succeeds();
    }

    [Theory]
    [InlineData("\"format\": 2", "\"format\": 3, \"students\": 7", "a newer PumpQuiz wrote this record")]
    [InlineData("\"format\": 2,", "", "not an issue record")]
    [InlineData("\"students\": [", "\"students\": [null,", "the record is damaged")]
    [InlineData("\"seed\": \"1\"", "\"seed\": null", "the record is damaged")]
    [InlineData("\"fonts\": []", "\"fonts\": [", "the record is damaged")]
    [InlineData("\"s2\"", "\"S1\"", "is in it twice")]
    [InlineData("\"h\": ", "\"depth\": ", "no value for 'h'")]
    public void A_record_that_is_newer_or_damaged_is_refused_and_left_alone(string was, string now, string message)
    {
        using var course = new Course().Issued();
        course.Write("class/issued.json", File.ReadAllText(course.PathTo("class/issued.json")).Replace(was, now));
        var before = course.Snapshot();

        course.Run("grade", course.PathTo("class/key.csv")).Fails(message);
        course.Generate().Fails(message);

        Assert.Equal(before, course.Snapshot());
    }

    [Fact]
    public void A_folder_that_was_never_issued_is_named_and_not_made()
    {
        using var course = new Course();

        course.Run("grade", course.PathTo("roster.csv")).Fails("there is no such folder");

        Assert.False(Directory.Exists(course.Dir));
    }
}
