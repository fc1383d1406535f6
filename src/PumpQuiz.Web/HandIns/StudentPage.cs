using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Classes;

namespace PumpQuiz.Web.HandIns;

/// <summary>A page under a personal link. The link alone says whose work it is, so there is no id to change.</summary>
internal abstract class StudentPage : FormPage
{
    public HandInStatus Standing { get; private set; } = null!;

    public string Address => $"/s/{Standing.Student.Token}";

    public string WhyClosed => Standing.AttemptsLeft == 0 ? "you have no attempt left"
        : Standing.IsLate ? "the deadline has passed" : "the solutions are showing";

    public override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        if (await LoadAsync())
        {
            await next();
        }
        else
        {
            context.Result = NotFound();
        }
    }

    protected async Task<bool> LoadAsync()
    {
        var services = HttpContext.RequestServices;
        var token = ((string)RouteData.Values["token"]!).ToLowerInvariant();
        var now = services.GetRequiredService<TimeProvider>().GetUtcNow();
        var classes = services.GetRequiredService<ServedClasses>();
        if (await classes.FindStudentAsync(served => served.WithToken(token)) is not var (served, student))
        {
            return false;
        }

        Standing = new HandInStatus(served, student, await services.GetRequiredService<Submissions>().OfStudentAsync(served.Id, student.Id), now);
        return true;
    }
}
