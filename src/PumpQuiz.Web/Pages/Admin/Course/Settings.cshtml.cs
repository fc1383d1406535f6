using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Input;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Pages.Admin.Course;

[Tab(90, "Settings", "/settings")]
internal sealed class CourseSettingsPage(CourseRecords records, Assignments assignments, Erasure erasure) : CoursePage
{
    private const int MostDays = 3660;

    /// <summary>Null where the course has no dates.</summary>
    public DateOnly? FirstDay => Classes.Min(served => served.Times.FirstDay);

    public Task OnPostRenameAsync() =>
        ChangeCourseAsync("The course is renamed.", () => records.RenameAsync(Course.Id, Sent("name"), Me.Name));

    public Task<IActionResult> OnPostCopyAsync() => ResultOrPageAsync(async () =>
    {
        var id = await assignments.CopyCourseAsync(Course, Sent("copy-name"), DaysLater(), Me.Name, Me.Id);
        return LocalRedirect($"{ServedCourse.AddressOf(id)}/students");
    });

    public Task<IActionResult> OnPostDeleteAsync() => ResultOrPageAsync(async () =>
    {
        if (Sent("confirm").Trim() != Course.Name)
        {
            throw new BadInputException(new Place("Delete the course"), "that is not this course’s name");
        }

        await erasure.DeleteCourseAsync(Course.Id);
        return LocalRedirect("/admin");
    });

    private int DaysLater()
    {
        if (FirstDay is not { } first)
        {
            return 0;
        }

        return DateOnly.TryParseExact(Sent("first-day"), "yyyy-MM-dd", out var day)
            && day.DayNumber - first.DayNumber is >= 0 and <= MostDays
            ? day.DayNumber - first.DayNumber
            : throw new BadInputException(new Place("First deadline"), $"give a date in the ten years from {first:d MMMM yyyy}");
    }
}
