using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Text;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Hosting;

namespace PumpQuiz.Web.Lecturer;

/// <summary>A page behind the sign-in, which reports on a job as the command line would.</summary>
[RequestSizeLimit(Site.LargestUpload)]
[RequestFormLimits(ValueCountLimit = 20_000)]
internal abstract class LecturerPage : FormPage
{
    public Diagnostics Findings { get; } = [];

    /// <summary>What has just been done, as a sentence.</summary>
    public string? Done { get; private set; }

    /// <summary>The server's address as this browser reached it.</summary>
    public string Origin => $"{Request.Scheme}://{Request.Host}";

    protected TableOptions TableOptions => new()
    {
        IdColumn = Optional("id-column"),
        NameColumn = Optional("name-column"),
        Sheet = Optional("sheet"),
        Encoding = Optional("encoding"),
    };

    /// <summary>What was sent in a field, so that a refused form loses nothing; else the value that it starts with.</summary>
    public string Sent(string field, string? atFirst = null) =>
        Request.HasFormContentType && Request.Form.TryGetValue(field, out var sent) ? sent.ToString() : atFirst ?? "";

    protected static BadInputException Refusal(string message, string? mend = null) => new(new Place(""), message, mend);

    protected string? Optional(string field) => Sent(field).Trim() is { Length: > 0 } value ? value : null;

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
