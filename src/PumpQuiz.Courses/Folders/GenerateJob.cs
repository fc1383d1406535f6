using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Banks;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Courses.Folders;

/// <summary>Issues a class into its folder, or adds late joiners to the class that is there.</summary>
public static class GenerateJob
{
    private static readonly string[] Outputs =
        [ClassFolder.Sheets, ClassFolder.AllSheets, ClassFolder.Solutions, ClassFolder.Key, ClassFolder.Marks, ClassFolder.Feedback];

    /// <exception cref="BadInputException">The input is faulty, or the folder cannot be written. The folder is then as it was.</exception>
    public static Issue Run(
        ClassFolder folder, AssignmentFile file, IReadOnlyList<Student> roster, string? seed, Diagnostics diagnostics,
        Watch watch = default)
    {
        using var change = folder.Create();
        var earlier = folder.IsIssued ? folder.Read() : null;
        if (earlier is null && Array.Find(Outputs, name => Path.Exists(folder.PathTo(name))) is { } occupied)
        {
            throw new BadInputException(
                new Place(folder.Path), $"this folder has '{occupied}' but no {ClassFolder.Record}, so files would be lost",
                $"Restore {ClassFolder.Record} if a class was issued here, or else choose an empty folder.");
        }

        watch.Report?.Invoke("Drawing variants", 0, roster.Count);
        var issue = Issuer.Issue(file, Bank.BuiltIn, roster, earlier, seed, diagnostics, watch.Cancellation);
        if (ServerAddress.IsLocalOnly(file.Assignment.Server))
        {
            diagnostics.Warning(file.Place, $"the sheets send students to {file.Assignment.Server}, which only this computer can open",
                "Set 'server' to the address that students use.");
        }

        change.Write(issue.Class, diagnostics, watch);
        if (earlier is not null && !issue.Joined.IsEmpty)
        {
            change.Write(ClassFolder.LateSheets, output => Printing.WriteSheets(output, issue.Class, issue.Joined, watch));
        }

        var students = issue.Class.Students.Select(student => student.Student);
        WriteBlank(ClassFolder.Answers, output => ClassTables.WriteAnswers(output, issue.Class));
        WriteBlank(ClassFolder.AnswerWorkbook, output => AnswerTemplate.Write(output, students, issue.Class.Headings));
        watch.Cancellation.ThrowIfCancellationRequested();
        change.Commit();
        return issue;

        // A lecturer types answers straight into these files.
        void WriteBlank(string name, Action<Stream> write)
        {
            if (!File.Exists(folder.PathTo(name)) || (!issue.Joined.IsEmpty && IsUntouched(folder.PathTo(name), issue.Class)))
            {
                change.Write(name, write);
            }
            else if (!issue.Joined.IsEmpty)
            {
                diagnostics.Warning(
                    new Place(folder.PathTo(name)),
                    "this file has been written in, so it is left as it is",
                    "Add a row for each new student.");
            }
        }
    }

    private static bool IsUntouched(string path, IssuedClass issued)
    {
        try
        {
            var found = new Diagnostics();
            return Grader.Read(issued, [InputFile.FromPath(path)], found).IsEmpty && found.All(remark => remark.Place.Line == 0);
        }
        catch (BadInputException)
        {
            return false;
        }
    }
}
