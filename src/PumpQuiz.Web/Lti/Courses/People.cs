using System.Collections.Concurrent;
using Microsoft.EntityFrameworkCore;
using PumpQuiz.Core.Input;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lti.Launches;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Lti.Courses;

/// <summary>The members of a platform's course, and the roster that follows them.</summary>
[Service]
internal sealed class People(Database database, ServedCourses courses, Rosters rosters, History history)
{
    /// <summary>Its name in the course's history.</summary>
    public const string ThePlatform = "The learning platform";

    private readonly ConcurrentDictionary<string, SemaphoreSlim> turns = [];

    public Task<List<Person>> OfCourseAsync(string courseId) =>
        database.ReadAsync(store => store.Set<Person>().Where(row => row.CourseId == courseId).ToListAsync());

    public Task<Person?> FindAsync(string courseId, string subject) =>
        database.ReadAsync(store => store.Set<Person>().FirstOrDefaultAsync(row => row.CourseId == courseId && row.Subject == subject));

    /// <summary>Takes in someone who has launched.</summary>
    public async Task<Person> ArriveAsync(string courseId, PlatformUser user, bool asStaff) =>
        (await ChangeAsync(courseId, ThePlatform, (_, people) =>
        {
            var person = people.GetValueOrDefault(user.Subject) ?? new Person(courseId, user.Subject, "");
            people[user.Subject] = person.Described(user) with { HasLeft = false, HasTaught = person.HasTaught || asStaff };
        }))[user.Subject];

    /// <summary>Takes in the platform's whole list of members.</summary>
    public Task ListAsync(string courseId, IReadOnlyDictionary<string, (PlatformUser User, CourseRole Role)> list) =>
        ChangeAsync(courseId, ThePlatform, (_, people) =>
        {
            var unlisted = people.Values.Where(person => !list.ContainsKey(person.Subject)).ToList();
            foreach (var gone in unlisted.Where(person => person.Listed != CourseRole.None))
            {
                people[gone.Subject] = gone with { Listed = CourseRole.None, HasLeft = true, HasTaught = false };
            }

            foreach (var (subject, (user, role)) in list)
            {
                var person = people.GetValueOrDefault(subject) ?? new Person(courseId, subject, "");
                var isDemoted = role < person.Listed;
                people[subject] =
                    person.Described(user) with { Listed = role, HasLeft = false, HasTaught = person.HasTaught && !isDemoted };
            }
        });

    /// <summary>The lecturer's word on a match that was unsure.</summary>
    /// <param name="studentId">Null for someone who is not on the roster yet.</param>
    /// <exception cref="BadInputException">It has been settled meanwhile, or that place is taken.</exception>
    public async Task DecideAsync(string courseId, string subject, string? studentId, string who)
    {
        var decided = await ChangeAsync(courseId, who, (course, people) =>
        {
            var matching = new RosterMatching(course, people.Values);
            if (people.GetValueOrDefault(subject) is not { IsUnmatched: true } person
                || (studentId is not null && matching.Free.All(student => student.Id != studentId)))
            {
                throw new BadInputException(new Place(""), "this has been settled meanwhile");
            }

            // A student may have been given a new account on the platform.
            foreach (var former in people.Values.Where(other => studentId is not null && other.StudentId == studentId).ToList())
            {
                people.Remove(former.Subject);
            }

            people[subject] = person with { StudentId = studentId ?? matching.NewId(person.User()) };
        });
        await history.AddAsync(courseId, who, "Said which of the platform’s users the student is.", studentId: decided[subject].StudentId);
    }

    private static void Match(ServedCourse course, Dictionary<string, Person> people)
    {
        var unmatched = people.Values.Where(person => person.IsUnmatched).ToList();
        if (unmatched.Count > 0)
        {
            var matching = new RosterMatching(course, people.Values);
            unmatched.ForEach(person => people[person.Subject] = person with { StudentId = matching.Decide(person.User()) });
        }
    }

