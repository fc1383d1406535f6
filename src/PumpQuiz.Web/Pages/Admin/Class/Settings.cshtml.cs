using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lecturer;

namespace PumpQuiz.Web.Pages.Admin.Class;

[Tab(90, "Settings", "/settings")]
internal sealed class SettingsPage(ClassRecords records, ServedFolder folder, TimeProvider clock) : ClassPage
{
    public Task OnPostRulesAsync() => CorrectAsync("Saved. Sheets that are already out still print the old deadline and address.", issued =>
    {
        var was = issued.Assignment;
        var now = new AssignmentForm(field => field == "title" ? was.Title : Optional(field), ["as-issued"]).Read(Findings).Assignment;
        if (now.Due > was.Due && was.ShowSolutions.IsDue(clock.GetUtcNow(), was.Due, was.Attempts))
        {
            Findings.Warning(new Place("Deadline"), "worked solutions were already showing, so students may have read theirs");
        }

        return issued.Record with
        {
            Assignment = was with
            {
                Due = now.Due,
                TimeZone = now.TimeZone,
                Attempts = now.Attempts,
                Keep = now.Keep,
                LatePenalty = now.LatePenalty,
                LatePenaltyPerDay = now.LatePenaltyPerDay,
                ShowMarks = now.ShowMarks,
                ShowSolutions = now.ShowSolutions,
                Server = now.Server,
            },

            // An extension that the class's deadline has overtaken would otherwise cut its student short.
            Extensions = [.. issued.Record.Extensions.Where(extension => extension.Due > now.Due)],
        };
    }, reprints: true);

    public Task OnPostEnrolAsync() => TryAsync(async () =>
    {
        var file = FilesIn("roster")[0];
        var before = Class.Issued.Students.Count;
        var roster = RosterFile.Read(file, Findings, TableOptions);
        await ChangeAsync(issued => Issuer.Enrol(issued, roster, new Place(file.Name), Findings).Class.Record, reprints: true);
        return $"{Plural.Of(Class.Issued.Students.Count - before, "student")} joined. Their sheets are on their own pages.";
    });

    public async Task<IActionResult> OnPostDeleteAsync()
    {
        await TryAsync(async () => folder.ClassId == Class.Id ? throw Refusal("this is the class of the folder that is being served")
            : await records.DeleteAsync(Class.Id) ? "Deleted." : throw Refusal("this class has answers, and those are never deleted"));
        return Done is null ? Page() : LocalRedirect("/admin");
    }
}
