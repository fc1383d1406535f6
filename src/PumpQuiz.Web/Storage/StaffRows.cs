using Microsoft.AspNetCore.Identity;

namespace PumpQuiz.Web.Storage;

/// <summary>Each role may do all that the ones before it may.</summary>
internal enum StaffRole
{
    Assistant,
    Lecturer,
    Owner,
}

/// <summary>A staff account. Its user name is its email address, where it has one.</summary>
internal sealed class StaffUser : IdentityUser
{
    public string Name { get; set; } = "";

    /// <summary>On the server as a whole: lecturers can start courses. Each course gives its own staff their roles in it.</summary>
    public StaffRole Role { get; set; }
}

/// <param name="Sections">Those that an assistant is limited to, one a line; empty for all.</param>
internal sealed record CourseStaffRow(string CourseId, string UserId, StaffRole Role, string Sections);

/// <summary>A one-time link that makes an account, admits one to a course, or sets a forgotten password.</summary>
/// <param name="Id">The hash of the link's secret.</param>
/// <param name="Name">Whom it is for.</param>
/// <param name="UserId">The account whose password it sets; null for an invitation.</param>
/// <param name="InviterId">Their invitations end when they are removed, so that they cannot let themselves back in.</param>
internal sealed record InvitationRow(
    string Id, string Name, string? CourseId, StaffRole Role, string Sections, string? UserId, string InviterId, DateTimeOffset ExpiresAt);
