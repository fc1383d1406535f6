using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Marks;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin.Class;

[Allow(StaffRole.Assistant)]
[Tab(10, "Students", "")]
internal sealed class StudentsPage(ClassMarks marks, Drafts drafts) : ClassPage
{
    public List<(IssuedStudent Student, StoredMark Mark)> Students { get; private set; } = [];

    public ILookup<string, SubmissionRow> Rows { get; private set; } = null!;

    /// <summary>By student id.</summary>
    public Dictionary<string, Draft> Drafts { get; private set; } = [];

    public string Version { get; private set; } = "";

    /// <summary>Asked every few seconds by an open page, which is sent again only when something has changed.</summary>
    public async Task<IActionResult> OnGetNewsAsync([FromQuery] string? version)
    {
        if (version == await marks.VersionAsync(Class))
        {
            return new NoContentResult();
        }

        await PrepareAsync();
        return Partial("_News", this);
    }

    protected override async Task PrepareAsync()
    {
        Version = await marks.VersionAsync(Class);
        Rows = (await RowsAsync()).ToLookup(row => row.StudentId, StringComparer.OrdinalIgnoreCase);
        Drafts = await drafts.OfClassAsync(Class);
        var byId = await marks.OfAsync(Class, HttpContext.RequestAborted);
        Students = [.. Class.Issued.Students.Where(own => Lists(own.Student)).Select(own => (own, byId[own.Id]))];
    }
}
