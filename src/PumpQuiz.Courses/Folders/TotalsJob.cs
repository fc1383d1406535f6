using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Gradebooks;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Courses.Folders;

/// <param name="Results">By assignment; null where the student was not set it, or was dropped from it.</param>
/// <param name="Total">Without any assignment that waits for review.</param>
internal sealed record StudentTotal(Student Student, IReadOnlyList<StudentMarks?> Results, TermTotal Total)
{
    public bool IsWaiting => Results.Any(result => result is { IsWaiting: true });
}

/// <summary>A term's totals, from the last grading of each of its class folders.</summary>
internal sealed record TotalsJob(IReadOnlyList<string> Titles, IReadOnlyList<StudentTotal> Students)
{
    /// <exception cref="BadInputException">A folder is not a graded class, or is named twice.</exception>
    public static TotalsJob Run(IReadOnlyList<ClassFolder> folders, int dropLowest, Diagnostics diagnostics)
    {
        var records = folders.Select(folder => folder.Read()).ToList();
        if (records.Index().GroupBy(record => record.Item.Id).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new BadInputException(new Place(folders[twice.Last().Index].Path), "this class is named twice, and would count twice");
        }

        var results = new OrderedDictionary<string, StudentMarks?[]>(StringComparer.OrdinalIgnoreCase);
        foreach (var (i, folder) in folders.Index())
        {
            var earlier = new StudentIndex(results.Values.Select(own => own.First(marks => marks is not null)!.Student));
            foreach (var marks in folder.ReadMarks(records[i], diagnostics))
            {
                var id = earlier.Match(marks.Student) is ({ } known, true) && results[known.Id][i] is null ? known.Id : marks.Student.Id;
                results.TryAdd(id, new StudentMarks?[folders.Count]);
                results[id][i] = marks;
            }
        }

        // Whoever is dropped from one assignment and is in no later one has left the course.
        foreach (var (i, record) in records.Index())
        {
            foreach (var dropped in record.Students.Where(student => student.IsDropped && results.ContainsKey(student.Id)))
            {
                if (results[dropped.Id][i..].All(marks => marks is null))
                {
                    results.Remove(dropped.Id);
                }
            }
        }

        var weights = records.ConvertAll(record => record.Assignment.Weight);
        var totals = new TotalsJob(
            records.ConvertAll(record => record.Assignment.Title), [.. results.Values.Select(own => TotalOf(own, weights, dropLowest))]);
        totals.Warn(folders, weights, diagnostics);
        return totals;
    }

    /// <summary>A row a student: id, name, each assignment's marks, total, out of and a note.</summary>
    public IEnumerable<Cell[]> Rows() => Students
        .Select(own => (Cell[])
        [
            own.Student.Id, own.Student.Name, .. own.Results.Select(result => (Cell)result?.DecidedTotal),
            own.Total.Marks, own.Total.OutOf, NoteOn(own),
        ])
        .Prepend(["id", "name", .. Titles.Select(title => (Cell)title), "total", "out of", "note"]);

    private static StudentTotal TotalOf(StudentMarks?[] results, List<double?> weights, int dropLowest)
    {
        var counted = results.Zip(weights, (marks, weight) =>
            marks is { IsWaiting: false } ? new TermMark(marks.Total, marks.OutOf, weight) : default);
        return new StudentTotal(results.First(marks => marks is not null)!.Student, results, TermTotals.Of(counted, dropLowest));
    }

    private string NoteOn(StudentTotal own) => string.Join("; ", own.Results.Select((result, i) => result switch
    {
        null => $"not in {Titles[i]}",
        { IsWaiting: true } => $"{Titles[i]} {MarkBook.WaitsForReview}",
        _ when own.Total.DroppedIndexes.Contains(i) => $"{Titles[i]} dropped",
        _ => null,
    }).OfType<string>());

    private void Warn(IReadOnlyList<ClassFolder> folders, List<double?> weights, Diagnostics diagnostics)
    {
        foreach (var (i, folder) in folders.Index())
        {
            void WarnOf(Func<StudentMarks?, bool> applies, string message)
            {
                var names = Students.Where(own => applies(own.Results[i])).Select(own => StudentIndex.Describe(own.Student)).ToList();
                if (names.Count > 0)
                {
                    diagnostics.Warning(new Place(folder.Path), $"{message}, so it is left out of the total of {MessageText.List(names)}");
                }
            }

            WarnOf(result => result is null, "not everyone is in this class");
            WarnOf(result => result is { IsWaiting: true }, "scans wait for review");
            if (weights[i] is { } counted)
            {
                diagnostics.Notice(new Place(folder.Path), $"its marks are listed as they are, and scaled to {(Cell)counted} in the total");
            }

            if (weights[i] is null && weights.Exists(weight => weight is not null))
            {
                diagnostics.Warning(new Place(folder.Path), "this has no 'weight' though others do, so it counts for its own marks");
            }
        }
    }
}
