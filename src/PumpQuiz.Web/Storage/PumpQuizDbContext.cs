using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace PumpQuiz.Web.Storage;

/// <summary>All that instances share. Each kind of database has a subclass, since each has migrations of its own.</summary>
internal abstract class PumpQuizDbContext(DbContextOptions options) : DbContext(options), IDataProtectionKeyContext
{
    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    public DbSet<SettingRow> Settings => Set<SettingRow>();

    public DbSet<ClassRow> Classes => Set<ClassRow>();

    public DbSet<SubmissionRow> Submissions => Set<SubmissionRow>();

    public DbSet<UploadRow> Uploads => Set<UploadRow>();

    public DbSet<DraftRow> Drafts => Set<DraftRow>();

    public DbSet<WithheldRow> Withheld => Set<WithheldRow>();

    public DbSet<GuessRow> Guesses => Set<GuessRow>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<SettingRow>().HasKey(row => row.Name);
        modelBuilder.Entity<DraftRow>().HasKey(row => new { row.ClassId, row.StudentId });
        modelBuilder.Entity<WithheldRow>().HasKey(row => row.ProblemId);
        modelBuilder.Entity<GuessRow>().HasKey(row => new { row.Period, row.Guesser });
        var submissions = modelBuilder.Entity<SubmissionRow>();
        submissions.HasIndex(row => new { row.ClassId, row.StudentId, row.Attempt }).IsUnique();
        submissions.HasOne<ClassRow>().WithMany().HasForeignKey(row => row.ClassId).OnDelete(DeleteBehavior.Restrict);
        modelBuilder.ApplyConfigurationsFromAssembly(typeof(PumpQuizDbContext).Assembly);
    }
}

internal sealed class SqliteDbContext(DbContextOptions<SqliteDbContext> options) : PumpQuizDbContext(options);

internal sealed class PostgresDbContext(DbContextOptions<PostgresDbContext> options) : PumpQuizDbContext(options);

/// <summary>What dotnet-ef opens to write a migration. Neither connects.</summary>
internal sealed class DesignTimeContexts : IDesignTimeDbContextFactory<SqliteDbContext>, IDesignTimeDbContextFactory<PostgresDbContext>
{
    SqliteDbContext IDesignTimeDbContextFactory<SqliteDbContext>.CreateDbContext(string[] args) =>
        new(new DbContextOptionsBuilder<SqliteDbContext>().UseSqlite().Options);

    PostgresDbContext IDesignTimeDbContextFactory<PostgresDbContext>.CreateDbContext(string[] args) =>
        new(new DbContextOptionsBuilder<PostgresDbContext>().UseNpgsql().Options);
}
