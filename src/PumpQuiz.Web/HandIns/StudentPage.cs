using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.HandIns;

/// <summary>A page under a personal link. The link alone says whose work it is, so there is no id to change.</summary>
/// <remarks>
/// No cookie gives any right here, so there is no request to forge and no need of an anti-forgery token. Without one the pages work
/// in a learning platform's frame, where cookies are blocked.
/// </remarks>
[IgnoreAntiforgeryToken]
internal abstract class StudentPage : FormPage
{
    private const char BeforeClass = '.';

    public HandInStatus Standing { get; private set; } = null!;

    public StatusWords Status => new(Standing, Words);

    public string Address { get; private set; } = "";

    /// <summary>Null unless they came from their home page: a sheet that is left lying about must not open the whole term.</summary>
    public string? Home { get; private set; }

    /// <summary>The address of one homework under a student's link for the term.</summary>
    public static string AddressOf(Member member, ServedClass served) => $"/s/{member.Token}{BeforeClass}{Uri.EscapeDataString(served.Id)}";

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
        var now = Service<TimeProvider>().GetUtcNow();
        var pieces = ((string)RouteData.Values["token"]!).Split(BeforeClass, 2);
        var token = pieces[0].ToLowerInvariant();
        var found = pieces is [_, { Length: > 0 } classId] ? await FindInTermAsync(token, classId) : await FindOnSheetAsync(token);
        if (found is not var (served, student))
        {
            return false;
        }

        PageWords.Use(HttpContext, served.Assignment.Language, served.Assignment.DecimalMark);
        Standing = new HandInStatus(served, student, await Service<Submissions>().OfStudentAsync(served, student), now);
        return true;
    }

    private Task<(ServedClass, IssuedStudent)?> FindOnSheetAsync(string token)
    {
        Address = $"/s/{token}";
        return Service<ServedClasses>().FindStudentAsync(served => served.WithToken(token));
    }

    private async Task<(ServedClass, IssuedStudent)?> FindInTermAsync(string token, string classId)
    {
        if (await Service<ServedCourses>().FindMemberAsync(course => course.WithToken(token)) is not var (course, member))
        {
            return null;
        }

        var served = await Service<ServedClasses>().FindAsync(classId);
        if (served?.CourseId != course.Id || served.Issued.Find(member.Id) is not { } student)
        {
            return null;
        }

        Address = AddressOf(member, served);
        Home = member.Address;
        return (served, student);
    }

    private T Service<T>()
        where T : notnull => HttpContext.RequestServices.GetRequiredService<T>();
}
