using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin.Class;

[Tab(10, "Students", "")]
internal sealed class StudentsPage(Submissions submissions) : ClassPage
{
    public GradedClass Graded { get; private set; } = null!;

    public ILookup<string, SubmissionRow> Rows { get; private set; } = null!;

    public string Version { get; private set; } = "";

    /// <summary>Asked every few seconds by an open page, so the class is graded again only when something has changed.</summary>
    public async Task<IActionResult> OnGetNewsAsync([FromQuery] string? version)
    {
        if (version == await VersionAsync())
        {
            return new NoContentResult();
        }

        await PrepareAsync();
        return Partial("_News", this);
    }

    protected override async Task PrepareAsync()
    {
        Version = await VersionAsync();
        var rows = await RowsAsync();
        Graded = Grade(rows);
        Rows = rows.ToLookup(row => row.StudentId);
    }

    private async Task<string> VersionAsync() => $"{Class.Revision}-{await submissions.VersionAsync(Class.Id)}";
}
