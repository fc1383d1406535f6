using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Returns;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Cli.Output;

/// <summary>What 'scan' prints.</summary>
internal static class ScanOutput
{
    public static void Summarise(Terminal terminal, ClassFolder folder, IssuedClass issued, Scanned scanned)
    {
        terminal.Say(scanned.Summary);
        var sheets = scanned.Work.Sheets.Where(sheet => !sheet.Student.IsDropped).ToList();
        var waiting = sheets.Sum(sheet => sheet.Waiting.Count);
        var boxes = sheets.Sum(sheet => sheet.Boxes.Count);
        terminal.Say($"Sheets are in for {sheets.Count} of {Plural.Of(issued.Students.Count, "student")}."
            + (boxes == 0 ? "" : $" Scanned answers: {boxes - waiting} accepted, {waiting} waiting for review."));
        if (Absent(issued, scanned).ToList() is [_, ..] absent)
        {
            terminal.Say($"Missing: every page of {MessageText.List(absent.Select(student => student.Id))}.");
        }

        terminal.Say(waiting > 0 || scanned.Work.Unplaced.Any()
            ? $"Next: pumpquiz serve {folder.Path}, and review them under Returned sheets. Then: pumpquiz grade {folder.Path}"
            : $"Next: pumpquiz grade {folder.Path}");
    }

    public static void WriteJson(Terminal terminal, IssuedClass issued, Scanned scanned) => terminal.Json(json => json.Object(null, () =>
    {
        json.Objects("pages", scanned.Pages, page =>
        {
            json.WriteString("file", page.File.Name);
            json.WriteNumber("page", page.Number);
            json.WriteString("id", page.Student?.Id);
            json.Number("sheetPage", page.Student is null ? null : page.Code?.Page);
            json.WriteString("status", JsonShapes.Word(page.Status));
        });
        json.Objects("answers", Answers(scanned), answer =>
        {
            json.WriteString("id", answer.Id);
            json.WriteString("part", answer.Label);
            json.WriteString("read", answer.Text);
            json.WriteBoolean("accepted", answer.IsAccepted);
        });
        var missing = scanned.Work.Sheets.SelectMany(sheet => sheet.MissingPages.Select(page => (sheet.Student.Id, Page: (int?)page)))
            .Concat(Absent(issued, scanned).Select(student => (student.Id, Page: (int?)null)));
        json.Objects("missing", missing, each =>
        {
            json.WriteString("id", each.Id);
            json.Number("sheetPage", each.Page);
        });
        json.Warnings(terminal.Diagnostics);
    }));

    private static IEnumerable<IssuedStudent> Absent(IssuedClass issued, Scanned scanned) =>
        issued.Students.Where(student => scanned.Work.SheetOf(student.Id) is null);

    /// <summary>The boxes on the pages just read, as they now stand.</summary>
    private static IEnumerable<(string Id, string Label, string Text, bool IsAccepted)> Answers(Scanned scanned)
    {
        var read = scanned.Pages.SelectMany(page => page.Boxes.Select(box => (page.Student!.Id, box.Label))).ToHashSet();
        foreach (var sheet in scanned.Work.Sheets)
        {
            var id = sheet.Student.Id;
            var answers = sheet.Boxes.Count > 0
                ? sheet.Boxes.Select(box => (id, box.Label, box.Confirmed ?? box.Reading.Text, !sheet.Waiting.Contains(box)))
                : sheet.Submissions[^1].Answers.Select(answer => (id, Label: answer.Key, answer.Value, true));
            foreach (var answer in answers.Where(answer => read.Contains((id, answer.Label))))
            {
                yield return answer;
            }
        }
    }
}
