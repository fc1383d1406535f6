using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Tables;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Lecturer;

/// <summary>Every submission of a class, as 'grade' reads answers.</summary>
internal sealed record AnswersFile(string Name, ServedClass Class, ImmutableArray<string> Labels, ImmutableArray<Submission> Submissions)
{
    /// <summary>
    /// Nearly always one file. But an empty cell in a row with a time means "left blank", so uploads of forms that asked only some
    /// of the parts need files of their own, with just those columns.
    /// </summary>
    public static List<AnswersFile> AllOf(ServedClass served, IEnumerable<SubmissionRow> rows)
    {
        ImmutableArray<string> all = [.. served.Issued.Headings.Select(heading => heading.Label)];
        var byColumns = rows.Select(row => (row.UploadId, Submission: row.ToSubmission())).ToLookup(
            row => string.Join(' ', row is { UploadId: not null, Submission.At: not null } ? all.Where(row.Submission.Answers.ContainsKey)
                : all),
            row => row.Submission);
        return
        [
            .. byColumns.Select(group => group.Key).DefaultIfEmpty(string.Join(' ', all)).Select((columns, i) =>
                new AnswersFile(
                    i == 0 ? "hand-ins.csv" : $"hand-ins-{i + 1}.csv", served, [.. columns.Split(' ')], [.. byColumns[columns]])),
        ];
    }

    public void Write(Stream output) =>
        CsvFile.Write(output, Submissions.Select(RowOf).Prepend(["id", "name", "timestamp", .. Labels.Select(label => (Cell)label)]));

    private Cell[] RowOf(Submission submission) =>
    [
        submission.StudentId,
        Class.Issued.Find(submission.StudentId)?.Student.Name,
        submission.At is { } at ? Class.Times.ForFile(at) : TimeColumn.OnTime,
        .. Labels.Select(label => (Cell)submission.Answers.GetValueOrDefault(label)),
    ];
}
