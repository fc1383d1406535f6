using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;
using static PumpQuiz.Web.Tests.Lti.SampleUser;

namespace PumpQuiz.Web.Tests.Lti;

public class ScoreTests
{
    [Fact]
    public async Task A_mark_goes_when_its_student_may_see_it_and_nothing_goes_for_one_who_handed_nothing_in()
    {
        await using var university = await University.StartAsync();
        await university.AddHomeworkAsync("after-due");
        await university.HandInAsync(Zoe, discharge: 7);

        await university.SettleAsync(minutes: 59);
        Assert.Empty(university.Platform.Scores);
        Assert.Contains("may not see their mark yet", (await university.PlatformTabAsync()).Text);
        await university.SettleAsync(minutes: 2);
        await university.SettleAsync(minutes: 120);

        var score = Assert.Single(university.Platform.Scores);
        Assert.Equal("5 1 3 Completed FullyGraded", string.Join(' ',
            new[] { "userId", "scoreGiven", "scoreMaximum", "activityProgress", "gradingProgress" }.Select(name => score[name])));
        Assert.Equal(
            """{"new_submission":false,"prioritize_non_tool_grade":true,"submitted_at":"2027-02-12T10:00:00.0000000\u002B00:00"}""",
            score["https://canvas.instructure.com/lti/submission"].ToJsonString());
        Assert.Matches("1 arrived 1 not due.*Nothing is handed in", (await university.PlatformTabAsync()).TextOf("#marks"));
    }

    [Fact]
    public async Task A_rekey_an_override_and_a_void_each_send_the_new_mark_even_within_one_second()
    {
        await using var university = await University.StartAsync();
        await university.AddHomeworkAsync();
        var (owner, address) = (university.Owner, university.ClassAddress);
        await university.HandInAsync(Zoe, discharge: 2);
        async Task<double?> GradeAsync()
        {
            await university.SettleAsync();
            return university.Homework.Column.GradeOf(Zoe);
        }

        Assert.Equal(1, await GradeAsync());
        var yaml = File.ReadAllText(Path.Combine(Campus.Bank, "sample-tank.yaml")).Replace("Q = V / t", "Q = 2 * V / t");
        await owner.PostAsync($"{address}/corrections?apply=true", "Rekey", ("problem", "sample-tank"), ("yaml", yaml));
        Assert.Equal(3, await GradeAsync());
        await owner.PostAsync($"{address}/student?id=004217", "Override", ("label", "1b"), ("marks", "1"), ("reason", "No working"));
        Assert.Equal(2, await GradeAsync());
        await owner.PostAsync($"{address}/corrections", "Void", ("part", "1a"), ("reason", "Unclear"));
        Assert.Equal(1.5, await GradeAsync());
        await owner.PostAsync($"{address}/corrections", "Void", ("part", "1b"), ("reason", "Unclear"));
        Assert.Equal(1.5, await GradeAsync());
        Assert.Equal(4, university.Platform.Scores.Count);
    }

    [Fact]
    public async Task An_extension_lifts_the_late_penalty_on_the_platform_too()
    {
        await using var university = await University.StartAsync();
        await university.AddHomeworkAsync();
        await university.Owner.PostAsync(
            $"{university.ClassAddress}/settings", "Rules", ("title", "Homework 1"), ("due", "2027-02-12T12:00"),
            ("time-zone", "Europe/Berlin"), ("late-penalty", "50"), ("show-marks", "at-once"), ("show-solutions", "never"));
        await university.SettleAsync(minutes: 90);
        await university.HandInAsync(Zoe);
        await university.SettleAsync();
        Assert.Equal(1.5, university.Homework.Column.GradeOf(Zoe));

        await university.Owner.PostAsync($"{university.ClassAddress}/student?id=004217", "Extend", ("due", "2027-02-13T12:00"));
        await university.SettleAsync();

        Assert.Equal(3, university.Homework.Column.GradeOf(Zoe));
    }

