using System.IO.Compression;
using System.Text;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Tests;

/// <summary>Copying, downloading and deleting a course, and erasing a student.</summary>
public sealed class CourseEndTests
{
    [Fact]
    public async Task A_copy_has_later_dates_and_new_numbers_and_nothing_of_last_terms_students()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        var homework = await course.SetAsync("Homework 1", fields: ("release", "2027-02-10T08:00"));
        await course.HandInAsync(homework, "a1001");

        var copied = await course.Lecturer.PostAsync(
            $"{course.Address}/settings", "Copy", ("copy-name", "Pumps, summer"), ("first-day", "2027-07-02"));
        Assert.Contains("Nobody is on the roster", copied.Text);
        var copy = course with { Address = copied.Address.AbsolutePath.Replace("/students", "") };
        await copy.UploadAsync(SampleCourse.Roster);
        var again = (await copy.Lecturer.GetAsync(copy.Address)).Page.QuerySelector("tbody a").GetAttribute("href");
        var settings = await copy.Lecturer.GetAsync($"{again}/settings");

        Assert.Equal(("2027-06-30T08:00", "2027-07-02T12:00"), (settings.ValueOf("release"), settings.ValueOf("due")));
        Assert.NotEqual((await course.Lecturer.GetAsync($"{homework}/files/key.csv")).Source,
            (await copy.Lecturer.GetAsync($"{again}/files/key.csv")).Source);
        Assert.Contains("0 of 4", (await copy.Lecturer.GetAsync(again)).Text);
        Assert.Contains("1 of 4", (await course.Lecturer.GetAsync(homework)).Text);
    }

    [Fact]
    public async Task The_download_of_a_course_can_be_graded_on_the_command_line()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        var homework = await course.SetAsync("Homework 1");
        await course.HandInAsync(homework, "a1001");
        await course.HandInAsync(homework, "b2001", discharge: 7);
        var other = await SampleCourse.StartAsync(campus, course.Lecturer, "Turbines", "id,name\nt1,Tia Elsewhere\n");
        await other.HandInAsync(await other.SetAsync("Other"), "t1");

        var download = await course.Lecturer.GetAsync($"{course.Address}/files/course.zip");
        ZipFile.ExtractToDirectory(new MemoryStream(download.Bytes), campus.Scratch.PathTo("kept"));
        using var graded = JsonDocument.Parse(
            await Tool.RunAsync(campus.Scratch.PathTo("kept"), "grade", "01-Homework-1", "01-Homework-1/hand-ins.csv", "--json"));

        Assert.Equal(
            [3, 0, 1, 0], graded.RootElement.GetProperty("students").EnumerateArray().Select(own => own.GetProperty("marks").GetDouble()));
        Assert.Equal(2, (await File.ReadAllLinesAsync(campus.Scratch.PathTo("kept", "tables", "Submissions.jsonl"))).Length);
        Assert.DoesNotContain("Elsewhere", download.AllText());
    }

    [Fact]
    public Task Erasing_a_student_or_deleting_a_course_leaves_no_trace_and_touches_nothing_else_on_SQLite() => EraseAndDelete(null);

    [PostgresFact]
    public async Task Erasing_a_student_or_deleting_a_course_leaves_no_trace_and_touches_nothing_else_on_PostgreSQL()
    {
        using var postgres = new Postgres();
        await EraseAndDelete(postgres.Connection);
    }

    [Fact]
    public async Task A_student_who_has_handed_in_is_erased_from_the_served_folders_record_too()
    {
        await using var campus = await Campus.StartedAsync("");
        var lecturer = await campus.LecturerAsync();
        await campus.HandInAsync(2);
        var course = (await lecturer.GetAsync("/admin")).Page.QuerySelector("h2 a").GetAttribute("href");

        var erased = await lecturer.PostAsync($"{course}/student?id=s2", "Erase", ("confirm", "s2"));

        Assert.Contains("Delete those by hand", erased.Text);
        Assert.Equal(["s1", "s3"], campus.Record.Students.Select(own => own.Id));
        Assert.Contains("0 of 2", (await lecturer.GetAsync(campus.ClassAddress)).Text);
        Assert.Contains(
            "being served", (await lecturer.PostAsync($"{course}/settings", "Delete", ("confirm", "My course"))).TextOf("#report"));
        Assert.Empty(campus.Log);
    }

    [Fact]
    public void A_table_that_names_a_student_also_names_their_course_or_class()
    {
        using var database = Database.At("unopened.db");
        using var store = database.Open();

        Assert.Equal(
            store.Model.GetEntityTypes().Where(table => table.FindProperty("StudentId") is not null).Select(table => table.Name).Order(),
            new OwnedRows("course", ["class"], ["student"]).TablesIn(store).Select(table => table.Name).Order());
    }

    private static async Task EraseAndDelete(string connection)
    {
        await using var campus = new Campus();
        var server = await campus.StartAsync(options => options with { Database = connection ?? options.Database });
        var course = await SampleCourse.StartAsync(campus);
        var other = await SampleCourse.StartAsync(campus, course.Lecturer, "Turbines", "id,name\nt1,Tia Elsewhere\n");
        var (homework, others) = (await course.SetAsync("Homework 1"), await other.SetAsync("Other"));
        var link = await course.LinkOfAsync(homework, "b2001");
        await campus.Visit().PostAsync(link, "Draft", ("answer-1a", "31415926"));
        await course.HandInAsync(homework, "b2001");
        await course.HandInAsync(homework, "a1001");
        await other.HandInAsync(others, "t1");
        await course.Lecturer.PostAsync(
            $"{homework}/student?id=b2001", "Override", ("label", "1b"), ("marks", "1"), ("reason", "Was unwell"));
        await course.GradebookAsync();
        using var database = Database.At(connection ?? server.DatabaseName);
        string[] traces = ["b2001", "Specimen", "bo@example", "Was unwell"];
        Assert.All(traces, trace => Assert.Contains(trace, Everything(database)));

        Assert.Contains("not this student’s id",
            (await course.Lecturer.PostAsync($"{course.Address}/student?id=b2001", "Erase", ("confirm", "b2002"))).Text);
        await course.Lecturer.PostAsync($"{course.Address}/student?id=b2001", "Erase", ("confirm", "b2001"));
        Assert.All(traces, trace => Assert.DoesNotContain(trace, Everything(database)));
        Assert.Equal(HttpStatusCode.NotFound, (await campus.Visit().GetAsync(link)).Status);
        Assert.Equal("3 / 3 | 3", (await course.GradebookAsync())["a1001"]);

        Assert.Contains("has answers", (await course.Lecturer.PostAsync($"{homework}/settings", "Delete")).TextOf("#report"));
        Assert.Contains("not this course’s name",
            (await course.Lecturer.PostAsync($"{course.Address}/settings", "Delete", ("confirm", "pumps?"))).Text);
        await course.Lecturer.PostAsync($"{course.Address}/settings", "Delete", ("confirm", "Pumps"));
        Assert.All(
            [course.Id, homework.Split('/')[^1], "a1001", "Ada Sample"], trace => Assert.DoesNotContain(trace, Everything(database)));
        Assert.Equal("3 / 3 | 3", (await other.GradebookAsync())["t1"]);
        await Assert.ThrowsAnyAsync<System.Data.Common.DbException>(
            () => database.ReadAsync(store => store.Submissions.ExecuteDeleteAsync()));
        Assert.Empty(campus.Log);
    }

    /// <summary>For SQLite the very bytes of its files; for PostgreSQL every row of every table.</summary>
    private static string Everything(Database database)
    {
        if (database is SqliteDatabase)
        {
            return string.Concat(new[] { database.Name, database.Name + "-wal" }.Select(path =>
            {
                using var reader = new StreamReader(File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite), Encoding.Latin1);
                return reader.ReadToEnd();
            }));
        }

        using var store = database.Open();
        var rows = store.Model.GetEntityTypes().Select(table => $"SELECT t::text AS \"Value\" FROM \"{table.GetTableName()}\" t")
            .Append("""SELECT convert_from("Record", 'UTF8') FROM "Classes" """);
        return string.Join('\n', store.Database.SqlQueryRaw<string>(string.Join(" UNION ALL ", rows)));
    }
}
