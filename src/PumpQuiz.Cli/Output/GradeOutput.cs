using System.Text.Json;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Grading;

namespace PumpQuiz.Cli.Output;

/// <summary>What 'grade' prints.</summary>
internal static class GradeOutput
{
    private const int MostChangesShown = 15;

    public static void Summarise(Terminal terminal, ClassFolder folder, Graded graded)
    {
        var students = graded.Class.Students;
        var present = students.Where(student => student.HandedIn).ToList();
        terminal.Say(
            $"Graded {graded.Class.Class.Assignment.Title}: {present.Count} of {Plural.Of(students.Length, "student")} handed in.");
        var decided = present.FindAll(student => !student.IsWaiting);
        if (decided.Count > 0)
        {
            var verdicts = decided.SelectMany(student => student.Parts).CountBy(part => part.Mark.Verdict).OrderBy(count => count.Key);
            terminal.Say($"Mean {TextTable.Number(decided.Average(student => student.Marks))} out of {TextTable.Number(decided[0].OutOf)}. "
                + $"Answers: {string.Join(", ", verdicts.Select(count => $"{count.Value} {JsonShapes.Word(count.Key)}"))}.");
        }

        if (decided.Count < present.Count)
        {
            terminal.Say($"No total yet for {Plural.Of(present.Count - decided.Count, "student")}, whose sheets wait for review.");
        }

        if (graded.Class.Review.Matches.Count is > 0 and var matches)
        {
            terminal.Say($"The answers of {Plural.Of(matches, "student")} fit a classmate's key. The report has the evidence.");
        }

        if (!graded.Changes.IsEmpty)
        {
            terminal.Say(
                $"{Plural.Of(graded.Changes.Length, "total")} changed since the last grading ({folder.PathTo(ClassFolder.MarkChanges)}):");
            terminal.Say(graded.Changes.Take(MostChangesShown).Select(change => (string[])
                [change.Student.Id, $"{TextTable.Number(change.Was)} → {TextTable.Number(change.Now)}", change.Student.Name]));
            terminal.Say(graded.Changes.Length > MostChangesShown ? $"  and {graded.Changes.Length - MostChangesShown} more\n" : "");
        }

        var zip = folder.PathTo(ClassFolder.FeedbackZip);
        terminal.Say([
            [folder.PathTo(ClassFolder.Report), $"how the class did, and what to look at; also as {ClassFolder.ReportPage}"],
            [folder.PathTo(ClassFolder.MarkWorkbook), $"marks by part, with what was typed; also as {ClassFolder.Marks}"],
            [folder.PathTo(ClassFolder.Feedback), "a PDF for each student"],
            .. File.Exists(zip) ? [[zip, "the same, named for your platform's bulk upload"]] : Array.Empty<string[]>(),
        ]);
        terminal.Say(decided.Count < present.Count
            ? $"Next: pumpquiz serve {TextTable.Quoted(folder.Path)}, review its returned sheets, and grade again"
            : $"Next: open {folder.PathTo(ClassFolder.Report)}");
    }

    public static void WriteJson(Terminal terminal, Graded graded) => terminal.Json(json => json.Object(null, () =>
    {
        json.Objects("students", graded.Class.Students, student => Write(json, student));
        json.Objects("matches", graded.Class.Review.Matches, match =>
        {
            json.WriteString("id", match.Id);
            json.WriteString("fits", match.Fits);
            json.Strings("parts", match.Parts);
            json.WriteString("evidence", match.Evidence);
        });
        json.Objects("changes", graded.Changes, change =>
        {
            json.WriteString("id", change.Student.Id);
            json.WriteNumber("was", change.Was);
            json.WriteNumber("now", change.Now);
        });
        json.Objects("markingChanges", graded.Class.UpgradeChanges, change =>
        {
            json.WriteString("id", change.Student.Id);
            json.WriteString("part", change.Part.Label);
            json.WriteNumber("was", change.Part.Upgrade!.Was);
            json.WriteNumber("now", change.Part.Upgrade.Now);
            json.WriteBoolean("held", change.Part.IsHeld);
        });
        json.Warnings(terminal.Diagnostics);
    }));

    private static void Write(Utf8JsonWriter json, GradedStudent student)
    {
        json.WriteString("id", student.Id);
        json.WriteString("name", student.Student.Student.Name);
        json.WriteBoolean("handedIn", student.HandedIn);
        json.WriteBoolean("waiting", student.IsWaiting);
        json.WriteNumber("marks", student.Marks);
        json.WriteNumber("outOf", student.OutOf);
        json.WriteNumber("latePenalty", student.LatePenalty);
        json.Object("parts", () =>
        {
            foreach (var part in student.Parts)
            {
                json.Object(part.Label, () =>
                {
                    json.Part(part.IsWaiting ? part.Mark with { Cause = null } : part.Mark, part.Marks, part.OutOf, part.VerdictWord);
                    json.WriteString("problem", part.Solution.Problem.Id);
                    json.WriteString("note", part.Note);
                });
            }
        });
    }
}
