using System.Security.Cryptography;
using System.Text;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;
using PumpQuiz.Web.Lti.Launches;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Lti.Courses;

/// <summary>
/// Finds a platform's students on an uploaded roster. A wrong match would open one student's work to another, and people can often
/// edit their own profile, so a match is sure only where two details agree, none disagrees, and nobody else lays claim to that place.
/// </summary>
internal sealed class RosterMatching
{
    private readonly List<Student> free;
    private readonly HashSet<string> formerlyHeld;
    private readonly HashSet<string> usedIds;
    private readonly ILookup<string, Student> byDetail;
    private readonly ILookup<string, string> claimants;

    public RosterMatching(ServedCourse course, IReadOnlyCollection<Person> people)
    {
        HashSet<string> IdsOf(IEnumerable<Person> some) =>
            new(some.Select(person => person.StudentId).OfType<string>(), StringComparer.OrdinalIgnoreCase);
        var held = IdsOf(people.Where(person => !person.HasLeft));
        formerlyHeld = IdsOf(people.Where(person => person.HasLeft));
        usedIds = IdsOf(people);
        usedIds.UnionWith(course.Members.Select(member => member.Id));
        free = [.. course.Members.Select(member => member.Student).Where(student => !held.Contains(student.Id))];
        byDetail =
            free.SelectMany(student => IdentifiersOf(student).Append(NameKey(student.Name)).Distinct(), (student, key) => (student, key))
            .ToLookup(entry => entry.key, entry => entry.student);
        claimants = people.Where(person => person.IsUnmatched).Select(person => person.User())
            .SelectMany(user => Identified(user), (user, student) => (user, student))
            .ToLookup(claim => claim.student.Id, claim => claim.user.Subject);
    }

    /// <summary>Those on the roster who are not yet known to be anyone on the platform.</summary>
    public IReadOnlyList<Student> Free => free;

    public static Student StudentOf(string id, PlatformUser user) => new(id, user.Name ?? "")
    {
        Number = user.Number,
        Email = user.Email,
        Username = user.Username,
        FirstName = user.FirstName,
        LastName = user.LastName,
    };

    /// <summary>A short id that tells nothing of a person.</summary>
    public static string Pseudonym(string subject) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(subject)), 0, 5);

    /// <summary>Those whom this person may be, the likeliest first.</summary>
    public List<Student> Candidates(PlatformUser user) =>
        [.. Identified(user).Union(user.Name is null ? [] : byDetail[NameKey(user.Name)])];

    /// <summary>The id of their place on the roster, or a new id where they have none; null where the lecturer must decide.</summary>
    public string? Decide(PlatformUser user)
    {
        if (Identified(user) is [var only] && IsSure(user, only))
        {
            return only.Id;
        }

        var isAnonymous = user is { Name: null, Email: null, Number: null, Username: null };
        var mayBeListed = isAnonymous ? free.Exists(student => !formerlyHeld.Contains(student.Id)) : Candidates(user).Count > 0;
        return mayBeListed ? null : NewId(user);
    }

    /// <summary>One that nobody has, and that is then taken.</summary>
    public string NewId(PlatformUser user) => new[] { user.Number, user.Username, user.Email }.OfType<string>()
        .Concat(Enumerable.Range(0, int.MaxValue).Select(tries => $"user-{Pseudonym($"{user.Subject} {tries}")}"))
        .First(usedIds.Add);

    private static IEnumerable<string> IdentifiersOf(Student student) =>
        new[] { student.Id, student.Number, student.Email, student.Username }.OfType<string>().Select(Loosely);

    // A spreadsheet drops leading zeros, and 21/ME/042 is also written 21-me-042.
    private static string Loosely(string identifier) => identifier.Contains('@', StringComparison.Ordinal)
        ? identifier.ToLowerInvariant()
        : TextFolding.Letters(identifier).TrimStart('0');

    private static string[] WordsOf(string? name) => TextFolding.Words(name ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries);

    // "Example, Zoë" is "Zoë Example".
    private static string NameKey(string name) => "name " + string.Join(' ', WordsOf(name).Order(StringComparer.Ordinal));

    private static bool Differ(string? one, string? other) => one is not null && other is not null && Loosely(one) != Loosely(other);

    private List<Student> Identified(PlatformUser user) =>
    [
        .. new[] { user.Number, user.Email, user.Username }.OfType<string>().Select(Loosely).Where(key => key != "")
            .SelectMany(key => byDetail[key]).Distinct(),
    ];

    private bool IsSure(PlatformUser user, Student student)
    {
        var known = IdentifiersOf(student).ToHashSet();
        var agreeing = new[] { user.Number, user.Email, user.Username }.OfType<string>().Select(Loosely).Distinct().Count(known.Contains);

        // One name may leave out a middle name or a second surname that the other has.
        var theirs = WordsOf(user.Name).ToHashSet();
        var ours = WordsOf(student.Name).ToHashSet();
        var namesAgree = theirs.Count > 0 && ours.Count > 0 && (theirs.IsSubsetOf(ours) || ours.IsSubsetOf(theirs));

        var isContested = claimants[student.Id].Any(subject => subject != user.Subject) || formerlyHeld.Contains(student.Id);
        return agreeing + (namesAgree ? 1 : 0) >= 2 && !Differ(user.Number, student.Number) && !isContested;
    }
}
