using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Rosters;

/// <summary>Reads a class list as a platform or a department saved it.</summary>
public static partial class RosterFile
{
    private const int MaxStudents = 50_000;
    private const int LongestId = 100;
    private const int LongestName = 200;

    /// <summary>The students in the file's order. Notices say which columns were used and which rows were not students.</summary>
    /// <exception cref="BadInputException">The list is unclear or faulty; all its faults are given at once.</exception>
    public static ImmutableArray<Student> Read(InputFile file, Diagnostics diagnostics, TableOptions? options = null)
    {
        var columns = Open(file, options ?? new TableOptions(), diagnostics);
        var header = columns.Header;
        header.RequireSavedValues(columns.Reads);
        var found = new RowDiagnostics(file.Name);
        var students = new OrderedDictionary<string, (Student Student, int Row)>(StringComparer.OrdinalIgnoreCase);
        foreach (var row in header.Body)
        {
            if (ReadRow(columns, row, found) is not { } student)
            {
                continue;
            }

            if (!students.TryAdd(student.Id, (student, row.Number)))
            {
                found.Add(Repeated(student, students[student.Id], header.Table.At(row)));
            }
            else if (students.Count > MaxStudents)
            {
                var message = FormattableString.Invariant($"the list passes the limit of {MaxStudents:N0} students");
                throw new BadInputException(header.Table.At(row), message);
            }
        }

        found.ThrowIfErrors();
        if (students.Count == 0)
        {
            throw new BadInputException([.. found, Diagnostic.Error(header.Place, "there are no students under this header")]);
        }

        var place = new Place(header.Table.Name);
        var described = $"read {Plural.Of(students.Count, "student")}, with {columns.Description}";
        diagnostics.Add(columns switch
        {
            { HasNames: false } => Diagnostic.Warning(place, $"{described} but no names", $"Name their column with {Setting.NameColumn}."),
            { IsGuessed: true } => Diagnostic.Warning(place, $"{described}, judged by what the columns hold",
                $"If that is wrong, choose with {Setting.IdColumn} and {Setting.NameColumn}."),
            _ => Diagnostic.Notice(place, described),
        });
        header.ReportHiddenRows(diagnostics);
        diagnostics.AddRange(found);
        return [.. students.Values.Select(entry => entry.Student)];
    }

    internal static RosterColumns Open(InputFile file, TableOptions options, Diagnostics diagnostics)
    {
        var tables = TableFile.Read(file, options, diagnostics);
        var plain = tables.FindAll(table => RosterColumns.Find(table, options)?.Id is not null);
        List<RosterColumns> headed =
            [.. (plain.Count > 0 ? plain : tables).Select(table => RosterColumns.Guess(table, options)).OfType<RosterColumns>()];
        var first = headed.FirstOrDefault()?.Header ?? Header.Find(tables[0], _ => 1)!;
        if (headed.TrueForAll(columns => columns.Id is null))
        {
            first.RequireSavedValues(_ => true);
        }

        return headed.FindAll(columns => columns.Id is not null) switch
        {
            [var only] => only,
            [] when headed.Count > 0 && !first.Body.Any() =>
                throw new BadInputException(first.Place, "there are no students under this header"),
            [] => throw new BadInputException(
                first.Place,
                $"no column holds student ids under a header that says so; this row has {MessageText.List(first.Columns.Select(first.Name))}",
                $"Put a header such as 'id,name' above the students, or name the column with {Setting.IdColumn}, by its header or its letter."),
            var several => throw new BadInputException(
                new Place(file.Name),
                $"{MessageText.List(several.Select(columns => columns.Header.Table.Name))} each hold a class list",
                $"Choose one with {Setting.Sheet}."),
        };
    }

