using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace PumpQuiz.Web.Storage;

/// <summary>All that instances share. Each kind of database has a subclass, since each has migrations of its own.</summary>
internal abstract class PumpQuizDbContext(DbContextOptions options) : IdentityUserContext<StaffUser>(options), IDataProtectionKeyContext
{
    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    public DbSet<SettingRow> Settings => Set<SettingRow>();

    public DbSet<ClassRow> Classes => Set<ClassRow>();

    public DbSet<SubmissionRow> Submissions => Set<SubmissionRow>();

    public DbSet<UploadRow> Uploads => Set<UploadRow>();

    public DbSet<DraftRow> Drafts => Set<DraftRow>();

    public DbSet<WithheldRow> Withheld => Set<WithheldRow>();

    public DbSet<GuessRow> Guesses => Set<GuessRow>();

    public DbSet<CourseRow> Courses => Set<CourseRow>();

    public DbSet<MemberRow> Members => Set<MemberRow>();

    public DbSet<CourseStaffRow> CourseStaff => Set<CourseStaffRow>();

    public DbSet<InvitationRow> Invitations => Set<InvitationRow>();

    public DbSet<HistoryRow> History => Set<HistoryRow>();

    public DbSet<MarkRow> Marks => Set<MarkRow>();

    /// <summary>Sets aside the trigger that refuses to delete submissions. Within a transaction, nobody else ever sees it gone.</summary>
    public abstract void WithoutSubmissionGuard(Action deletes);

    /// <summary>Waits for the hand-ins that are under way, and holds back others until the transaction ends.</summary>
    public abstract Task LockSubmissionsAsync();

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.Entity<MemberRow>().HasIndex(row => new { row.CourseId, row.StudentId }).IsUnique();
        builder.Entity<CourseStaffRow>().HasKey(row => new { row.UserId, row.CourseId });
        builder.Entity<HistoryRow>().HasIndex(row => row.CourseId);
        builder.Entity<MarkRow>().HasKey(row => new { row.ClassId, row.StudentId });
        builder.Entity<SettingRow>().HasKey(row => row.Name);
        builder.Entity<DraftRow>().HasKey(row => new { row.ClassId, row.StudentId });
        builder.Entity<WithheldRow>().HasKey(row => row.ProblemId);
        builder.Entity<GuessRow>().HasKey(row => new { row.Period, row.Guesser });
        var submissions = builder.Entity<SubmissionRow>();
        submissions.HasIndex(row => new { row.ClassId, row.StudentId, row.Attempt }).IsUnique();
        submissions.HasOne<ClassRow>().WithMany().HasForeignKey(row => row.ClassId).OnDelete(DeleteBehavior.Restrict);
        builder.ApplyConfigurationsFromAssembly(typeof(PumpQuizDbContext).Assembly);
    }
}

internal sealed class SqliteDbContext(DbContextOptions<SqliteDbContext> options) : PumpQuizDbContext(options)
{
    public override void WithoutSubmissionGuard(Action deletes)
    {
        var guard = Database.SqlQuery<string>($"SELECT sql AS Value FROM sqlite_master WHERE name = 'Submissions_Refuse_DELETE'").Single();
        Database.ExecuteSqlRaw("DROP TRIGGER Submissions_Refuse_DELETE");
        deletes();
        Database.ExecuteSqlRaw(guard);
    }

    // SQLite has one writer at a time.
    public override Task LockSubmissionsAsync() => Task.CompletedTask;
}

internal sealed class PostgresDbContext(DbContextOptions<PostgresDbContext> options) : PumpQuizDbContext(options)
{
    public override void WithoutSubmissionGuard(Action deletes)
    {
        Database.ExecuteSqlRaw("""ALTER TABLE "Submissions" DISABLE TRIGGER "Submissions_Refuse_Change" """);
        deletes();
        Database.ExecuteSqlRaw("""ALTER TABLE "Submissions" ENABLE TRIGGER "Submissions_Refuse_Change" """);
    }

    public override Task LockSubmissionsAsync() => Database.ExecuteSqlRawAsync("""LOCK TABLE "Submissions" IN SHARE ROW EXCLUSIVE MODE""");
}

/// <summary>What dotnet-ef opens to write a migration. Neither connects.</summary>
internal sealed class DesignTimeContexts : IDesignTimeDbContextFactory<SqliteDbContext>, IDesignTimeDbContextFactory<PostgresDbContext>
{
    SqliteDbContext IDesignTimeDbContextFactory<SqliteDbContext>.CreateDbContext(string[] args) =>
        new(new DbContextOptionsBuilder<SqliteDbContext>().UseSqlite().Options);

    PostgresDbContext IDesignTimeDbContextFactory<PostgresDbContext>.CreateDbContext(string[] args) =>
        new(new DbContextOptionsBuilder<PostgresDbContext>().UseNpgsql().Options);
}