    [Fact]
    public async Task No_mark_goes_while_a_scan_waits_for_review_not_even_one_that_was_queued()
    {
        await using var university = await University.StartAsync();
        await university.AddHomeworkAsync();
        university.Platform.Fail("/scores", 503);
        await university.HandInAsync(Zoe);
        await university.SettleAsync();
        await using var database = new SqliteConnection($"Data Source={university.Campus.Server.DatabaseName};Pooling=false");
        await database.OpenAsync();
        await using var scanned = new SqliteCommand("""
            INSERT INTO Uploads (Id, ClassId, File, At, IsWithdrawn) SELECT 1, ClassId, 'scan.pdf', At, 0 FROM Submissions;
            INSERT INTO Submissions (ClassId, StudentId, Answers, At, UploadId, Waiting)
            SELECT ClassId, StudentId, '{"1a":"1","1b":""}', '2027-02-12 10:00:30+00:00', 1, '1b' FROM Submissions
            """, database);
        await scanned.ExecuteNonQueryAsync();

        university.Platform.Fault = null;
        await university.SettleAsync(minutes: 5);
        Assert.Empty(university.Platform.Scores);
        Assert.Contains("A scan waits for review", (await university.PlatformTabAsync()).Text);

        await using var withdrawn = new SqliteCommand("UPDATE Uploads SET IsWithdrawn = 1", database);
        await withdrawn.ExecuteNonQueryAsync();
        await university.SettleAsync();
        Assert.Equal(3, university.Homework.Column.GradeOf(Zoe));
    }

    [Theory]
    [InlineData("/scores", 503, "status 503")]
    [InlineData("/scores", 429, "asked for a pause")]
    [InlineData("/token", 404, "can fetch")]
    public async Task A_platform_that_is_down_for_days_gets_only_the_latest_mark_once_it_is_back(string path, int status, string reason)
    {
        await using var university = await University.StartAsync();
        await university.AddHomeworkAsync();
        university.Platform.Fail(path, status);
        await university.HandInAsync(Zoe, discharge: 7);
        await university.SettleAsync();
        await university.HandInAsync(Zoe);
        for (var tries = 0; tries < 12; tries++)
        {
            await university.SettleAsync(minutes: 55);
        }

        Assert.Matches($"1 on the way.*{reason}.*will be tried again", (await university.PlatformTabAsync()).TextOf("#marks"));
        university.Platform.Fault = null;
        await university.SettleAsync(minutes: 3 * 24 * 60);

        Assert.Equal(3, (double)Assert.Single(university.Platform.Scores)["scoreGiven"]);
    }

    [Fact]
    public async Task A_retry_keeps_its_timestamp_so_a_lost_reply_does_no_harm_and_a_forgotten_token_is_replaced()
    {
        await using var university = await University.StartAsync();
        await university.AddHomeworkAsync();
        var platform = university.Platform;
        platform.Fault = async context =>
        {
            if (context.Request.Path.Value.EndsWith("/scores", StringComparison.Ordinal))
            {
                platform.Take(university.Course, university.Homework.Column, await JsonNode.ParseAsync(context.Request.Body));
                context.Abort();
                return true;
            }

            return false;
        };
        await university.HandInAsync(Zoe);
        await university.SettleAsync();

        platform.Fault = null;
        platform.Tokens.Clear();
        await university.SettleAsync(minutes: 1);

        Assert.True(platform.Scores.Count > 1);
        Assert.Single(platform.Scores.DistinctBy(score => score.ToJsonString()));
        Assert.Contains("1 arrived", (await university.PlatformTabAsync()).Text);
    }

    [Fact]
    public async Task What_the_platform_refuses_is_shown_with_the_reason_and_can_be_sent_again()
    {
        await using var university = await University.StartAsync();
        university.Platform.SharesMembers = false;
        await university.AddHomeworkAsync();
        university.Platform.Locked = [Zoe];
        university.Course.Members = university.Course.Members.Remove(Sam);
        await university.HandInAsync(Zoe);
        await university.HandInAsync(Sam);
        for (var tries = 0; tries < 12; tries++)
        {
            await university.SettleAsync(minutes: 60);
        }

        Assert.Equal((10, 1), (university.Platform.ScoresOf(Zoe).Count, university.Platform.ScoresOf(Sam).Count));
        var tab = await university.Campus.SignInAsync();
        var page = await tab.GetAsync($"{university.CourseAddress}/platform");
        Assert.Matches("2 refused.*grade is locked.*does not take this person for a student", page.TextOf("#marks"));

        university.Platform.Locked = [];
        await tab.PostAsync(page, "Again", ("column", page.ValueOf("column")));
        await university.SettleAsync();
        Assert.Equal(3, university.Homework.Column.GradeOf(Zoe));
    }

