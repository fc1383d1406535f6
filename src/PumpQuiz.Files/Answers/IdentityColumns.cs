using PumpQuiz.Core.Input;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Answers;

/// <summary>Says whose row it is: by the student number that was typed, checked against the account that sent it.</summary>
internal sealed class IdentityColumns
{
    private readonly Header header;
    private readonly StudentIndex students;
    private readonly int? id;
    private readonly int[] accounts;
    private readonly NameColumns names;
    private readonly List<(Row Row, Student Student)> respelt = [];

    /// <param name="free">The columns that hold neither answers nor times.</param>
    public IdentityColumns(Header header, List<int> free, StudentIndex students, TableOptions options)
    {
        this.header = header;
        this.students = students;
        var named = header.Named(options.IdColumn);
        accounts = named is not null
            ? []
            : [.. free.Where(column => header.Kinds[column] is ColumnKind.Email or ColumnKind.Username && header.IsFilled(column))];
        id = named is not { } chosen ? IdColumn(free) : header.Kinds[chosen] == ColumnKind.Name ? null : chosen;
        names = new NameColumns(header, options.NameColumn, id);
        if (id is null && accounts.Length == 0 && names.Columns.Count == 0 && header.Body.Any())
        {
            throw new BadInputException(
                header.Place, "no column says whose answers these are", $"Head one 'id', or name it with {Setting.IdColumn}.");
        }
    }

    public string Description =>
        "students by " + MessageText.List((id is { } column ? [column] : ByNameAlone ? names.Columns : accounts).Select(header.Name));

    private bool ByNameAlone => id is null && accounts.Length == 0;

    public bool Uses(int column) => column == id || accounts.Contains(column) || names.Columns.Contains(column);

    public bool Knows(Row row) => students.Find(Written(row)) is not null;

    /// <summary>Null, with a report, when the row cannot safely be given to anyone.</summary>
    public Student? Identify(Row row, RowDiagnostics reports)
    {
        var typed = row[id];
        var name = names.Read(row).Name;
        var byId = students.Find(typed) ?? students.ByAccount(typed);
        var byAccount = accounts.Select(column => students.ByAccount(row[column])).FirstOrDefault(student => student is not null);
        var byName = students.ByName(name);
        switch (byId, byAccount)
        {
            case (null, _) when NamesSeveral(typed):
                Warn(
                    $"{MessageText.Quote(typed)} names more than one student, so this row is not graded",
                    "Each student has their own numbers, so a group cannot share a row. Give each a row with the answers to their own sheet.");
                return null;
            case (not null, not null) when byId != byAccount:
                Warn(
                    $"{StudentIndex.Describe(byAccount)} sent this row with the id of {StudentIndex.Describe(byId)}, so it is not graded",
                    "Correct the id.");
                return null;
            case (not null, _):
                if (byAccount is null && byName is not null && byName != byId
                    && !TextFolding.Words(byId.Name).Contains(TextFolding.Words(name), StringComparison.Ordinal))
                {
                    Warn(
                        $"this row has the name of {StudentIndex.Describe(byName)}, but is graded by its id as {StudentIndex.Describe(byId)}",
                        "Check the id.");
                }

                if (students.Exactly(typed) is null)
                {
                    respelt.Add((row, byId));
                }

                return byId;
            case (null, not null):
                if (typed.Length > 0)
                {
                    Warn($"unknown id {MessageText.Quote(typed)}; the row is graded by its account as {StudentIndex.Describe(byAccount)}");
                }

                return byAccount;
            case (null, null) when ByNameAlone && byName is not null:
                return byName;
            default:
                var written = Written(row);
                var cause = written.Length == 0 || (id is not null && typed.Length == 0)
                    ? "no id is given"
                    : $"unknown {(ByNameAlone ? "or shared name" : "id")} {MessageText.Quote(written)}";
                Warn($"{cause}, so this row is not graded", students.Suggest(written, name));
                return null;
        }

        void Warn(string message, string? mend = null) => reports.Add(Diagnostic.Warning(header.Table.At(row), message, mend));
    }

    /// <summary>One notice for all the ids that a spreadsheet or a student spelt another way.</summary>
    public Diagnostic? Respellings()
    {
        var pairs = respelt.Select(entry => $"{MessageText.Quote(entry.Row[id])} as {MessageText.Quote(entry.Student.Id)}").Distinct();
        return respelt is [var (first, _), ..] ? Diagnostic.Notice(header.Table.At(first), $"took {MessageText.List(pairs)}") : null;
    }

    private bool NamesSeveral(string typed) =>
        typed.Split([',', ';', '&', '/', '+', ' ', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(students.Find)
            .OfType<Student>().Distinct().Skip(1).Any();

    private string Written(Row row) =>
        accounts.Select(column => row[column]).Prepend(row[id]).FirstOrDefault(text => text.Length > 0) ?? names.Read(row).Name;

    private int? IdColumn(List<int> free)
    {
        List<int> Headed(ColumnKind kind) => free.FindAll(column => header.Kinds[column] == kind && header.IsFilled(column));
        int Fits(int column) => header.Body.Count(row => students.Find(row[column]) is not null);

        var candidates = Headed(ColumnKind.StudentNumber);
        if (candidates.Count == 0)
        {
            // Beside an account, a bare ID that fits nobody is the form's own.
            candidates = Headed(ColumnKind.Id).FindAll(column => !IsResponseCounter(column) && (accounts.Length == 0 || Fits(column) > 0));
        }

        if (candidates.Count == 0)
        {
            // An unfamiliar header is believed when its column holds the class's ids and is not just counting the rows.
            var others = Headed(ColumnKind.Unknown).Concat(Headed(ColumnKind.Name));
            var rows = header.Body.Count();
            candidates = [.. others.Where(column => !header.CountsRows(column) && 2 * Fits(column) > rows)];
        }

        var best = candidates.GroupBy(Fits).MaxBy(group => group.Key)?.ToList();
        return best is null || best.Skip(1).All(other => header.Body.All(row => students.Find(row[other]) == students.Find(row[best[0]])))
            ? best?[0]
            : throw new BadInputException(
                header.Place, $"{header.NamesWithLetters(best)} could each be the student's id", $"Choose one with {Setting.IdColumn}.");
    }

    // Microsoft Forms begins with ID, the start time and the completion time, in any language.
    private bool IsResponseCounter(int column) =>
        header.Called("Start time").Count > 0 || (TimeColumn.HoldsTimes(header, column + 1) && TimeColumn.HoldsTimes(header, column + 2));
}
