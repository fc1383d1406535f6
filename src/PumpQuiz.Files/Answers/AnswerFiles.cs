using PumpQuiz.Core.Input;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Answers;

/// <summary>Reads the answers that came back, from forms and hand-kept sheets, in one file or many.</summary>
public static class AnswerFiles
{
    /// <summary>
    /// Every submission, in the order of files and rows. A row that cannot be graded is a warning, and a notice says which
    /// columns were used.
    /// </summary>
    /// <exception cref="BadInputException">A file is unreadable or ambiguous; the faults of all the files are given at once.</exception>
    public static ImmutableArray<Submission> Read(
        IEnumerable<InputFile> files,
        IEnumerable<Student> students,
        IReadOnlyList<PartHeading> parts,
        Diagnostics diagnostics,
        AnswerOptions? options = null)
    {
        options ??= new AnswerOptions();
        var index = new StudentIndex(students);
        var matcher = new PartMatcher(parts);
        var rows = new List<DatedRow>();
        var missing = parts.ToList();
        var faults = new Diagnostics();
        Place? place = null;
        foreach (var file in files)
        {
            place ??= new Place(file.Name);
            try
            {
                foreach (var header in Headers(file, matcher, options, diagnostics))
                {
                    var table = new AnswerTable(header, matcher, index, options);
                    rows.AddRange(table.Read(diagnostics));
                    missing = [.. missing.Except(table.Covered)];
                }
            }
            catch (BadInputException refusal)
            {
                faults.AddRange(refusal.Diagnostics);
            }
        }

        faults.ThrowIfErrors();
        if (missing.Count > 0 && place is not null)
        {
            diagnostics.Warning(
                place,
                $"no column holds {MessageText.List(missing.Select(part => part.Label))}, so everyone is blank there",
                $"If there is one, name it with {Setting.Column}, as in {missing[0].Label}=HEADER.");
        }

        return DateOrderResolver.Settle(rows, options.Deadline, diagnostics);
    }

    private static List<Header> Headers(InputFile file, PartMatcher parts, AnswerOptions options, Diagnostics diagnostics)
    {
        var tables = TableFile.Read(file, options.Table, diagnostics, options.DecimalComma);
        var headers = new List<Header>();
        foreach (var table in tables)
        {
            if (Header.Find(table, candidate => AnswerColumns.Score(candidate, parts, options)) is { } header)
            {
                headers.Add(header);
                foreach (var row in header.Above.Where(row => row.FilledCells > 2))
                {
                    diagnostics.Warning(table.At(row), $"this row stands above the header in row {header.Row.Number}, so it is not graded");
                }
            }
            else if (tables.Count > 1)
            {
                diagnostics.Warning(new Place(table.Name), "no header on this sheet names a part, so it is not graded");
            }
        }

        if (headers.Count > 0)
        {
            return headers;
        }

        var likeliest = Header.Find(tables[0], candidate => 1 + candidate.Kinds.Count(kind => kind != ColumnKind.Unknown))!;
        throw new BadInputException(
            likeliest.Place,
            $"no header names a part; this row has {MessageText.List(likeliest.Columns.Select(likeliest.Name))}",
            $"Head the columns {MessageText.List(parts.Parts.Select(part => part.Label))}, or name each with {Setting.Column}, as in PART=HEADER.");
    }
}