    [Fact]
    public async Task A_deleted_column_is_reported_and_only_one_is_made_in_its_place()
    {
        await using var university = await University.StartAsync();
        await university.AddHomeworkAsync();
        await university.LaunchAsync(Teacher, university.Homework);

        // The hourly reading of the platform's list comes first, or it would forget the column before the page is opened.
        await university.SettleAsync();
        university.Course.Columns = [];
        await university.HandInAsync(Zoe);
        await university.SettleAsync();
        Assert.Contains("no such column", (await university.PlatformTabAsync()).Text);

        await university.PressOnTabAsync("Column", ("class", university.Homework.Custom["assignment"]));
        await university.PressOnTabAsync("Column", ("class", university.Homework.Custom["assignment"]));
        await university.SettleAsync();

        Assert.Equal(3, Assert.Single(university.Course.Columns).GradeOf(Zoe));
    }

    [Fact]
    public async Task Marks_given_on_paper_reach_an_activity_that_nobody_has_opened()
    {
        await using var university = await University.StartAsync();
        await university.AddHomeworkAsync("after-due");
        await university.Owner.PostAsync(
            $"{university.ClassAddress}/student?id=004300", "Override", ("label", "1b"), ("marks", "2"), ("reason", "On paper"));

        await university.SettleAsync(minutes: 61);
        await university.SettleAsync();

        Assert.Equal(2, university.Homework.Column.GradeOf(Sam));
    }

    [Fact]
    public Task An_old_mark_that_one_instance_is_slow_to_send_cannot_replace_a_new_one() => RaceAsync(database: null);

    [PostgresFact]
    public async Task Nor_can_it_on_PostgreSQL()
    {
        using var postgres = new Postgres();
        await RaceAsync(postgres.Connection);
    }

    [Fact]
    public async Task A_server_that_is_killed_while_it_sends_loses_no_mark()
    {
        await using var university = await University.StartAsync(now: DateTimeOffset.UtcNow.AddMinutes(-5));
        await university.AddHomeworkAsync(due: "");
        university.Platform.Fail("/scores", 503);
        await university.HandInAsync(Zoe);
        await university.SettleAsync();
        var database = university.Campus.Server.DatabaseName;
        await university.StopServersAsync();

        university.Campus.Now = DateTimeOffset.UtcNow.AddMinutes(2);
        var sending = Hold(university.Platform, new TaskCompletionSource().Task);
        using (var tool = await Tool.ServeAsync(university.Campus.Scratch.PathTo(), "--database", database))
        {
            await sending.WaitAsync(TimeSpan.FromMinutes(2));
            tool.Kill();
        }

        Assert.Null(university.Homework.Column.GradeOf(Zoe));
        await university.AddServerAsync();
        await university.SettleAsync(minutes: 10);
        Assert.Equal(3, university.Homework.Column.GradeOf(Zoe));
    }

    private static async Task RaceAsync(string database)
    {
        await using var university = await University.StartAsync(database: database);
        await university.AddHomeworkAsync();
        var release = new TaskCompletionSource();
        var sending = Hold(university.Platform, release.Task);
        await university.HandInAsync(Zoe, discharge: 7);
        await university.Clock.UntilAsync(() => sending.IsCompleted);

        await university.AddServerAsync();
        await university.HandInAsync(Zoe);
        await university.Clock.UntilAsync(() => university.Homework.Column.GradeOf(Zoe) is not null);
        release.SetResult();
        await university.HandInAsync(Sam);
        await university.SettleAsync(minutes: 5);

        Assert.Equal(3, (double)university.Platform.ScoresOf(Zoe)[0]["scoreGiven"]);
        Assert.Equal(3, university.Homework.Column.GradeOf(Zoe));
        Assert.Single(university.Platform.ScoresOf(Sam));
        Assert.Contains("2 arrived", (await university.PlatformTabAsync()).Text);
        Assert.Empty(university.Campus.Log);
    }

    /// <summary>
    /// Keeps the next score waiting until it is released, or its sender gives up. The result finishes when that score comes.
    /// </summary>
    private static Task Hold(SamplePlatform platform, Task release)
    {
        var arrived = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        platform.Fault = async context =>
        {
            if (context.Request.Path.Value.EndsWith("/scores", StringComparison.Ordinal) && arrived.TrySetResult())
            {
                await release.WaitAsync(context.RequestAborted);
            }

            return false;
        };
        return arrived.Task;
    }
}
