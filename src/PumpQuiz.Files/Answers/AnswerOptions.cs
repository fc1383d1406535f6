using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Answers;

/// <summary>A date order: whether 03/04 has the day or the month first.</summary>
public enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>What the assignment and the lecturer say about answer files. A column is named by its header or its letter.</summary>
public sealed record AnswerOptions
{
    public TableOptions Table { get; init; } = new();

    public string? TimeColumn { get; init; }

    /// <summary>The column of a part, by the part's label.</summary>
    public IReadOnlyDictionary<string, string> PartColumns { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>How to read 03/04/2026 where no other date in the file settles it.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>The zone of times that name none, as Europe/Berlin or +05:30. Without it they are in the deadline's offset.</summary>
    public string? TimeZone { get; init; }

    /// <summary>Tells whether a doubt about a date could make anyone late.</summary>
    public DateTimeOffset? Deadline { get; init; }

    /// <summary>Each student's own deadline, where being late costs marks. A time that cannot be read then stops the reading.</summary>
    internal Func<string, DateTimeOffset?>? PenaltyDeadline { get; init; }

    /// <summary>The lecturer's word that work with no readable time was on time.</summary>
    internal bool UntimedIsOnTime { get; init; }

    /// <summary>Whether the assignment reads 1,234 as a decimal. A workbook's numbers are then spelt that way too.</summary>
    public bool DecimalComma { get; init; }

    /// <summary>From "dmy" or "mdy"; null for anything else.</summary>
    internal static DateOrder? ReadDateOrder(string? word) => word switch
    {
        "dmy" => Answers.DateOrder.DayFirst,
        "mdy" => Answers.DateOrder.MonthFirst,
        _ => null,
    };

    /// <summary>From pairs such as "1a=Velocity". Where a part is named twice, the last counts.</summary>
    /// <exception cref="BadInputException">One is not such a pair.</exception>
    internal static Dictionary<string, string> ReadPartColumns(IEnumerable<string> pairs)
    {
        Dictionary<string, string> columns = [];
        foreach (var pair in pairs)
        {
            if (pair.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } part, var column])
            {
                throw new BadInputException(Setting.Column.Place, $"{MessageText.Quote(pair)} is not a part and its column", "Write it as in 1a=Velocity.");
            }

            columns[part] = column;
        }

        return columns;
    }
}
