using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Terms;

/// <summary>One revision of a course in the database, with its roster. It never changes.</summary>
internal sealed class ServedCourse
{
    private readonly Dictionary<string, Member> byId;
    private readonly Dictionary<string, Member> byToken;
    private readonly Dictionary<string, Member> byCode;

    public ServedCourse(CourseRow row, IEnumerable<Member> members)
    {
        Row = row;
        Members = [.. members];
        Enrolled = Members.RemoveAll(member => member.IsDropped);
        Sections =
        [
            .. Enrolled.Select(member => member.Section).OfType<string>()
                .Distinct(StringComparer.OrdinalIgnoreCase).Order(StringComparer.OrdinalIgnoreCase),
        ];
        byId = Members.ToDictionary(member => member.Id, StringComparer.OrdinalIgnoreCase);
        byToken = Members.ToDictionary(member => member.Token);
        byCode = Members.DistinctBy(member => member.Code).ToDictionary(member => member.Code);
    }

    public CourseRow Row { get; }

    public string Id => Row.Id;

    public string Name => Row.Name;

    public int DropLowest => Row.DropLowest;

    /// <summary>In the order in which they joined, the dropped among them.</summary>
    public ImmutableArray<Member> Members { get; }

    /// <summary>Those who have not been dropped.</summary>
    public ImmutableArray<Member> Enrolled { get; }

    public ImmutableArray<string> Sections { get; }

    /// <summary>Of the staff's page for it.</summary>
    public string Address => AddressOf(Id);

    public static string AddressOf(string id) => $"/admin/courses/{id}";

    public string AddressOf(Member member) => $"{Address}/student?id={Uri.EscapeDataString(member.Id)}";

    /// <summary>By id, in any letter case.</summary>
    public Member? Find(string studentId) => byId.GetValueOrDefault(studentId);

    public Member? WithToken(string token) => byToken.GetValueOrDefault(token);

    public Member? WithCode(string code) => byCode.GetValueOrDefault(code);
}
