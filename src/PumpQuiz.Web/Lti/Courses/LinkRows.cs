using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using PumpQuiz.Web.Lti.Launches;

namespace PumpQuiz.Web.Lti.Courses;

/// <summary>Ties one course here to one course on a platform.</summary>
/// <param name="ContextId">The platform's id for its course.</param>
internal sealed record CourseLink(string CourseId, string PlatformId, string ContextId, string Title)
{
    public string? MembersUrl { get; init; }

    public string? ColumnsUrl { get; init; }

    /// <summary>Rises with every change to its people, so that instances take turns.</summary>
    public int Revision { get; init; }

    /// <summary>To within a day.</summary>
    public DateTimeOffset LaunchedAt { get; init; }

    /// <summary>When the list of members was last asked for.</summary>
    public DateTimeOffset? AskedAt { get; init; }

    /// <summary>Why that list did not come; null where it did.</summary>
    public string? Trouble { get; init; }
}

/// <summary>One member of the platform's course.</summary>
/// <param name="Details">Their <see cref="PlatformUser"/>, as JSON.</param>
internal sealed record Person(string CourseId, string Subject, string Details)
{
    /// <summary>Their place on the roster. A student has none while the lecturer has yet to say who they are.</summary>
    public string? StudentId { get; init; }

    /// <summary>In the platform's latest list of members.</summary>
    public CourseRole Listed { get; init; }

    /// <summary>Whether they have launched as staff. Moodle lists a non-editing teacher as a learner, so only this tells.</summary>
    public bool HasTaught { get; init; }

    /// <summary>They were in the platform's list, and no longer are.</summary>
    public bool HasLeft { get; init; }

    public bool IsStaff => HasTaught || Listed >= CourseRole.Assistant;

    public bool IsStudent => !IsStaff && !HasLeft;

    public bool IsUnmatched => IsStudent && StudentId is null;

    public PlatformUser User() => JsonSerializer.Deserialize<PlatformUser>(Details)!;

    public Person Described(PlatformUser user) => this with { Details = JsonSerializer.Serialize(user) };
}

/// <summary>The staff account of a platform's teacher.</summary>
internal sealed record AccountLink(string PlatformId, string Subject, string UserId);

/// <summary>The class that activities with this key open, in this course.</summary>
internal sealed record Activity(string CourseId, string Key, string ClassId);

internal sealed class LinkTables :
    IEntityTypeConfiguration<CourseLink>, IEntityTypeConfiguration<Person>, IEntityTypeConfiguration<AccountLink>,
    IEntityTypeConfiguration<Activity>
{
    public void Configure(EntityTypeBuilder<CourseLink> builder)
    {
        builder.ToTable("LtiCourses").HasKey(row => row.CourseId);
        builder.HasIndex(row => new { row.PlatformId, row.ContextId }).IsUnique();
    }

    public void Configure(EntityTypeBuilder<Person> builder) =>
        builder.ToTable("LtiPeople").HasKey(row => new { row.CourseId, row.Subject });

    public void Configure(EntityTypeBuilder<AccountLink> builder) =>
        builder.ToTable("LtiAccounts").HasKey(row => new { row.PlatformId, row.Subject });

    public void Configure(EntityTypeBuilder<Activity> builder) =>
        builder.ToTable("LtiActivities").HasKey(row => new { row.CourseId, row.Key });
}
