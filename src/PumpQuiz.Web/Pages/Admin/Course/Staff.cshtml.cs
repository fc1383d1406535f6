using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Staff;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin.Course;

[Tab(60, "Staff", "/staff")]
internal sealed class CourseStaffPage(CourseStaff staff, Invitations invitations, History history) : CoursePage
{
    public List<(StaffUser User, CourseAccess Access)> Staff { get; private set; } = [];

    public List<InvitationRow> Waiting { get; private set; } = [];

    /// <summary>The invitation that has just been made.</summary>
    public string? Link { get; private set; }

    // A ticked section that has since emptied is kept, since to lose the last one would widen access to all.
    private ImmutableArray<string> TickedSections =>
        [.. Request.Form["sections"].OfType<string>().Select(name => name.ReplaceLineEndings(" "))];

    public Task OnPostInviteAsync() => TryAsync(async () =>
    {
        var access = Sent("role") == "lecturer" ? new CourseAccess(StaffRole.Lecturer, []) : new(StaffRole.Assistant, TickedSections);
        Link = Origin + await invitations.InviteAsync(Sent("name"), Course.Id, access, Me);
        await history.AddAsync(Course.Id, Me.Name, $"Invited {StaffAccounts.CheckedName(Sent("name"))}: {access.Description}.");
        return "The invitation is ready.";
    });

    public Task OnPostWithdrawAsync() =>
        ChangeCourseAsync("The invitation no longer works.", () => invitations.WithdrawAsync(Course.Id, Sent("invitation")));

    public Task OnPostSectionsAsync() => ChangeCourseAsync("Saved. It takes effect at once.", async () =>
    {
        var (user, was) = await ColleagueAsync();
        await staff.SetAsync(Course.Id, user.Id, was.Role, TickedSections);
        await history.AddAsync(Course.Id, Me.Name, $"Made {user.Name} {(was with { Sections = TickedSections }).Description}.");
    });

    public Task OnPostRemoveAsync() => ChangeCourseAsync("They can no longer open this course.", async () =>
    {
        var (user, _) = await ColleagueAsync();
        await staff.RemoveAsync(Course.Id, user.Id);
        await history.AddAsync(Course.Id, Me.Name, $"Removed {user.Name} from the staff.");
    });

    protected override async Task PrepareAsync()
    {
        Staff = await staff.OfCourseAsync(Course.Id);
        Waiting = await invitations.WaitingAsync(Course.Id);
    }

    private async Task<(StaffUser User, CourseAccess Access)> ColleagueAsync() =>
        (await staff.OfCourseAsync(Course.Id)).FindAll(own => own.User.Id == Sent("user") && own.User.Id != Me.Id) is [var found]
            ? found
            : throw Refusal("that is not a colleague on this course’s staff");
}
