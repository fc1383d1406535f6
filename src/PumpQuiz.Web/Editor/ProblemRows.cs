using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PumpQuiz.Web.Editor;

/// <summary>One version of a problem that was saved in the browser. It is never changed or deleted.</summary>
/// <param name="Version">From 1.</param>
/// <param name="Topic">As a bank's folder would be named, or "".</param>
/// <param name="Pictures">A JSON object: each picture's name with its hash.</param>
/// <param name="AuthorId">The account that saved the first version.</param>
/// <param name="SavedBy">The name of whoever saved this one.</param>
internal sealed record ProblemVersionRow(
    string ProblemId, int Version, string Topic, string Yaml, string Pictures, string AuthorId, string SavedBy, DateTimeOffset SavedAt)
{
    public ProblemText ToText() => new(ProblemId, Topic, Yaml, JsonSerializer.Deserialize<Dictionary<string, string>>(Pictures)!);
}

/// <summary>Kept by its hash, so that versions and copies share it.</summary>
internal sealed record PictureRow(string Hash, byte[] Bytes);

internal sealed class ProblemTables : IEntityTypeConfiguration<ProblemVersionRow>, IEntityTypeConfiguration<PictureRow>
{
    public void Configure(EntityTypeBuilder<ProblemVersionRow> builder) =>
        builder.ToTable("ProblemVersions").HasKey(row => new { row.ProblemId, row.Version });

    public void Configure(EntityTypeBuilder<PictureRow> builder) => builder.ToTable("ProblemPictures").HasKey(row => row.Hash);
}
