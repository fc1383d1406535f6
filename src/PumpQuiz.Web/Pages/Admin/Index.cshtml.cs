using PumpQuiz.Web.Classes;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Lecturer;

namespace PumpQuiz.Web.Pages.Admin;

[Tab(10, "Courses", "/admin")]
internal sealed class ClassesPage(ServedClasses classes, Submissions submissions) : LecturerPage
{
    public List<(ServedClass Class, int HandedIn)> Classes { get; } = [];

    public async Task OnGetAsync()
    {
        foreach (var served in await classes.NowAsync())
        {
            Classes.Add((served, await submissions.CountStudentsAsync(served.Id)));
        }
    }
}
