using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Input;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Marks;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Pages.Admin.Course;

internal sealed class MemberPage(Rosters rosters, Erasure erasure, TermBooks books, History history) : CoursePage
{
    public const int MostExtra = 365;

    private const int LongestSection = 200;

    public Member Member => Course.Find(Id)!;

    public TermBook Book { get; private set; } = null!;

    public List<HistoryRow> Changes { get; private set; } = [];

    // In the query, since an id may hold a slash.
    private string Id => Request.Query["id"].ToString();

    [Allow(StaffRole.Assistant)]
    public IActionResult OnGet() => Page();

    public Task OnPostSaveAsync() => ChangeAsync("Saved. It applies to all their assignments, past ones too.", member => member with
    {
        Student = member.Student with
        {
            Section = Sent("section-name").Length > LongestSection
                ? throw Refusal($"a section’s name has at most {LongestSection} characters")
                : Optional("section-name")?.ReplaceLineEndings(" "),
        },
        ExtraDays = (int)(Number("extra-days", "Extra days", MostExtra, isWhole: true) ?? 0),
        ExtraAttempts = (int)(Number("extra-attempts", "Extra attempts", MostExtra, isWhole: true) ?? 0),
    });

    public Task OnPostDropAsync() => ChangeAsync("The student is dropped. Their work is kept.", member => member with { IsDropped = true });

    public Task OnPostRestoreAsync() => ChangeAsync("The student is back, with their work.", member => member with { IsDropped = false });

    [Allow(StaffRole.Assistant)]
    public Task OnPostReplaceLinkAsync() =>
        ChangeAsync(
            "The old links and codes no longer work. Give the student the new link; their work is kept.", member => member.WithNewLink());

    public Task<IActionResult> OnPostEraseAsync() => ResultOrPageAsync(async () =>
    {
        if (!Sent("confirm").Trim().Equals(Member.Id, StringComparison.OrdinalIgnoreCase))
        {
            throw new BadInputException(new Place("Erase for good"), "that is not this student’s id");
        }

        var folders = await erasure.EraseStudentAsync(Course.Id, Member.Id, Me.Name);
        return LocalRedirect($"{Course.Address}/students?erased={(folders ? "but-for-folders" : "wholly")}");
    });

    protected override bool Exists() => Course.Find(Id) is { } member && Access.Covers(member.Student);

    protected override async Task PrepareAsync()
    {
        Book = await books.OfAsync(Course, [Member]);
        Changes = await history.ReadAsync(Course.Id, classId: null, Member.Id);
    }

    private Task ChangeAsync(string done, Func<Member, Member> change) =>
        ChangeCourseAsync(done, () => rosters.ChangeAsync(Course.Id, Id, change, Me.Name, Findings));
}
