using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Rosters;

/// <summary>Which columns of a class list or a gradebook say who a row is.</summary>
internal sealed class RosterColumns
{
    private readonly int? canvasId;
    private readonly int? number;
    private readonly int? username;
    private readonly int? email;
    private readonly int? section;
    private readonly int? role;
    private readonly int? status;
    private readonly int? dropDate;
    private readonly bool isBrightspace;
    private readonly NameColumns names;

    private RosterColumns(Header header, TableOptions options)
    {
        Header = header;
        IsCanvas = header.Called("SIS Login ID").Count + header.Called("SIS User ID").Count > 0
            || header.Body.Take(3).Any(IsPointsRow);
        canvasId = IsCanvas ? header.First(ColumnKind.Id) : null;
        username = header.First(ColumnKind.Username);
        email = header.First(ColumnKind.Email);
        section = header.First(ColumnKind.Section);
        role = header.First(ColumnKind.Role);
        status = header.First(ColumnKind.Status);
        dropDate = header.First(ColumnKind.DropDate);
        isBrightspace = header.Called("End-of-Line Indicator").Count + header.Called("OrgDefinedId").Count > 0;

        var named = header.Named(options.IdColumn);
        number = named is not null && named != username && named != email && named != canvasId ? named : NumberColumn(named is null);
        Id = named ?? number ?? username ?? email ?? canvasId;
        names = new NameColumns(header, options.NameColumn, Id);
    }

    public Header Header { get; }

    public bool IsCanvas { get; }

    /// <summary>Null when no column identifies anyone.</summary>
    public int? Id { get; }

    public bool HasNames => names.Columns.Count > 0;

    /// <summary>Whether a column was chosen by what it holds, since its header said nothing.</summary>
    public bool IsGuessed => Header.Columns.Any(column => Header.Kinds[column] != HeaderWords.Of(Header.Row[column]));

    public string Description => $"ids from {Header.Name(Id!.Value)}"
        + (HasNames ? $" and names from {MessageText.List(names.Columns.Select(Header.Name))}" : "");

    /// <summary>Null when the table has no header that a class list would have.</summary>
    public static RosterColumns? Find(Table table, TableOptions options)
    {
        var header = Header.Find(table, candidate => Score(candidate, options));
        if (header is null && ColumnLetters.Index(options.IdColumn) is { } column)
        {
            // Every id has a digit or an @, and no header does.
            header = table.Rows[0][column].Any(letter => char.IsDigit(letter) || letter == '@')
                ? Header.None(table)
                : Header.Find(table, _ => 1);
        }

        return header is null ? null : new RosterColumns(header, options);
    }

    /// <summary>As <see cref="Find"/>, and judges by their content the columns that no header accounts for.</summary>
    public static RosterColumns? Guess(Table table, TableOptions options) =>
        (Find(table, options)?.Header ?? ColumnGuesses.FindHeader(table)) is { } header
            ? new RosterColumns(ColumnGuesses.Complete(header, options), options)
            : null;

    /// <summary>Whether a blank in this column would change who is in the class, or what they are called.</summary>
    public bool Reads(int column) => column == Id || names.Columns.Contains(column)
        || Header.Kinds.ElementAtOrDefault(column) is > ColumnKind.Unknown and <= ColumnKind.DropDate;

    /// <summary>The words that say a student has left; null for one who has not.</summary>
    public string? Departure(Row row)
    {
        var isUnavailable = status is { } column && Header.Called("Availability").Contains(column) && IsNo(row[column]);
        if (isUnavailable || RosterWords.HasLeft(row[status]))
        {
            return $"{Header.Name(status!.Value)} is {MessageText.Quote(row[status])}";
        }

        var hasDropDate = row[dropDate].Any(char.IsLetterOrDigit) && !IsNo(row[dropDate]);
        return hasDropDate ? $"{Header.Name(dropDate!.Value)} is {MessageText.Quote(row[dropDate])}" : null;

        static bool IsNo(string text) => TextFolding.Letters(text) is "no" or "n" or "false" or "0" or "na" or "none" or "null";
    }

    public static bool IsPointsRow(Row row) => row[0].Equals("Points Possible", StringComparison.OrdinalIgnoreCase);

    /// <summary>The id is empty for a row that has no identifier of any kind.</summary>
    public Student Read(Row row)
    {
        var (name, first, last) = names.Read(row, surnameFirst: IsCanvas);
        return new Student(Value(Id) ?? Value(number) ?? Value(username) ?? Value(email) ?? Value(canvasId) ?? "", name)
        {
            Number = Value(number),
            Email = Value(email),
            Username = Value(username),
            CanvasId = Value(canvasId),
            Section = Value(section),
            FirstName = first,
            LastName = last,
        };

        // An apostrophe is how people keep leading zeros in a spreadsheet, and # is how Brightspace does.
        string? Value(int? column) => row[column] switch
        {
            "" => null,
            "#" when isBrightspace => null,
            ['#', .. var bare] when isBrightspace => bare,
            ['\'', >= '0' and <= '9', ..] and var guarded => guarded[1..],
            var text => text,
        };
    }

    /// <summary>What a row is, when it is not a student.</summary>
    public string? OtherThanStudent(Row row, Student student) => student switch
    {
        _ when Header.IsRepeatedBy(row) => "the header again",
        { Id: "" } when IsCanvas && (student.Name.Length == 0 || IsPointsRow(row)) => "one of Canvas's own rows",
        { Name: "Test Student", Number: null } when IsCanvas => "Canvas's test student",
        _ when student.Username?.EndsWith("_previewuser", StringComparison.OrdinalIgnoreCase) == true => "Blackboard's preview user",
        _ when RosterWords.IsStaff(row[role]) => $"listed as {MessageText.Quote(row[role])}",
        _ => null,
    };

    private static int Score(Header header, TableOptions options) =>
        header.Kinds.Distinct().Count(kind => kind is > ColumnKind.Unknown and <= ColumnKind.LastName)
        + (2 * (header.Called(options.IdColumn).Count + header.Called(options.NameColumn).Count));

    private int? NumberColumn(bool mustBeClear)
    {
        List<int> numbers = [.. Header.All(ColumnKind.StudentNumber).Where(Header.IsFilled)];
        numbers = numbers.Count > 0 || IsCanvas ? numbers : [.. Header.All(ColumnKind.Id).Where(Header.IsFilled)];
        if (numbers.Skip(1).All(other => Header.SameValues(numbers[0], other)))
        {
            return numbers.Count > 0 ? numbers[0] : null;
        }

        return mustBeClear
            ? throw new BadInputException(
                Header.Place, $"{Header.NamesWithLetters(numbers)} could each be the student's id", $"Choose one with {Setting.IdColumn}.")
            : null;
    }
}
