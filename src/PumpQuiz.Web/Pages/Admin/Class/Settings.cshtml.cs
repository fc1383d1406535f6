using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Pages.Admin.Class;

[Tab(90, "Settings", "/settings")]
internal sealed class SettingsPage(Rosters rosters, Erasure erasure, TimeProvider clock) : ClassPage
{
    public Task OnPostRulesAsync() =>
        CorrectAsync("Saved. Sheets that are already out still print the old title, deadline and address.", WithRules, reprints: true);

    /// <summary>No page has this form any longer: the roster is the course's. It is kept for scripts that were written for 0.1.0.</summary>
    public Task OnPostEnrolAsync() => TryAsync(async () =>
    {
        var list = RosterFile.Read(FilesIn("roster")[0], Findings, TableOptions);
        var change = await rosters.ApplyAsync(Course.Id, list, dropsLeavers: false, Me.Name, Findings);
        await LoadAsync();
        return $"{Plural.Of(change.Joiners.Length, "student")} joined. Their sheets are on their own pages.";
    });

    public Task<IActionResult> OnPostDeleteAsync() => ResultOrPageAsync(async () =>
    {
        await erasure.DeleteClassAsync(Class, Me.Name);
        return LocalRedirect("/admin");
    });

    /// <exception cref="BadInputException">The instructions cannot be printed.</exception>
    private static void Proofread(IssueRecord record)
    {
        var sample = Issuer.Enrol(IssuedClass.Open(record with { Students = [] }), [new Student("sample", "Sample")], new Place(""), []);
        try
        {
            sample.Class.Sheet(sample.Joined[0]);
        }
        catch (BadInputException refusal)
        {
            throw new BadInputException([.. refusal.Diagnostics.Select(fault => fault with { Place = new Place("Instructions") })]);
        }
    }

    private IssueRecord WithRules(IssuedClass issued)
    {
        var was = issued.Assignment;
        var sections = AssignmentForm.SectionsOf(Course.Sections, was).ToList();

        // What a form does not have stays as it is.
        bool Has(string field) => Request.Form.ContainsKey(field);
        var now = new AssignmentForm(field => field == "title" && !Has(field) ? was.Title : Optional(field), ["as-issued"], sections)
            .Read(Findings).Assignment;
        var record = issued.Record with
        {
            Assignment = was with
            {
                Title = now.Title,
                Instructions = Has("instructions") ? now.Instructions : was.Instructions,
                Release = Has("release") ? now.Release : was.Release,
                Due = now.Due,
                Sections = sections.Exists(section => Has(AssignmentForm.DeadlineField(section))) ? now.Sections : was.Sections,
                TimeZone = now.TimeZone,
                Attempts = now.Attempts,
                Keep = now.Keep,
                LatePenalty = now.LatePenalty,
                LatePenaltyPerDay = now.LatePenaltyPerDay,
                ShowMarks = now.ShowMarks,
                ShowSolutions = now.ShowSolutions,
                CountsDrafts = now.CountsDrafts ?? was.CountsDrafts,
                WaitsForExtensions = now.WaitsForExtensions ?? was.WaitsForExtensions,
                HidesMethodInPractice = now.HidesMethodInPractice ?? was.HidesMethodInPractice,
                Server = now.Server,
            },
        };
        if (record.Assignment.Instructions != was.Instructions)
        {
            Proofread(record);
        }

        bool Reopens(string? section) => record.Assignment.DueFor(section) > was.DueFor(section)
            && was.ShowSolutions.IsDue(clock.GetUtcNow(), was.DueFor(section), was.Attempts);
        if (Reopens(null) || sections.Exists(Reopens))
        {
            Findings.Warning(new Place("Deadline"), "worked solutions were already showing, so students may have read theirs");
        }

        return record;
    }
}
