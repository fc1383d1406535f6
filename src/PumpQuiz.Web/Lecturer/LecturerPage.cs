using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.Extensions.DependencyInjection;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Text;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Hosting;
using PumpQuiz.Web.Staff;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Lecturer;

/// <summary>
/// A page behind the sign-in, which reports on a job as the command line would. It admits lecturers and the owner, unless an
/// <see cref="AllowAttribute"/> says otherwise.
/// </summary>
[RequestSizeLimit(Site.LargestUpload)]
[RequestFormLimits(ValueCountLimit = 20_000, ValueLengthLimit = Site.LargestUpload)]
internal abstract class LecturerPage : FormPage
{
    public StaffMember Me => StaffMember.Of(HttpContext)!;

    public Diagnostics Findings { get; } = [];

    /// <summary>What has just been done, as a sentence.</summary>
    public string? Done { get; protected set; }

    /// <summary>The server's address as this browser reached it.</summary>
    public string Origin => $"{Request.Scheme}://{Request.Host}";

    protected TableOptions TableOptions => new()
    {
        IdColumn = Optional("id-column"),
        NameColumn = Optional("name-column"),
        Sheet = Optional("sheet"),
        Encoding = Optional("encoding"),
    };

    public sealed override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        if (await LoadAsync() is not { } role)
        {
            context.Result = NotFound();
        }
        else if (role < AllowAttribute.LeastRoleFor(GetType(), context.HandlerMethod?.MethodInfo))
        {
            context.Result = StatusCode(StatusCodes.Status403Forbidden);
        }
        else if (!Exists())
        {
            context.Result = NotFound();
        }
        else if (await next() is { Exception: null, Result: null or PageResult })
        {
            await PrepareAsync();
        }
    }

    /// <summary>What was sent in a field, so that a refused form loses nothing; else the value that it starts with.</summary>
    public string Sent(string field, string? atFirst = null) =>
        Request.HasFormContentType && Request.Form.TryGetValue(field, out var sent) ? sent.ToString() : atFirst ?? "";

    protected static BadInputException Refusal(string message, string? mend = null) => new(new Place(""), message, mend);

    /// <summary>Finds what the address names, and gives this person's role there. Null where it is not theirs to know of.</summary>
    protected virtual Task<StaffRole?> LoadAsync() => Task.FromResult<StaffRole?>(Me.Role);

    /// <summary>Whether the rest of the address names something that this person may see.</summary>
    protected virtual bool Exists() => true;

    /// <summary>Reads what the page shows, once any change has been made.</summary>
    protected virtual Task PrepareAsync() => Task.CompletedTask;

    protected T Service<T>()
        where T : notnull => HttpContext.RequestServices.GetRequiredService<T>();

    protected string? Optional(string field) => Sent(field).Trim() is { Length: > 0 } value ? value : null;

    /// <param name="label">What the page calls the field.</param>
    /// <exception cref="BadInputException">It is neither empty nor a number from 0 to the most.</exception>
    protected double? Number(string field, string label, double most, bool isWhole = false)
    {
        if (Optional(field) is not { } text)
        {
            return null;
        }

        var style = isWhole ? NumberStyles.None : NumberStyles.AllowDecimalPoint;
        return double.TryParse(text, style, CultureInfo.InvariantCulture, out var number) && number >= 0 && number <= most
            ? number
            : throw new BadInputException(
                new Place(label), FormattableString.Invariant($"give a {(isWhole ? "whole " : "")}number from 0 to {most}"));
    }

    /// <summary>Gives the job's result, or shows the page with the reason why there is none.</summary>
    protected async Task<IActionResult> ResultOrPageAsync(Func<Task<IActionResult>> job)
    {
        IActionResult result = Page();
        await TryAsync(async () =>
        {
            result = await job();
            return Done;
        });
        return result;
    }

    /// <param name="job">Gives the sentence that says it is done.</param>
    protected async Task TryAsync(Func<Task<string?>> job)
    {
        try
        {
            Done = await job();
        }
        catch (BadInputException refusal)
        {
            Findings.AddRange(refusal.Diagnostics);
            Response.StatusCode = StatusCodes.Status422UnprocessableEntity;
        }
    }

    /// <summary>A file's name is only ever shown, never used as a path.</summary>
    /// <exception cref="BadInputException">None was chosen, or one is too large.</exception>
    protected List<InputFile> FilesIn(string field)
    {
        List<InputFile> files = [.. Request.Form.Files.GetFiles(field).Select(file =>
        {
            using var stream = file.OpenReadStream();
            return InputFile.FromStream(string.Concat(file.FileName.Where(letter => !char.IsControl(letter)).TakeLast(200)), stream);
        })];
        return files.Count > 0 ? files : throw Refusal("no file was chosen");
    }
}
