using System.Data.Common;
using System.IO.Compression;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Tables;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Marks;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Lecturer;

/// <summary>
/// A whole course as one zip: a folder for each assignment that 'grade' can work in, and every other row that is the course's.
/// </summary>
[Service]
internal sealed class CourseArchive(Database database, TermBooks books, Submissions submissions)
{
    // The records have their own files, stored marks are only a cache, and the last two are about accounts.
    private static readonly Type[] LeftOut = [typeof(ClassRow), typeof(MarkRow), typeof(InvitationRow), typeof(CourseStaffRow)];

    public static void WriteRoster(Stream output, IEnumerable<Member> members, string server)
    {
        Cell[] RowOf(Member member) =>
            [member.Id, member.Student.Name, member.Student.Email, member.Section, server + member.Address, member.Code];
        CsvFile.Write(output, members.Select(RowOf).Prepend(["id", "name", "email", "section", "link", "code"]));
    }

    public async Task<Action<Stream>> PrepareAsync(ServedCourse course, string server, CancellationToken cancellation)
    {
        var book = await books.OfAsync(course, course.Enrolled, cancellation);
        Dictionary<ServedClass, List<SubmissionRow>> work = [];
        foreach (var served in book.Classes)
        {
            work[served] = await submissions.OfClassAsync(served.Id);
        }

        return output =>
        {
            using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
            Add(zip, "gradebook.csv", book.WriteCsv);
            Add(zip, "roster.csv", entry => WriteRoster(entry, course.Enrolled, server));
            foreach (var (i, served) in book.Classes.Index())
            {
                AddClass(zip, Download.NameOf($"{i + 1:D2}", served.Assignment.Title), served, work[served], cancellation);
            }

            AddTables(zip, new OwnedRows(course.Id, [.. book.Classes.Select(served => served.Id)]));
        };
    }

    private static void AddClass(
        ZipArchive zip, string folder, ServedClass served, List<SubmissionRow> rows, CancellationToken cancellation)
    {
        var graded = Grader.Grade(served.Issued, rows.Select(row => row.ToSubmission()), [], cancellation);
        Add(zip, $"{folder}/{ClassFolder.Record}", served.Issued.Record.Write);
        Add(zip, $"{folder}/{ClassFolder.Marks}", graded.ToMarkBook().WriteCsv);

        // An answers file cannot say that a box waits for review. Those submissions are among the tables, as all are.
        foreach (var answers in AnswersFile.AllOf(served, rows.Where(row => string.IsNullOrEmpty(row.Waiting))))
        {
            Add(zip, $"{folder}/{answers.Name}", answers.Write);
        }
    }

    private static void Add(ZipArchive zip, string name, Action<Stream> write)
    {
        using var entry = zip.CreateEntry(name).Open();
        write(entry);
    }

    private static void WriteRows(Stream output, IEnumerable<DbDataReader> rows)
    {
        foreach (var row in rows)
        {
            JsonSerializer.Serialize(
                output, Enumerable.Range(0, row.FieldCount).ToDictionary(row.GetName, i => row.IsDBNull(i) ? null : row[i]));
            output.WriteByte((byte)'\n');
        }
    }

    private void AddTables(ZipArchive zip, OwnedRows owned)
    {
        using var store = database.Open();
        foreach (var table in owned.TablesIn(store).Where(table => !LeftOut.Contains(table.ClrType)))
        {
            Add(zip, $"tables/{table.GetTableName()}.jsonl", entry => WriteRows(entry, owned.Read(store, table)));
        }
    }
}
