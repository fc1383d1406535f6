using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Correcting;
using PumpQuiz.Files.Banks;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Courses.Folders;

/// <summary>Rekeys the class in a folder, and rewrites its keys and solutions. The sheets stay as they went out.</summary>
public static class RekeyJob
{
    /// <param name="bankPath">A folder or file to look in first, now and at later rekeys.</param>
    /// <exception cref="BadInputException">A correction is faulty, or the folder cannot be written. The folder is then as it was.</exception>
    public static Rekeyed Run(ClassFolder folder, string? bankPath, Diagnostics diagnostics, Watch watch = default)
    {
        using var change = folder.Lock();
        var record = folder.Read();
        if (bankPath is not null)
        {
            if (!Bank.At(bankPath).Entries.Any(entry => record.Problems.Any(problem => problem.Source.Id == entry.Id)))
            {
                throw new BadInputException(new Place(bankPath), "none of the class's problems is here",
                    $"A problem's id is its file's name, as in {record.Problems[0].Source.Id}.yaml.");
            }

            record = record with { Banks = [.. record.Banks.Prepend(Path.GetFullPath(bankPath)).Distinct()] };
        }

        var rekeyed = Rekeying.Rekey(IssuedClass.Open(record), null, diagnostics, watch.Cancellation);
        var issued = rekeyed.Class;
        change.Write(issued.Record);
        if (!rekeyed.Edited.IsEmpty)
        {
            change.Write(ClassFolder.Key, output => ClassTables.WriteKey(output, issued));
            change.Write(ClassFolder.KeyChanges, output => CsvFile.Write(output, rekeyed.Changes
                .Select(key => (Cell[])[key.StudentId, key.Label, key.Problem, key.Was, key.Now])
                .Prepend(["id", "part", "problem", "was", "now"])));
            diagnostics.AddRange(watch.Map("Printing solutions", issued.Students, student =>
            {
                var solution = issued.Solution(student);
                change.Write(ClassFolder.Solutions, student, solution);
                return solution.Warnings;
            }).SelectMany(warnings => warnings));
        }

        watch.Cancellation.ThrowIfCancellationRequested();
        change.Commit();
        return rekeyed;
    }
}