    // Only a change on the platform drops a student or brings them back, so that what the lecturer has done here stands.
    private static List<MemberChange> ChangesOfMembers(
        ServedCourse course, Dictionary<string, Person> before, Dictionary<string, Person> after)
    {
        var holders = before.Values.ToLookup(person => person.StudentId);
        List<MemberChange> changes = [];
        foreach (var now in after.Values.Where(person => person.StudentId is not null))
        {
            if (holders[now.StudentId].FirstOrDefault() is not { } holder || holder == now
                || course.Find(now.StudentId!) is not { } member)
            {
                continue;
            }

            var hasPlatformsName = member.Student.Name == (holder.User().Name ?? "");
            var student = hasPlatformsName ? member.Student with { Name = now.User().Name ?? member.Student.Name } : member.Student;
            var changed =
                member with { Student = student, IsDropped = holder.IsStudent == now.IsStudent ? member.IsDropped : !now.IsStudent };
            if (changed != member)
            {
                changes.Add(new MemberChange(member, changed, NeedsSheets: !changed.IsDropped));
            }
        }

        return changes;
    }

    private static List<MemberChange> Joiners(ServedCourse course, Dictionary<string, Person> people) =>
    [
        .. people.Values.Where(person => person is { IsStudent: true, StudentId: not null } && course.Find(person.StudentId) is null)
            .Select(person => new MemberChange(
                null, Member.New(RosterMatching.StudentOf(person.StudentId!, person.User())), NeedsSheets: true)),
    ];

    // Each of the three steps can be done again, and they come in an order in which being killed between them loses nothing.
    private async Task<Dictionary<string, Person>> ChangeAsync(
        string courseId, string who, Action<ServedCourse, Dictionary<string, Person>> change)
    {
        var turn = turns.GetOrAdd(courseId, _ => new SemaphoreSlim(1));
        await turn.WaitAsync();
        try
        {
            while (true)
            {
                var link = await database.ReadAsync(store => store.Set<CourseLink>().FirstOrDefaultAsync(row => row.CourseId == courseId))
                    ?? throw new BadInputException(new Place(""), "this course is no longer connected to a platform");
                var course = await courses.RequireAsync(courseId);
                var before = (await OfCourseAsync(courseId)).ToDictionary(person => person.Subject);
                var after = new Dictionary<string, Person>(before);
                change(course, after);
                Match(course, after);

                await rosters.CommitAsync(courseId, who, [], latest => ChangesOfMembers(latest, before, after));
                if (await StoreAsync(link, before, after))
                {
                    await rosters.CommitAsync(courseId, who, [], latest => Joiners(latest, after));
                    return after;
                }
            }
        }
        finally
        {
            turn.Release();
        }
    }

    private async Task<bool> StoreAsync(CourseLink link, Dictionary<string, Person> before, Dictionary<string, Person> after)
    {
        var changed = after.Values.Except(before.Values).ToList();
        var removed = before.Values.Where(person => !after.ContainsKey(person.Subject)).ToList();
        return changed.Count + removed.Count == 0 || await database.WriteAsync(async store =>
        {
            if (await store.Set<CourseLink>().Where(row => row.CourseId == link.CourseId && row.Revision == link.Revision)
                .ExecuteUpdateAsync(row => row.SetProperty(row => row.Revision, link.Revision + 1)) == 0)
            {
                return false;
            }

            store.RemoveRange(removed);
            changed.ForEach(person => _ = before.ContainsKey(person.Subject) ? store.Update(person) : store.Add(person));

            // Those who have left the staff, or have a lesser role, get back what is due to them when they next launch.
            List<string> demoted = [.. changed.Where(now => before.GetValueOrDefault(now.Subject) is { HasTaught: true } && !now.HasTaught)
                .Select(person => person.Subject)];
            var accounts = store.Set<AccountLink>().Where(row => row.PlatformId == link.PlatformId && demoted.Contains(row.Subject));
            await store.CourseStaff.Where(row => row.CourseId == link.CourseId && accounts.Any(account => account.UserId == row.UserId))
                .ExecuteDeleteAsync();
            return true;
        });
    }
}
