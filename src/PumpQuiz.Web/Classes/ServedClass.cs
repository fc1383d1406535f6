using System.Collections.Frozen;
using PumpQuiz.Courses;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Text;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Classes;

/// <summary>One revision of a class in the database, compiled. It never changes.</summary>
internal sealed class ServedClass
{
    private readonly FrozenDictionary<string, IssuedStudent> byToken;
    private readonly FrozenDictionary<string, IssuedStudent> byCode;

    public ServedClass(ClassRow row)
    {
        Id = row.Id;
        CourseId = row.CourseId;
        Revision = row.Revision;
        Folder = row.Folder;
        AddedAt = row.AddedAt;
        Issued = IssuedClass.Open(RecordOf(row));
        byToken = Issued.Record.Students.DistinctBy(student => student.Token).ToFrozenDictionary(student => student.Token);
        byCode = Issued.Record.Students.DistinctBy(student => student.Code).ToFrozenDictionary(student => student.Code);
    }

    public string Id { get; }

    public string CourseId { get; }

    public int Revision { get; }

    /// <summary>The folder that has the last word on its record, if any.</summary>
    public string? Folder { get; }

    public DateTimeOffset AddedAt { get; }

    public IssuedClass Issued { get; }

    public Assignment Assignment => Issued.Assignment;

    public LocalTimes Times => field ??= new LocalTimes(Assignment);

    /// <summary>Of the lecturer's page for it.</summary>
    public string Address => AddressOf(Id);

    public static string AddressOf(string id) => $"/admin/classes/{Uri.EscapeDataString(id)}";

    public static IssueRecord RecordOf(ClassRow row) =>
        IssueRecord.Read(InputFile.FromBytes($"class {row.Id} in the database", row.Record, IssueRecord.MaxBytes));

    public string AddressOf(IssuedStudent student) => $"{Address}/student?id={Uri.EscapeDataString(student.Id)}";

    public IssuedStudent? WithToken(string token) => byToken.GetValueOrDefault(token);

    public IssuedStudent? WithCode(string code) => byCode.GetValueOrDefault(code);
}
