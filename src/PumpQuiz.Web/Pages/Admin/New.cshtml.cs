using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Practice;

namespace PumpQuiz.Web.Pages.Admin;

internal sealed class NewPage(ServerBank syllabus, ClassRecords records, WithheldProblems withholding) : LecturerPage
{
    public ServerBank Syllabus => syllabus;

    /// <summary>In the order in which they were ticked, where the browser kept that.</summary>
    public List<string> Chosen { get; private set; } = [];

    /// <summary>Of the class that has just been issued.</summary>
    public string? Address { get; private set; }

    public async Task<IActionResult> OnPostAsync()
    {
        var ticked = Request.Form["problems"].OfType<string>().ToList();
        Chosen = [.. Sent("order").Split('/').Intersect(ticked).Union(ticked)];
        await TryAsync(IssueAsync);
        return PageOrPieces("_Issued");
    }

    private async Task<string?> IssueAsync()
    {
        var form = new AssignmentForm(Optional, Chosen.Count > 0 ? Chosen : throw Refusal("no problem is chosen", "Tick at least one."));
        var file = form.Read(Findings);
        var roster = RosterFile.Read(FilesIn("roster")[0], Findings, TableOptions);
        var found = new Diagnostics();
        try
        {
            var issued = Issuer.Issue(file, syllabus.Bank, roster, earlier: null, seed: null, found, HttpContext.RequestAborted).Class;
            Findings.AddRange(found.Select(form.Labelled));
            await records.AddFromFolderAsync(issued.Record, null, DateTimeOffset.UtcNow);
            await withholding.ChangeAsync(Optional("withhold") is null ? [] : Chosen, release: []);
            Address = ServedClass.AddressOf(issued.Record.Id);
            return $"{issued.Assignment.Title} is issued to {Plural.Of(issued.Students.Count, "student")}.";
        }
        catch (BadInputException refusal)
        {
            throw new BadInputException([.. refusal.Diagnostics.Select(form.Labelled)]);
        }
    }
}
