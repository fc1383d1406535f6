using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.Extensions.DependencyInjection;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Lecturer;

/// <summary>One of the lecturer's pages for one class.</summary>
internal abstract class ClassPage : LecturerPage
{
    public ServedClass Class { get; private set; } = null!;

    /// <summary>Why the class's folder is not being followed, if it is not.</summary>
    public string? FolderTrouble => Service<ServedFolder>() is var folder && folder.ClassId == Class.Id ? folder.Trouble : null;

    public override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        if ((Class = (await Service<ServedClasses>().FindAsync((string)RouteData.Values["class"]!))!) is null || !Exists())
        {
            context.Result = NotFound();
            return;
        }

        if ((await next()).Result is null or PageResult)
        {
            await PrepareAsync();
        }
    }

    /// <summary>Whether the rest of the address names something in the class.</summary>
    protected virtual bool Exists() => true;

    /// <summary>Reads what the page shows, once any change has been made.</summary>
    protected virtual Task PrepareAsync() => Task.CompletedTask;

    /// <param name="reprints">Whether the change alters sheets, solutions or keys.</param>
    protected async Task ChangeAsync(Func<IssuedClass, IssueRecord> change, bool reprints = false)
    {
        await Service<ClassChanges>().ApplyAsync(Class.Id, change, reprints);
        Class = await Service<ServedClasses>().FindAsync(Class.Id) ?? Class;
    }

    protected Task CorrectAsync(string done, Func<IssuedClass, IssueRecord> change, bool reprints = false) => TryAsync(async () =>
    {
        await ChangeAsync(change, reprints);
        return done;
    });

    protected Task<List<SubmissionRow>> RowsAsync() => Service<Submissions>().OfClassAsync(Class.Id);

    protected GradedClass Grade(IEnumerable<SubmissionRow> rows, Diagnostics? diagnostics = null, IssuedClass? issued = null) =>
        Grader.Grade(issued ?? Class.Issued, rows.Select(row => row.ToSubmission()), diagnostics ?? [], HttpContext.RequestAborted);

    private T Service<T>()
        where T : notnull => HttpContext.RequestServices.GetRequiredService<T>();
}
