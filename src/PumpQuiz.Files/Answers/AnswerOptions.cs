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
}
