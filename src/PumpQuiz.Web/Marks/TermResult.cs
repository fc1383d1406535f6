using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Marks;

/// <summary>Where one student stands in one assignment.</summary>
internal enum WorkState
{
    /// <summary>They have no sheet for it, or were dropped from it alone.</summary>
    NotIssued,

    /// <summary>Nothing is in, and they still have time. It is not in their total yet.</summary>
    NotDue,

    /// <summary>Nothing is in, and it has no deadline. It counts as nothing earned.</summary>
    NotDone,

    /// <summary>Nothing is in, and their deadline has passed.</summary>
    Missed,

    /// <summary>A scan waits for review.</summary>
    Waiting,
    Marked,
}

/// <param name="Mark">Null only where it was not issued.</param>
internal sealed record TermEntry(ServedClass Class, WorkState State, StoredMark? Mark)
{
    public bool Counts => State is WorkState.NotDone or WorkState.Missed or WorkState.Marked;

    /// <summary>It is among the lowest, which the total leaves out.</summary>
    public bool IsLeftOut { get; init; }

    /// <summary>Of its marks, from 0 to 1; null where it does not count.</summary>
    public double? Share => Counts && Mark!.OutOf > 0 ? Mark.Marks / Mark.OutOf : null;
}

/// <summary>One student's term so far.</summary>
internal sealed record TermResult(ImmutableArray<TermEntry> Entries, TermTotal Total)
{
    /// <summary>The total is not final, and must go into no gradebook.</summary>
    public bool IsWaiting => Entries.Any(entry => entry.State == WorkState.Waiting);

    /// <summary>Of the total, from 0 to 1; null while nothing counts or a scan waits.</summary>
    public double? Share => Total.OutOf > 0 && !IsWaiting ? Total.Marks / Total.OutOf : null;

    public static TermResult Of(
        ServedCourse course, IEnumerable<(ServedClass Class, IssuedStudent? Student, StoredMark? Mark)> work, DateTimeOffset now)
    {
        List<TermEntry> entries =
            [.. work.Select(own => new TermEntry(own.Class, StateOf(own.Class, own.Student, own.Mark, now), own.Mark))];
        var total = TermTotals.Of(entries.Select(entry =>
            entry.Counts ? new TermMark(entry.Mark!.Marks, entry.Mark.OutOf, entry.Class.Assignment.Weight) : default), course.DropLowest);
        return new TermResult(
            [.. entries.Select((entry, i) => total.DroppedIndexes.Contains(i) ? entry with { IsLeftOut = true } : entry)], total);
    }

    private static WorkState StateOf(ServedClass served, IssuedStudent? student, StoredMark? mark, DateTimeOffset now)
    {
        if (student is null || mark is null)
        {
            return WorkState.NotIssued;
        }

        if (mark.HandedIn)
        {
            return mark.IsWaiting ? WorkState.Waiting : WorkState.Marked;
        }

        var deadline = served.Issued.DeadlineOf(student);
        return now < served.Assignment.Release || now <= deadline ? WorkState.NotDue
            : deadline is null ? WorkState.NotDone : WorkState.Missed;
    }
}
