using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Text;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Tests;

/// <summary>A database of version 0.1.0, opened by this one.</summary>
public sealed class UpgradeTests
{
    // Worked out in FixtureTests.
    private const string Marks = "9 / 9 8 / 9 2.5 / 9 3 / 9 –";

    private static readonly string Fixture = Repository.PathTo("tests", "PumpQuiz.Web.Tests", "Fixtures", "version-0.1.db");

    [Fact]
    public async Task Every_link_code_and_receipt_and_the_password_still_work_on_SQLite()
    {
        await using var campus = new Campus();
        await OpensWhole(campus, Copy(campus));
    }

    [PostgresFact]
    public async Task Every_link_code_and_receipt_and_the_password_still_work_on_PostgreSQL()
    {
        using var postgres = new Postgres();
        await using var campus = new Campus();
        await CopyToPostgresAsync(Copy(campus), postgres.Connection);
        await OpensWhole(campus, postgres.Connection);
    }

    [Theory]
    [InlineData("CREATE TABLE Members (InTheWay)", "DROP TABLE Members")]
    [InlineData("CREATE TRIGGER Stop BEFORE DELETE ON Settings BEGIN SELECT RAISE(ABORT, 'stopped'); END", "DROP TRIGGER Stop")]
    [InlineData("CREATE TRIGGER Stop BEFORE UPDATE ON Classes BEGIN SELECT RAISE(ABORT, 'stopped'); END", "DROP TRIGGER Stop")]
    public async Task An_upgrade_that_stops_in_any_of_its_steps_loses_nothing_and_finishes_next_time(string obstacle, string removal)
    {
        await using var campus = new Campus();
        var file = Copy(campus);
        Run(file, obstacle);

        await Assert.ThrowsAsync<BadInputException>(() => campus.StartAsync(options => options with { Database = file }));

        Run(file, removal);
        await OpensWhole(campus, file);
    }

    [Fact]
    public async Task Classes_share_a_course_only_where_its_name_and_its_students_are_the_same()
    {
        await using var campus = new Campus();
        var file = Copy(campus);
        var record = RecordIn(file);
        void AddClass(string title, string course, Func<Student, Student> change) => Run(
            file,
            "INSERT INTO Classes (Id, Revision, Record, AddedAt, ChangedAt) VALUES ($0, 1, $1, '2099-01-01 00:00:00+00:00', '2099-01-01')",
            title,
            ClassRecords.BytesOf(record with
            {
                Id = title,
                Assignment = record.Assignment with { Title = title, Course = course },
                Students = [.. record.Students.Select(own => own with { Student = change(own.Student), Token = title + own.Token })],
                Overrides = [],
                Extensions = [],
            }));
        AddClass("Same", record.Assignment.Course, student => student);
        AddClass("Next year", record.Assignment.Course, student => student with { Id = $"new{student.Id}" });
        AddClass("Namesakes", record.Assignment.Course, student => new Student(student.Id, $"Another {student.Name}"));
        AddClass("Renamed", "Another course", student => student);

        await campus.StartAsync(options => options with { Database = file });

        var courses = (await (await campus.SignInAsync()).GetAsync("/admin")).Page.QuerySelectorAll("tbody");
        Assert.Equal(
            [$"{record.Assignment.Title}, Same", "Namesakes", "Next year", "Renamed"],
            courses.Select(course => string.Join(", ", course.QuerySelectorAll("a").Select(link => link.TextContent)))
                .OrderBy(titles => (!titles.Contains(','), titles)));
    }

    [Fact]
    public async Task No_mark_falls_until_the_lecturer_has_seen_it_and_accepts_it()
    {
        await using var campus = new Campus();
        var file = Copy(campus);
        var record = RecordIn(file);
        var last = record.Students[^1];
        var volume = Courses.Folders.ClassTables.KeysOf(Courses.IssuedClass.Open(record), last)["1a"].Split(' ')[0];

        // Version 0.1.0 passed over what stood in brackets, and so took this for the right volume.
        Run(file, "INSERT INTO Submissions (ClassId, StudentId, Attempt, Answers) VALUES ($0, $1, 1, $2)", record.Id, last.Id,
            $$"""{"1a": "{{volume}}(pi)"}""");
        await campus.StartAsync(options => options with { Database = file });
        var (owner, address) = (await campus.SignInAsync(), $"/admin/classes/{record.Id}");
        async Task<string> Mark() => (await owner.GetAsync(address)).TextOf("#students tr:last-child td:last-child");

        Assert.Equal("1 / 9", await Mark());
        Assert.Contains("New marks to review", (await owner.GetAsync("/admin")).Text);
        var list = await owner.GetAsync((await owner.GetAsync(address)).Page.QuerySelector(".notice a").GetAttribute("href"));
        Assert.Matches($@"{last.Id} 1a .*\(pi\).* 1 0 would fall$", list.TextOf("#upgrade tbody tr:first-child"));

        await owner.PostAsync(list, "Accept");
        Assert.Equal("0 / 9", await Mark());
        Assert.DoesNotContain("New marks to review", (await owner.GetAsync("/admin")).Text);
    }

