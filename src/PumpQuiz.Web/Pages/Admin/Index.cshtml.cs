using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Marks;
using PumpQuiz.Web.Staff;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Pages.Admin;

[Allow(StaffRole.Assistant)]
[Tab(10, "Courses", "/admin")]
internal sealed class CoursesPage(ServedCourses courses, CourseRecords records, TermBooks books) : LecturerPage
{
    public List<(TermBook Book, CourseAccess Access)> Courses { get; } = [];

    [Allow(StaffRole.Lecturer)]
    public Task<IActionResult> OnPostStartAsync() =>
        ResultOrPageAsync(async () => LocalRedirect($"{(await records.AddAsync(Sent("name"), Me.Name, Me.Id)).Address}/students"));

    protected override async Task PrepareAsync()
    {
        foreach (var course in await courses.NowAsync())
        {
            if (Me.AccessTo(course.Id) is { } access)
            {
                Courses.Add((await books.OfAsync(course, course.Enrolled.Where(member => access.Covers(member.Student))), access));
            }
        }
    }
}
