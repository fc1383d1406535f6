using System.Text;
using System.Text.Json;
using PumpQuiz.Web.Lti.Registrations;

namespace PumpQuiz.Web.Lti.Launches;

/// <summary>What someone is in one of a platform's courses.</summary>
internal enum CourseRole
{
    /// <summary>Such as an observer, or the site's administrator.</summary>
    None,
    Learner,
    TestStudent,
    Assistant,
    Instructor,
}

/// <summary>A person as a platform describes them. One that keeps them anonymous gives only the subject.</summary>
/// <param name="Subject">Their id, which means something on that platform only.</param>
/// <param name="Number">The university's number for them.</param>
internal sealed record PlatformUser(
    string Subject, string? Name, string? FirstName, string? LastName, string? Email, string? Number, string? Username)
{
    private const int LongestDetail = 100;
    private const string Membership = "http://purl.imsglobal.org/vocab/lis/v2/membership";
    private const string TestUser = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser";

    /// <param name="json">A launch's claims, or one entry in a list of members.</param>
    public static PlatformUser Of(string subject, JsonElement json)
    {
        var first = Tidy(json.Text("given_name"));
        var last = Tidy(json.Text("family_name"));
        return new PlatformUser(
            subject,
            Tidy(json.Text("name") ?? $"{first} {last}"),
            first,
            last,
            Tidy(json.Text("email")),
            Tidy(json.Text("lis_person_sourcedid") ?? json.At(Names.Claim + "lis").Text("person_sourcedid")),
            Tidy(json.Text("ext_user_username") ?? json.At(Names.Claim + "ext").Text("user_username")));
    }

    /// <summary>
    /// Roles in the institution or on the site count for nothing. A bare word, as in Moodle's lists, is a role in the course.
    /// </summary>
    public static CourseRole RoleOf(JsonElement roles)
    {
        var held = roles.Texts().Select(role => role.Contains(':', StringComparison.Ordinal) ? role : $"{Membership}#{role}").ToList();
        if (held.Exists(role => role.StartsWith($"{Membership}/Instructor#TeachingAssistant", StringComparison.Ordinal)))
        {
            return CourseRole.Assistant;
        }

        if (held.Contains($"{Membership}#Instructor"))
        {
            return CourseRole.Instructor;
        }

        if (held.Contains($"{Membership}#Learner"))
        {
            return held.Contains(TestUser) ? CourseRole.TestStudent : CourseRole.Learner;
        }

        return CourseRole.None;
    }

    /// <summary>One short line; null for none. A variable that the platform did not know arrives as it was written.</summary>
    public static string? Tidy(string? text)
    {
        var line = string.Concat((text ?? "").EnumerateRunes().Where(letter => !Rune.IsControl(letter)).Take(LongestDetail)).Trim();
        return line == "" || line.StartsWith('$') ? null : line;
    }
}
