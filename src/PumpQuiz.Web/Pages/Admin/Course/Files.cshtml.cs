using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin.Course;

/// <summary>A course's downloads. The page itself only shows why one could not be made.</summary>
[Allow(StaffRole.Assistant)]
internal sealed class CourseFilesPage(CourseArchive archive) : CoursePage
{
    public Task<IActionResult> OnGetAsync([FromRoute] string name) => ResultOrPageAsync(async () => name switch
    {
        "links.csv" =>
            Download.Of(Course.Name, name, output => CourseArchive.WriteRoster(output, ListedMembers, StudentsServer), isSmall: true),
        "gradebook.csv" => Download.Of(Course.Name, name, (await BookAsync()).WriteCsv, isSmall: true),
        "course.zip" when Access.IsLecturer =>
            Download.Of(Course.Name, name, await archive.PrepareAsync(Course, StudentsServer, HttpContext.RequestAborted)),
        _ => NotFound(),
    });
}
