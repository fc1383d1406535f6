using PumpQuiz.Core.Marking;

namespace PumpQuiz.Core.Classes;

/// <summary>One student's answer to one part.</summary>
public sealed record Response(MarkedStudent Student, MarkedProblem Problem, MarkedPart Part);

/// <summary>
/// The class report's findings. Nothing here changes a mark, and each finding is worked out when first asked for.
/// </summary>
public sealed class ClassReview
{
    private readonly IReadOnlyList<MarkedStudent> students;

    private ClassReview(IReadOnlyList<MarkedStudent> students) => this.students = students;

    public int Size => students.Count;

    public IEnumerable<MarkedStudent> Absent => students.Where(student => !student.HandedIn);

    /// <summary>Of those who handed in; null where nobody did.</summary>
    public Distribution? Distribution => field ??= Distribution.Of(students.Where(student => student.HandedIn));

    /// <summary>In the order of the sheet. Each problem of a pool has its own.</summary>
    public IReadOnlyList<PartStatistics> Parts => field ??= [.. ByPart.Select(PartStatistics.Of)];

    /// <summary>Commonest first.</summary>
    public IReadOnlyList<CommonCause> Causes => field ??= CommonCause.Among(Standing.SelectMany(responses => responses));

    /// <summary>
    /// Unreadable answers, and those that the other decimal convention would make right, unless the lecturer has dealt with them.
    /// </summary>
    public IEnumerable<Response> Queries => Standing.SelectMany(responses => responses)
        .Where(response =>
            response.Part is { IsOverridden: false, Mark: { Verdict: Verdict.Unreadable } or { OtherConventionIsRight: true } });

    public IReadOnlyList<KeyDoubt> Doubts => field ??= [.. Standing.Select(KeyDoubt.About).OfType<KeyDoubt>()];

    /// <summary>For the lecturer only.</summary>
    public IReadOnlyList<Match> Matches => field ??= new MatchSearch(students).Run();

    /// <summary>In the order of the sheet. A part whose key is doubted has none.</summary>
    internal IReadOnlyList<PossibleRoute> Routes => field ??=
        [.. Standing.Where(responses => KeyDoubt.About(responses) is null).Select(PossibleRoute.Among).OfType<PossibleRoute>()];

    private Dictionary<string, MarkedStudent> ById => field ??= students.ToDictionary(student => student.Id);

    private List<List<Response>> ByPart => field ??=
    [
        .. from student in students
           where student.HandedIn
           from place in Enumerable.Range(0, student.Problems.Count)
           group (Student: student, Place: place)
               by (student.Problems[place].Solution.Problem.Id, Turn: ClassKeys.TurnOf(student, place)) into same
           orderby same.Min(each => each.Place), same.Key.Id
           from responses in ResponsesOf(same)
           select responses,
    ];

    private IEnumerable<List<Response>> Standing =>
        ByPart.Select(responses => responses.FindAll(response => !response.Part.IsVoid)).Where(responses => responses.Count > 0);

    public MarkedStudent this[string id] => ById[id];

    /// <param name="students">Everyone who was issued a sheet.</param>
    public static ClassReview Of(IReadOnlyList<MarkedStudent> students) => new(students);

    /// <summary>"1a", or "2a/3a" for a part that a pool puts in more than one place.</summary>
    internal static string LabelOf(IEnumerable<Response> responses) =>
        string.Join('/', responses.Select(response => response.Part.Label).Distinct()
            .OrderBy(label => label.Length).ThenBy(label => label, StringComparer.Ordinal));

    /// <param name="holders">The students who have one problem, each with its place on their sheet.</param>
    private static IEnumerable<List<Response>> ResponsesOf(IEnumerable<(MarkedStudent Student, int Place)> holders) => holders
        .SelectMany(each => each.Student.Problems[each.Place].Parts, (each, part) => new Response(each.Student, each.Student.Problems[each.Place], part))
        .GroupBy(response => response.Part.Mark.Part.Index).OrderBy(same => same.Key).Select(same => same.ToList());
}