    private static async Task OpensWhole(Campus campus, string database)
    {
        var original = Copy(campus, "original.db");
        var record = RecordIn(original);
        await campus.StartAsync(options => options with { Database = database, Bank = null });
        Assert.Null(campus.Server.SetUpLink);
        var (owner, student) = (await campus.SignInAsync(), campus.Visit());

        var courses = await owner.GetAsync("/admin");
        var roster = await owner.GetAsync($"{courses.Page.QuerySelectorAll("h2 a").Single().GetAttribute("href")}/students");
        Assert.Equal(string.Join(' ', record.Students.Select(own => own.Id)), roster.TextOf("#roster th small"));
        Assert.Equal(Marks, (await owner.GetAsync($"/admin/classes/{record.Id}")).TextOf("#students td:last-child"));
        Assert.Equal(HttpStatusCode.OK, (await owner.GetAsync("/admin/staff")).Status);
        foreach (var own in record.Students)
        {
            var page = await student.PostAsync("/s", "", ("code", own.Code));
            Assert.Equal((HttpStatusCode.OK, $"/s/{own.Token}"), (page.Status, page.Address.AbsolutePath));
        }

        var receipts = Run(original, "SELECT StudentId, Attempt, Receipt FROM Submissions WHERE Receipt IS NOT NULL");
        Assert.NotEmpty(receipts);
        foreach (var row in receipts)
        {
            var token = record.Students.Single(own => own.Id == (string)row[0]).Token;
            Assert.Contains((string)row[2], (await student.GetAsync($"/s/{token}/receipts/{row[1]}")).Text);
        }
    }

    private static string Copy(Campus campus, string name = "old.db")
    {
        File.Copy(Fixture, campus.Scratch.PathTo(name));
        return campus.Scratch.PathTo(name);
    }

    private static IssueRecord RecordIn(string file) =>
        IssueRecord.Read(InputFile.FromBytes("issued.json", (byte[])Run(file, "SELECT Record FROM Classes")[0][0]));

    private static List<object[]> Run(string file, string sql, params object[] values)
    {
        using var connection = new SqliteConnection($"Data Source={file};Pooling=false");
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        command.Parameters.AddRange(values.Select((value, i) => new SqliteParameter($"${i}", value)));
        using var reader = command.ExecuteReader();
        List<object[]> rows = [];
        while (reader.Read())
        {
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
        }

        return rows;
    }

    /// <summary>Makes the released tables by the released migration, and gives them the fixture's rows.</summary>
    private static async Task CopyToPostgresAsync(string file, string connection)
    {
        using var database = Database.At(connection);
        await using var store = database.Open();
        await store.GetService<IMigrator>().MigrateAsync("First");
        foreach (var table in new[] { "Settings", "Classes", "Uploads", "Submissions", "Drafts" })
        {
            var columns = Run(file, $"SELECT name FROM pragma_table_info('{table}')").ConvertAll(column => (string)column[0]);
            foreach (var row in Run(file, $"SELECT * FROM {table}"))
            {
                var values = row.Select(value => value switch
                {
                    DBNull => null,
                    byte[] bytes => $@"\x{Convert.ToHexString(bytes)}",
                    _ => value.ToString(),
                });
                var insert = $$"""INSERT INTO "{{table}}" SELECT * FROM json_populate_record(NULL::"{{table}}", {0}::json)""";
                await store.Database.ExecuteSqlRawAsync(
                    insert, System.Text.Json.JsonSerializer.Serialize(columns.Zip(values).ToDictionary()));
            }
        }
    }
}
