using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PumpQuiz.Web.Lti.Scores;

/// <summary>A line item: one column of a platform's gradebook, which gets the marks of one class.</summary>
/// <param name="Id">A digest of the class's id and the column's address.</param>
internal sealed record ScoreColumn(string Id, string CourseId, string ClassId, string Url)
{
    /// <summary>Rises whenever its scores are queued, so that instances take turns.</summary>
    public int Revision { get; init; }

    /// <summary>All that its scores were last worked out from.</summary>
    public string Basis { get; init; } = "";
}

internal enum ScoreState
{
    Queued,
    Delivered,

    /// <summary>The platform will not take it, and it is not tried again until it changes or the lecturer asks.</summary>
    Refused,

    /// <summary>It had not been delivered when the student ceased to have a mark that may be sent.</summary>
    Withdrawn,
}

/// <summary>The outbox: one student's latest score for one column.</summary>
/// <param name="Subject">The platform's id for the student.</param>
/// <param name="Stamp">
/// In Unix seconds. It stays the same on a retry and rises with each new score. A platform refuses an earlier stamp than it has seen,
/// so an old score that is still under way cannot replace a new one.
/// </param>
internal sealed record Score(
    string ColumnId, string CourseId, string ClassId, string StudentId, string Subject, double Marks, double OutOf, long Stamp)
{
    public DateTimeOffset? HandedInAt { get; init; }

    public ScoreState State { get; init; }

    /// <summary>In Unix seconds. An instance puts it off before it sends, so that no other sends meanwhile.</summary>
    public long NextTry { get; init; }

    public int Tries { get; init; }

    /// <summary>How many of the tries the platform answered with an error of its own.</summary>
    public int Errors { get; init; }

    /// <summary>Why the last try failed, as a sentence.</summary>
    public string? Trouble { get; init; }
}

internal sealed class ScoreTables : IEntityTypeConfiguration<ScoreColumn>, IEntityTypeConfiguration<Score>
{
    public void Configure(EntityTypeBuilder<ScoreColumn> builder) => builder.ToTable("LtiColumns");

    public void Configure(EntityTypeBuilder<Score> builder)
    {
        builder.ToTable("LtiScores").HasKey(row => new { row.ColumnId, row.StudentId });
        builder.HasIndex(row => new { row.ColumnId, row.State, row.NextTry });
    }
}
