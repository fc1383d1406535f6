using System.Text.Json;
using System.Text.Json.Serialization;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Terms;

/// <summary>One student on a course's roster.</summary>
/// <param name="Token">The secret in their link for the term.</param>
/// <param name="Code">A secret for the same page, short enough to type.</param>
internal sealed record Member(Student Student, string Token, string Code)
{
    private static readonly JsonSerializerOptions Json = new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    public string Id => Student.Id;

    /// <summary>Their name, or their id where the roster gave none.</summary>
    public string Name => Student.Name == "" ? Id : Student.Name;

    public string? Section => Student.Section;

    /// <summary>Of their home page.</summary>
    public string Address => $"/me/{Token}";

    public bool IsDropped { get; init; }

    /// <summary>Added to each of their deadlines.</summary>
    public int ExtraDays { get; init; }

    /// <summary>Added to the attempts of each assignment.</summary>
    public int ExtraAttempts { get; init; }

    private long RowId { get; init; }

    public static Member New(Student student) => new(student, Secrets.Token(), Secrets.Code([]));

    /// <summary>For a student who was issued a sheet before they were on the roster.</summary>
    public static Member New(IssuedStudent issued) =>
        New(issued.Student) with { IsDropped = issued.IsDropped, ExtraDays = issued.ExtraDays, ExtraAttempts = issued.ExtraAttempts };

    public static Member Of(MemberRow row) => new(JsonSerializer.Deserialize<Student>(row.Student, Json)!, row.Token, row.Code)
    {
        RowId = row.Id,
        IsDropped = row.IsDropped,
        ExtraDays = row.ExtraDays,
        ExtraAttempts = row.ExtraAttempts,
    };

    public Member WithNewLink() => this with { Token = Secrets.Token(), Code = Secrets.Code([Code]) };

    /// <summary>Their entry in a class's record, with their details, standing and accommodations as the roster has them.</summary>
    public IssuedStudent CopyTo(IssuedStudent issued) =>
        issued with { Student = Student with { Id = issued.Id }, IsDropped = IsDropped, ExtraDays = ExtraDays, ExtraAttempts = ExtraAttempts };

    public MemberRow ToRow(string courseId) =>
        new(RowId, courseId, Id, JsonSerializer.Serialize(Student, Json), Token, Code, IsDropped, ExtraDays, ExtraAttempts);
}
