using PumpQuiz.Courses.Correcting;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Marks;

namespace PumpQuiz.Web.Pages.Admin.Class;

/// <summary>Shows where this version marks a class differently from the one that issued it. No mark falls until that is accepted.</summary>
internal sealed class UpgradePage(ClassMarks marks) : ClassPage
{
    public List<(GradedStudent Student, GradedPart Part)> Changes { get; private set; } = [];

    public string Version { get; private set; } = "";

    public Task OnPostAcceptAsync() => TryAsync(async () =>
    {
        if (Sent("version") != await marks.VersionAsync(Class))
        {
            throw Refusal("work or corrections have come in since you opened this page", "Check the list again, then accept it.");
        }

        await ChangeAsync(Corrections.AcceptNewMarking);
        return "The new marks are accepted.";
    });

    protected override bool Exists() => Section is null;

    protected override async Task PrepareAsync()
    {
        Version = await marks.VersionAsync(Class);
        Changes = [.. Grade(await RowsAsync()).UpgradeChanges.OrderBy(change => !change.Part.IsHeld)];
    }
}
