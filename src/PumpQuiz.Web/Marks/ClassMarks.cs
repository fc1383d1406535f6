using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using PumpQuiz.Core.Marking;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Marks;

/// <summary>
/// The marks of whole classes. Marking a term's work takes seconds, so each mark is stored with a digest of all that it came from:
/// the program, the record and the student's submissions. One whose digest no longer fits is worked out again before it is used.
/// </summary>
[Service]
internal sealed class ClassMarks(Database database, Submissions submissions)
{
    private static readonly string Program = string.Join(' ',
        new[] { typeof(Marker), typeof(IssueRecord), typeof(Grader), typeof(ClassMarks) }.Select(type => type.Module.ModuleVersionId));

    private readonly ConditionalWeakTable<ServedClass, Snapshot> latest = [];

    /// <summary>Differs after any change to the record or to the submissions that count, on any instance.</summary>
    public async Task<string> VersionAsync(ServedClass served) => $"{served.Revision}-{await submissions.VersionAsync(served.Id)}";

    /// <summary>By id, in any letter case, for everyone who has not been dropped. It does not ask whether they may see them yet.</summary>
    public async Task<IReadOnlyDictionary<string, StoredMark>> OfAsync(ServedClass served, CancellationToken cancellation = default)
    {
        var version = await VersionAsync(served);
        if (latest.TryGetValue(served, out var known) && known.Version == version)
        {
            return known.Marks;
        }

        var marks = await RefreshAsync(served, cancellation);
        latest.AddOrUpdate(served, new Snapshot(version, marks));
        return marks;
    }

    private static string Digest(ReadOnlySpan<byte> bytes) => Convert.ToBase64String(SHA256.HashData(bytes), 0, 15);

    private async Task<Dictionary<string, StoredMark>> RefreshAsync(ServedClass served, CancellationToken cancellation)
    {
        var issued = served.Issued;
        var rows = (await submissions.OfClassAsync(served.Id)).ToLookup(row => row.StudentId, StringComparer.OrdinalIgnoreCase);
        var stored =
            await database.ReadAsync(store => store.Marks.Where(row => row.ClassId == served.Id).ToDictionaryAsync(row => row.StudentId));

        // Without the students, so that one who joins or gets an extension does not outdate everyone's marks.
        var shared =
            Program + Digest(ClassRecords.BytesOf(issued.Record with { Students = [], Extensions = [], Fonts = [], Layouts = [] }));
        Dictionary<string, StoredMark> marks = new(StringComparer.OrdinalIgnoreCase);
        List<(IssuedStudent Student, string Basis)> outdated = [];
        foreach (var student in issued.Students)
        {
            var work = string.Join('\n', rows[student.Id].Select(row => $"{row.Id} {row.At?.Ticks} {row.Answers}"));
            var basis = Digest(Encoding.UTF8.GetBytes($"{shared} {issued.DeadlineOf(student)?.UtcTicks} {work}"));
            if (stored.TryGetValue(student.Id, out var row) && row.Basis == basis)
            {
                marks[student.Id] = JsonSerializer.Deserialize<StoredMark>(row.Mark)!;
            }
            else
            {
                outdated.Add((student, basis));
            }
        }

        StoredMark Mark(IssuedStudent student) =>
            StoredMark.Of(Grader.Grade(issued, student, rows[student.Id].Select(row => row.ToSubmission()), []));
        List<MarkRow> fresh = [];
        foreach (var (own, mark) in outdated.Zip(Cores.Map(outdated, own => Mark(own.Student), cancellation)))
        {
            marks[own.Student.Id] = mark;
            fresh.Add(new MarkRow(served.Id, own.Student.Id, own.Basis, JsonSerializer.Serialize(mark)));
        }

        if (fresh.Count > 0)
        {
            await StoreAsync(served, fresh);
        }

        return marks;
    }

    // Touching the class's row makes writers take turns, and stores nothing for a student or a class that has just been erased.
    private Task<bool> StoreAsync(ServedClass served, List<MarkRow> fresh) => database.WriteAsync(async store =>
    {
        if (await store.Classes.Where(row => row.Id == served.Id && row.Revision == served.Revision)
            .ExecuteUpdateAsync(row => row.SetProperty(row => row.Revision, served.Revision)) == 0)
        {
            return false;
        }

        var ids = fresh.ConvertAll(row => row.StudentId);
        await store.Marks.Where(row => row.ClassId == served.Id && EF.Parameter(ids).Contains(row.StudentId)).ExecuteDeleteAsync();
        store.Marks.AddRange(fresh);
        return true;
    });

    private sealed record Snapshot(string Version, IReadOnlyDictionary<string, StoredMark> Marks);
}
