using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Text;
using PumpQuiz.Web.Access;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Pages.Admin.Course;

[Allow(StaffRole.Assistant)]
[Tab(20, "Students", "/students")]
internal sealed class RosterPage(Rosters rosters, IDataProtectionProvider protection) : CoursePage
{
    /// <summary>What an uploaded list would change.</summary>
    public RosterChange? Preview { get; private set; }

    /// <summary>That list, sealed, for the form that applies it.</summary>
    public string? List { get; private set; }

    private IDataProtector Protector => protection.CreateProtector("class list", Course.Id);

    [Allow(StaffRole.Lecturer)]
    public Task OnPostPreviewAsync() => TryAsync(() =>
    {
        Show(RosterFile.Read(FilesIn("roster")[0], Findings, TableOptions));
        return Task.FromResult<string?>("The list has been read. Nothing changes until you apply it.");
    });

    [Allow(StaffRole.Lecturer)]
    public Task OnPostApplyAsync() => TryAsync(async () =>
    {
        var json = Protector.Opened(Sent("list")) ?? throw Refusal("the list is missing", "Upload it again.");
        var list = JsonSerializer.Deserialize<List<Student>>(json)!;
        if (Sent("revision") != $"{Course.Row.Revision}")
        {
            Show(list);
            throw Refusal(
                "the course has changed since you uploaded the list", "Check what the list would change now, and apply it again.");
        }

        var dropsLeavers = Optional("drop") is not null;
        var change = await rosters.ApplyAsync(Course.Id, list, dropsLeavers, Me.Name, Findings);
        await LoadAsync();
        return $"The roster is up to date: {change.Joiners.Length + change.Returners.Count()} joined, and "
            + $"{(dropsLeavers ? change.Leavers.Length : 0)} left.";
    });

    [Allow(StaffRole.Lecturer)]
    public Task OnPostAddAsync() => ChangeCourseAsync("The student is on the roster, and has a sheet for every assignment.", () =>
    {
        // Read as a list of one, so that it is checked as a list is.
        using var table = new MemoryStream();
        string[] columns = ["id", "name", "email", "section"];
        CsvFile.Write(
            table, [[.. columns.Select(Cell.Verbatim)], [.. columns.Select(column => Cell.Verbatim(Sent($"new-{column}").Trim()))]]);
        var list = RosterFile.Read(InputFile.FromBytes("The new student", table.ToArray()), []);
        return RosterChange.Of(Course, list, Findings).Listed is [var known]
            ? throw Refusal($"{known.Was.Name} is on the roster already{(known.Was.IsDropped ? ", among the dropped" : "")}")
            : rosters.ApplyAsync(Course.Id, list, dropsLeavers: false, Me.Name, Findings);
    });

    private void Show(IReadOnlyList<Student> list)
    {
        Preview = RosterChange.Of(Course, list, Findings);
        List = Protector.Protect(JsonSerializer.Serialize(list));
    }
}
