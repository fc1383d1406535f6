using System.Text;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Correcting;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Courses.Returns;
using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Gradebooks;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Text;
using PumpQuiz.Scans.Uploads;

namespace PumpQuiz.Courses.Folders;

/// <summary>A total that differs from the one in the folder's last marks.csv.</summary>
public sealed record MarkChange(Student Student, double Was, double Now);

/// <summary>The result of grading a folder.</summary>
public sealed record Graded(GradedClass Class, ImmutableArray<MarkChange> Changes);

/// <summary>Grades answer files, and writes marks, feedback and the report into the class's folder.</summary>
public static class GradeJob
{
    /// <exception cref="BadInputException">The input is faulty, or the folder cannot be written. The folder is then as it was.</exception>
    public static Graded Run(
        ClassFolder folder, IEnumerable<string> answerFiles, AnswerOptions options, Diagnostics diagnostics, Watch watch = default) =>
        Run(folder, answerFiles, options, acceptsLowerMarks: false, diagnostics, watch);

    /// <param name="acceptsLowerMarks">Whether, from now on, marks may fall below those of the version that issued the class.</param>
    internal static Graded Run(
        ClassFolder folder, IEnumerable<string> answerFiles, AnswerOptions options, bool acceptsLowerMarks, Diagnostics diagnostics, Watch watch)
    {
        using var change = folder.Lock();
        var issued = IssuedClass.Open(folder.Read());
        if (acceptsLowerMarks && issued.Record.KeepsReleasedMarks)
        {
            issued = IssuedClass.Open(Corrections.AcceptNewMarking(issued));
            change.Write(issued.Record);
        }

        diagnostics.AddRange(issued.KeyWarnings);
        var isSheet = answerFiles.ToLookup(ReturnedFiles.Holds);
        var typed = Grader.Read(issued, isSheet[false].Select(path => Open(folder, path)), diagnostics, options);
        var returned = ReturnJob.ForGrading(folder, issued, isSheet[true], diagnostics, watch);
        if (isSheet[true].Any() && !isSheet[false].Any() && returned.Submissions.Count == 0)
        {
            throw new BadInputException(new Place(folder.Path), "none of these files holds a sheet of this class, so nothing is graded");
        }

        var lastTotals = LastTotals(folder, issued);
        watch.Report?.Invoke("Marking", 0, issued.Students.Count);
        var graded = Grader.Grade(issued, [.. returned.Submissions, .. typed], diagnostics, watch.Cancellation);
        if (graded.Students.All(own => !own.HandedIn) && graded.Students.Any(own => LosesItsWork(own, lastTotals)))
        {
            throw new BadInputException(new Place(folder.PathTo(ClassFolder.Marks)), "these files hold no answers, so the marks are left as they are",
                $"Name the file that has the answers. To start again with none, delete {ClassFolder.Marks}.");
        }

        WriteMarks(change, graded);
        WriteFeedback(change, graded, returned, diagnostics, watch);
        WriteUpgradeChanges(change, folder, graded, diagnostics);
        var changes = Changes(lastTotals, graded);
        WriteReport(change, graded, changes, diagnostics, watch);
        diagnostics.AddRange(graded.Review.Doubts.Select(doubt => Diagnostic.Warning(new Place(folder.Path), doubt.Message.TrimEnd('.'))));
        if (!changes.IsEmpty)
        {
            change.Write(ClassFolder.MarkChanges, output => CsvFile.Write(output, changes
                .Select(each => (Cell[])[each.Student.Id, each.Student.Name, each.Was, each.Now]).Prepend(["id", "name", "was", "now"])));
        }

        watch.Cancellation.ThrowIfCancellationRequested();
        change.Commit(stale: [ClassFolder.MarkChanges, ClassFolder.MarkingChanges, ClassFolder.FeedbackZip, .. folder.PdfsIn(ClassFolder.Feedback)]);
        return new Graded(graded, changes);
    }

    private static InputFile Open(ClassFolder folder, string path)
    {
        bool Is(string name) => Path.GetFullPath(folder.PathTo(name)) == Path.GetFullPath(path);
        return Is(ClassFolder.Marks) || Is(ClassFolder.MarkWorkbook)
            ? throw new BadInputException(new Place(path), "this is where the marks are written, not a file of answers")
            : InputFile.FromPath(path);
    }

