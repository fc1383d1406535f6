using PumpQuiz.Core.Input;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Files.Records;
using PumpQuiz.Scans.Boxes;
using PumpQuiz.Scans.Uploads;

namespace PumpQuiz.Courses.Returns;

internal enum PageStatus
{
    Placed,

    /// <summary>No code could be read: a page of working, or a sheet that the lecturer must assign.</summary>
    Unplaced,

    /// <summary>Its codes are of another assignment, or of nobody in this class.</summary>
    Foreign,
    Blank,
    Unreadable,
}

/// <summary>One page of a file that has just been read.</summary>
/// <param name="Number">In the file, from 1.</param>
internal sealed record SeenPage(ReturnedFile File, int Number, PageStatus Status, string Hash = "")
{
    public PageCode? Code { get; init; }

    public IssuedStudent? Student { get; init; }

    public IReadOnlyList<BoxReading> Boxes { get; init; } = [];

    public bool IsTyped { get; init; }

    /// <summary>The scratch file where its images wait, so that a thousand pages need no more memory than ten.</summary>
    public string? Spool { get; init; }

    public Diagnostic? Failure { get; init; }
}
