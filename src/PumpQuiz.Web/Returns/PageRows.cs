using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PumpQuiz.Web.Returns;

/// <summary>A returned page of a class that has no folder.</summary>
/// <param name="StudentId">Whose it is, or else whose it may be, so that erasing a student takes it too.</param>
/// <param name="Page">As JSON.</param>
internal sealed record ReturnedPageRow(string ClassId, string Key, string? StudentId, string Page);

/// <summary>The image of a returned page, or a crop of it.</summary>
internal sealed record PageImageRow(string ClassId, string Name, string Key, string? StudentId, byte[] Image);

internal sealed class PageTables : IEntityTypeConfiguration<ReturnedPageRow>, IEntityTypeConfiguration<PageImageRow>
{
    public void Configure(EntityTypeBuilder<ReturnedPageRow> builder) =>
        builder.ToTable("ReturnedPages").HasKey(row => new { row.ClassId, row.Key });

    public void Configure(EntityTypeBuilder<PageImageRow> builder) =>
        builder.ToTable("PageImages").HasKey(row => new { row.ClassId, row.Name });
}