    private static void WriteMarks(FolderChange change, GradedClass graded)
    {
        var book = graded.ToMarkBook();
        change.Write(ClassFolder.Marks, book.WriteCsv);
        change.Write(ClassFolder.MarkWorkbook, book.WriteWorkbook);
    }

    private static void WriteFeedback(FolderChange change, GradedClass graded, ReturnedWork returned, Diagnostics diagnostics, Watch watch)
    {
        diagnostics.AddRange(watch.Map("Printing feedback", graded.Students, student =>
        {
            var feedback = student.Feedback(returned.CropsOf(student));
            change.Write(ClassFolder.Feedback, student.Student, feedback);
            return feedback.Warnings;
        }).SelectMany(warnings => warnings));
        if (returned.Submissions.Count > 0)
        {
            change.Write(ClassFolder.FeedbackZip, output => returned.WriteFeedback(output, graded, diagnostics, watch));
        }
    }

    private static void WriteUpgradeChanges(FolderChange change, ClassFolder folder, GradedClass graded, Diagnostics diagnostics)
    {
        var changes = graded.UpgradeChanges.ToList();
        if (changes.Count == 0)
        {
            return;
        }

        var rows = changes.Select(each => (Cell[])
        [
            each.Student.Id, each.Student.Student.Student.Name, each.Part.Label, each.Part.Mark.Typed,
            each.Part.Upgrade!.Was, each.Part.Upgrade.Now, each.Part.Marks,
        ]);
        change.Write(ClassFolder.MarkingChanges, output => CsvFile.Write(output, rows.Prepend(["id", "name", "part", "typed", "was", "now", "counts"])));
        var held = changes.Count(each => each.Part.IsHeld);
        diagnostics.Warning(
            new Place(folder.PathTo(ClassFolder.MarkingChanges)),
            $"this class was issued by an earlier version, which marked {Plural.Of(changes.Count, "part")} differently: "
            + $"{changes.Count - held} now earn more, and {held} would earn less but keep their marks",
            held == 0 ? null : $"To let those fall, grade again with {Setting.AcceptLowerMarks}.");
    }

    private static void WriteReport(
        FolderChange change, GradedClass graded, ImmutableArray<MarkChange> changes, Diagnostics diagnostics, Watch watch)
    {
        watch.Report?.Invoke("Writing the report", 0, 1);
        var report = graded.Report(changes.IsEmpty ? []
            : [$"{Plural.Of(changes.Length, "total")} changed since the last grading: see {ClassFolder.MarkChanges}."]);
        var printout = report.Print();
        diagnostics.AddRange(printout.Warnings);
        change.Write(ClassFolder.Report, printout.WritePdf);
        change.Write(ClassFolder.ReportPage, output => output.Write(Encoding.UTF8.GetBytes(report.ToHtml())));
    }

    // A student who is marked by overrides alone counts as having handed in, with no answers in any file.
    private static bool LosesItsWork(GradedStudent student, Dictionary<string, StudentMarks> last) =>
        last.GetValueOrDefault(student.Id) is { HandedIn: true } && !student.Parts.Any(part => part.IsOverridden);

    private static ImmutableArray<MarkChange> Changes(Dictionary<string, StudentMarks> last, GradedClass graded) =>
    [
        .. from now in graded.Students
           let was = last.GetValueOrDefault(now.Id)
           where was is not null && Math.Abs(was.Total - now.Marks) > 1e-5
           select new MarkChange(was.Student, was.Total, now.Marks),
    ];

    private static Dictionary<string, StudentMarks> LastTotals(ClassFolder folder, IssuedClass issued)
    {
        try
        {
            var everyone = issued.Record.Students.Select(own => own.Student).ToList();
            return MarksFile.Read(InputFile.FromPath(folder.PathTo(ClassFolder.Marks)), everyone, [], []).ToDictionary(own => own.Student.Id);
        }
        catch (BadInputException)
        {
            // There are no earlier marks to compare with, which must not stop the new ones.
            return [];
        }
    }
}
