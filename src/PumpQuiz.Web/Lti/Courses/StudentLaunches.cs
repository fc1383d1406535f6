using PumpQuiz.Files.Rosters;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Lti.Launches;
using PumpQuiz.Web.Lti.Registrations;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Lti.Courses;

/// <summary>Finds the personal page that a student's launch opens, enrolling them first where they are new.</summary>
[Service]
internal sealed class StudentLaunches(
    People people, MemberLists lists, ServedCourses courses, ServedClasses classes, Rosters rosters, ClassChanges changes)
{
    public static string AddressOfTopic(string title) => $"/?topic={Uri.EscapeDataString(title)}";

    /// <param name="served">Null for their home page.</param>
    /// <exception cref="LaunchRefusal">The lecturer has yet to say who they are, or has dropped them.</exception>
    public async Task<string> AddressAsync(Platform platform, CourseLink link, Launch launch, ServedClass? served)
    {
        var member = launch.Role == CourseRole.TestStudent ? null : await MemberAsync(platform, link, launch.User);
        if (member is null)
        {
            return served is null ? "/" : await TrialAsync(served, launch.User);
        }

        if (served is null)
        {
            return member.Address;
        }

        if (!member.IsDropped && served.Issued.Find(member.Id) is null)
        {
            await rosters.CommitAsync(link.CourseId, People.ThePlatform, [], course =>
                course.Find(member.Id) is { } own && !own.IsDropped ? [new MemberChange(own, own, NeedsSheets: true)] : []);
        }

        return await SheetAsync(served.Id, member.Id);
    }

    /// <summary>The page of someone who is only trying it. They are issued as a dropped student, whom nothing counts.</summary>
    public async Task<string> TrialAsync(ServedClass served, PlatformUser user)
    {
        var student = new Student(HandInStatus.TrialPrefix + RosterMatching.Pseudonym(user.Subject), user.Name ?? "");
        var trial = Member.New(student) with { IsDropped = true };
        if (served.Issued.Find(trial.Id) is null)
        {
            var joining = new MemberChange(null, trial, NeedsSheets: true);
            await changes.ApplyAsync(served.Id, People.ThePlatform, issued => MemberChange.Follow(issued, [joining], []));
        }

        return await SheetAsync(served.Id, trial.Id);
    }

    /// <summary>Null for a teacher who has switched their role, whom Moodle sends as a plain learner.</summary>
    private async Task<Member?> MemberAsync(Platform platform, CourseLink link, PlatformUser user)
    {
        async Task<Member?> OnRosterAsync(Person? person) =>
            person?.StudentId is { } id ? (await courses.RequireAsync(link.CourseId)).Find(id) : null;

        if (await people.FindAsync(link.CourseId, user.Subject) is { HasLeft: false } known
            && await OnRosterAsync(known) is { IsDropped: false } enrolled)
        {
            return enrolled;
        }

        await lists.RefreshAsync(platform, link, MemberLists.Recent);
        var arrived = await people.ArriveAsync(link.CourseId, user, asStaff: false);
        return arrived.IsStaff ? null : await OnRosterAsync(arrived) ?? throw LaunchRefusal.Because("launch.unsure", "unmatched");
    }

    private async Task<string> SheetAsync(string classId, string studentId) =>
        (await classes.FindAsync(classId))?.Issued.Find(studentId) is { } own
            ? $"/s/{own.Token}"
            : throw LaunchRefusal.Because("launch.no-sheet", "no-sheet");
}
