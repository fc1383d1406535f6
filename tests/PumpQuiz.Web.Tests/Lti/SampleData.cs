using System.Collections.Concurrent;

namespace PumpQuiz.Web.Tests.Lti;

/// <param name="Roles">As a launch gives them.</param>
/// <param name="ListedAs">As the list of members gives it; null for someone who is not in that list.</param>
internal sealed record SampleUser(string Sub, string Name, string Number, string Email, string[] Roles, string ListedAs)
{
    public const string Vocabulary = "http://purl.imsglobal.org/vocab/lis/v2/";

    public static SampleUser Teacher { get; } =
        new("3", "Tess Lecturer", "", "teacher@example.com", [Vocabulary + "membership#Instructor"], "Instructor");

    /// <summary>Moodle launches a non-editing teacher as an instructor, and lists them as a learner.</summary>
    public static SampleUser Helper { get; } =
        Teacher with { Sub = "4", Name = "Alex Assistant", Email = "assistant@example.com", ListedAs = "Learner" };

    public static SampleUser Zoe { get; } = Student("5", "Zoë Example", "004217");

    public static SampleUser Sam { get; } = Student("6", "Sam Sample", "004300");

    public static SampleUser Student(string sub, string name, string number) =>
        new(sub, name, number, $"s{sub}@example.com", [Vocabulary + "membership#Learner"], "Learner");

    public SampleUser AsLearner() => this with { Roles = Zoe.Roles };
}

internal sealed record SampleColumn(int Id, string ResourceId, double Maximum)
{
    /// <summary>By user, rescaled to the column's maximum.</summary>
    public ConcurrentDictionary<string, (double? Grade, long Second)> Grades { get; } = [];

    public double? GradeOf(SampleUser user) => Grades.GetValueOrDefault(user.Sub).Grade;
}

internal sealed record SampleActivity(int Id, string Title, Dictionary<string, string> Custom, SampleColumn Column);

/// <summary>A course on the sample platform.</summary>
internal sealed class SampleContext(string id, string title)
{
    public string Id => id;

    public string Title => title;

    public string History { get; init; } = "";

    public ImmutableList<SampleUser> Members { get; set; } = [];

    public ImmutableList<SampleActivity> Activities { get; set; } = [];

    public ImmutableList<SampleColumn> Columns { get; set; } = [];
}