    private static Student? ReadRow(RosterColumns columns, Row row, RowDiagnostics found)
    {
        var place = columns.Header.Table.At(row);
        var student = columns.Read(row);
        var skipped = WhyNotRead(columns, row, student);
        if (skipped is not null)
        {
            found.Add(skipped);
            return null;
        }

        if (row[columns.Id].Length == 0)
        {
            found.Add(Diagnostic.Warning(
                place,
                $"{MessageText.Quote(student.Name)} has no {columns.Header.Name(columns.Id!.Value)}, so their id is {MessageText.Quote(student.Id)}",
                "If this is a teacher, delete the row."));
        }
        else if (student.Name.Length == 0 && columns.HasNames)
        {
            found.Add(Diagnostic.Warning(place, $"student {MessageText.Quote(student.Id)} has no name"));
        }

        return student;
    }

    private static Diagnostic? WhyNotRead(RosterColumns columns, Row row, Student student)
    {
        var place = columns.Header.Table.At(row);
        if (columns.OtherThanStudent(row, student) is { } other)
        {
            return Diagnostic.Notice(place, $"this row is {other}, so it is left out");
        }

        if (columns.Departure(row) is { } departure && student.Id != "")
        {
            return Diagnostic.Notice(place, $"{StudentIndex.Describe(student)} is left out, as their {departure}");
        }

        if (IsRemark(row, student, columns))
        {
            return Diagnostic.Warning(place, $"{MessageText.Quote(string.Join(' ', row.Raw).Trim())} is not a student, so it is left out");
        }

        return columns.Header.Overflows(row) ? columns.Header.Overflow(Severity.Error, row) : Fault(student, place);
    }

    // A rule, a total, a comment or a signature line.
    private static bool IsRemark(Row row, Student student, RosterColumns columns) =>
        (student.Name.Length == 0 && !student.Id.Any(char.IsLetterOrDigit))
        || (student.Id.Length == 0 && RosterWords.IsSummary(student.Name))
        || (RosterWords.IsSummary(student.Id) && !student.Name.Any(char.IsLetter))
        || (student.Name.Length == 0 && RosterWords.IsSummary(row[0]))
        || (student.Name.Length == 0 && student.Id == student.Email && !student.Id.Contains('@', StringComparison.Ordinal))
        || student.Id.StartsWith("# ", StringComparison.Ordinal)
        || (columns.HasNames && row.FilledCells == 1 && student.Id.Contains(' ', StringComparison.Ordinal));

    private static Diagnostic? Fault(Student student, Place place) => student switch
    {
        { Id: "" } => Diagnostic.Error(place, $"{MessageText.Quote(student.Name)} has no id", "Give them one, or delete the row."),
        { Id.Length: > LongestId } => Diagnostic.Error(place, $"the id passes the limit of {LongestId} characters"),
        { Name.Length: > LongestName } => Diagnostic.Error(place, $"the name passes the limit of {LongestName} characters"),
        _ when student.Id.Any(char.IsControl) =>
            Diagnostic.Error(place, $"the id {MessageText.Quote(student.Id)} holds a line break or a control character"),
        _ when Rounded().IsMatch(student.Id) => Diagnostic.Error(
            place,
            $"a spreadsheet has rounded this id to {MessageText.Quote(student.Id)}",
            "Download the list again, and use it without saving over it."),
        _ => null,
    };

    // A student in two sections is listed twice.
    private static Diagnostic Repeated(Student student, (Student Student, int Row) earlier, Place place) =>
        TextFolding.Letters(student.Name) == TextFolding.Letters(earlier.Student.Name)
            ? Diagnostic.Warning(place, $"duplicate id {MessageText.Quote(student.Id)}: this student is also in row {earlier.Row}")
            : Diagnostic.Error(
                place,
                $"duplicate id {MessageText.Quote(student.Id)}: row {earlier.Row} gives it to {MessageText.Quote(earlier.Student.Name)}",
                "Give each student an id of their own.");

    [GeneratedRegex(@"^[0-9]([.,][0-9]+)?[Ee]\+[0-9]+$")]
    private static partial Regex Rounded();
}
