using PumpQuiz.Core.Input;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Answers;

/// <summary>A submission with its day read first, and the time that it has if the month comes first.</summary>
internal sealed record DatedRow(Submission Submission, DateTimeOffset? MonthFirst, string TimeText)
{
    public bool IsDoubtful => Submission.At != MonthFirst;
}

/// <summary>Turns the rows of one table into submissions. Every row that holds an answer is either returned or reported.</summary>
internal sealed class AnswerTable
{
    private readonly Header header;
    private readonly PartMatcher parts;
    private readonly AnswerColumns answers;
    private readonly TimeColumn times;
    private readonly IdentityColumns identity;
    private readonly RowDiagnostics reports;

    public AnswerTable(Header header, PartMatcher parts, StudentIndex students, AnswerOptions options)
    {
        this.header = header;
        this.parts = parts;
        answers = new AnswerColumns(header, parts, options);
        times = new TimeColumn(header, [.. header.Columns.Where(column => !answers.Uses(column))], options);
        identity = new IdentityColumns(
            header, [.. header.Columns.Where(column => !answers.Uses(column) && !times.Uses(column))], students, options.Table);
        reports = new RowDiagnostics(header.Table.Name);
    }

    public IEnumerable<PartHeading> Covered => answers.Covered;

    public List<DatedRow> Read(Diagnostics diagnostics)
    {
        var read = ReadRows();
        reports.ThrowIfErrors();
        var place = new Place(header.Table.Name);
        var used = string.Join("; ", new[] { identity.Description, times.Description }.OfType<string>());
        diagnostics.Add(read.Count == 0
            ? Diagnostic.Warning(place, "there are no answers under the header")
            : Diagnostic.Notice(place, $"read {Plural.Of(read.Count, "row")}: {used}; {answers.Description}"));
        if (answers.Quiz is { } quiz)
        {
            diagnostics.Notice(place, $"these are the responses to a {quiz.Platform} quiz, and are marked against each student's own sheet",
                "A quiz that was exported with numbers of its own is marked by the platform instead.");
        }

        if (header.Table.LosesSuperscripts)
        {
            diagnostics.Warning(place, "in an .xls workbook, 10 with a raised 4 is read as 104, and an error such as #DIV/0! as a blank",
                "If any answer is like that, save the workbook as .xlsx.");
        }

        header.ReportHiddenRows(diagnostics);
        diagnostics.AddRange(new[] { identity.Respellings(), times.DistrustedZone() }.OfType<Diagnostic>());
        diagnostics.AddRange(answers.UnitWarnings.Concat(reports));
        return read;
    }

    private List<DatedRow> ReadRows()
    {
        header.RequireSavedValues(column => answers.AnswerCells.Contains(column) || times.Uses(column) || identity.Uses(column)
            || header.Kinds.ElementAtOrDefault(column) is ColumnKind.StudentNumber or ColumnKind.Id or ColumnKind.Submitted);
        ReportUnusedColumns();
        var read = new List<DatedRow>();
        var answered = 0;
        foreach (var row in header.Body.Where(HoldsAnswers))
        {
            answered++;
            if (header.Overflows(row))
            {
                reports.Add(header.Overflow(Severity.Warning, row, ", so it is not graded"));
            }
            else if (answers.Quiz?.IsUnfinished(times.Text(row)) == true)
            {
                reports.Add(Diagnostic.Warning(header.Table.At(row), "this attempt was never finished, so it is not graded",
                    $"To grade it, give it a time, or write '{TimeColumn.OnTime}'."));
            }
            else if (identity.Identify(row, reports) is { } student && answers.Read(row, reports) is { } typed)
            {
                read.Add(Submit(row, student, typed));
            }
        }

        if (answered > 0 && read.Count == 0)
        {
            reports.Refuse("no row of this file could be graded", "Check that it is for this class and this assignment.");
        }

        if (answered > 0 && times.Absence(header.Columns.Where(column => !answers.Uses(column) && !identity.Uses(column))) is { } absence)
        {
            reports.Add(absence);
        }

        return read;
    }

    private DatedRow Submit(Row row, Student student, Dictionary<string, string> typed)
    {
        if (header.Table.Separator is not null && header.Columns.Skip(row.Raw.Length).Any(answers.Uses))
        {
            reports.Add(Diagnostic.Notice(header.Table.At(row), "this row ends early, so its last answers are taken as blank"));
        }

        foreach (var column in answers.AnswerCells.Where(column => DateLikeAnswers.IsDate(row[column])))
        {
            reports.Add(Diagnostic.Warning(header.Table.At(row),
                $"cell {ColumnLetters.Of(column)}{row.Number} holds {MessageText.Quote(row[column])}: a spreadsheet has turned the answer "
                + $"of {MessageText.Quote(student.Id)} into a date or a time",
                "Format the column as text and type the answer again, or download the answers anew."));
        }

        var (dayFirst, monthFirst) = times.Read(row, student.Id, reports);

        // A form sent again replaces the whole of the last one, but two hand-kept sheets fill each other's gaps.
        var covered = dayFirst is null && typed.ContainsValue("") ? typed.Where(answer => answer.Value.Length > 0).ToDictionary() : typed;
        return new DatedRow(new Submission(student.Id, covered, dayFirst, header.Table.At(row)), monthFirst, times.Text(row));
    }

    private bool HoldsAnswers(Row row)
    {
        if (header.IsRepeatedBy(row))
        {
            reports.Add(Diagnostic.Notice(header.Table.At(row), "this row is the header again, so it is left out"));
            return false;
        }

        if (IsAnotherHeader(row))
        {
            throw new BadInputException(
                header.Table.At(row), "a second, different header begins here", "Give each table a file or a sheet of its own.");
        }

        if (answers.HasAnswers(row) || header.Overflows(row))
        {
            return true;
        }

        // The untouched row of a template is not a submission, but a stranger or an empty form is worth a word.
        if (identity.Identify(row, reports) is { } student && times.Text(row).Length > 0 && !answers.IsRowAnAnswer)
        {
            reports.Add(
                Diagnostic.Notice(header.Table.At(row), $"this row of {MessageText.Quote(student.Id)} has no answers, so it is left out"));
        }

        return false;
    }

    // Students can type anything, so a row with a time or a known id is theirs whatever else it holds.
    private bool IsAnotherHeader(Row row) => !times.Has(row) && !identity.Knows(row)
        && row.Raw.Any(cell => HeaderWords.Exactly(cell) is ColumnKind.Id or ColumnKind.StudentNumber)
        && row.Raw.Any(cell => cell.Any(char.IsLetter) && parts.Match(cell) is not null);

    private void ReportUnusedColumns()
    {
        var width = header.Table.Separator is null ? header.Table.Rows.Max(row => row.Raw.Length) : header.Row.Raw.Length;
        var unknown =
            Enumerable.Range(0, width).Where(column => column >= header.Kinds.Length || header.Kinds[column] == ColumnKind.Unknown);
        foreach (var column in unknown.Where(column => !answers.Uses(column) && !times.Uses(column) && !identity.Uses(column)))
        {
            if (header.Row[column].Length > 0 || header.IsFilled(column))
            {
                reports.Add(Diagnostic.Warning(
                    header.Place,
                    $"{header.Name(column)} matches no part, so it is not graded",
                    $"{parts.Suggest(header.Row[column])} If it holds answers, say so with {Setting.Column}, as in PART={ColumnLetters.Of(column)}."));
            }
        }
    }
}
