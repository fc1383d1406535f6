using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PumpQuiz.Web.SecondLooks;

/// <summary>A student's request that staff look again at one answer.</summary>
/// <param name="Typed">The answer that counted when they asked.</param>
internal sealed record SecondLookRow(string ClassId, string StudentId, string Label, string Typed, string Comment, DateTimeOffset AskedAt)
{
    public long Id { get; init; }

    /// <summary>Null while it waits.</summary>
    public string? Reply { get; init; }

    public string? AnsweredBy { get; init; }

    public DateTimeOffset? AnsweredAt { get; init; }
}

internal sealed class SecondLookTable : IEntityTypeConfiguration<SecondLookRow>
{
    public void Configure(EntityTypeBuilder<SecondLookRow> builder) =>
        builder.ToTable("SecondLooks").HasIndex(row => new { row.ClassId, row.StudentId, row.Label, row.Typed }).IsUnique();
}
