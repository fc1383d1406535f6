using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using PumpQuiz.Web.Lti.Launches;
using PumpQuiz.Web.Lti.Registrations;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Lti.Courses;

/// <summary>Fetches a course's members from its platform (Names and Roles).</summary>
[Service]
internal sealed class MemberLists(Database database, PlatformServices services, People people, TimeProvider clock)
{
    /// <summary>How old a list may be for a launch to rely on it.</summary>
    public static readonly TimeSpan Recent = TimeSpan.FromMinutes(1);

    private const string MediaType = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";
    private const string What = "the list of members";

    /// <summary>
    /// Brings the roster up to date, unless the list was asked for within this time. A fault is noted, and changes nothing.
    /// </summary>
    /// <returns>Why the list did not come; null where it did, or was not asked for.</returns>
    public async Task<string?> RefreshAsync(
        Platform platform, CourseLink link, TimeSpan unlessWithin, CancellationToken cancellation = default)
    {
        var now = clock.GetUtcNow();
        if (link.MembersUrl is not { } address || now < link.AskedAt + unlessWithin)
        {
            return null;
        }

        string? trouble = null;
        try
        {
            var pages = await services.PagesAsync(platform, Names.MembersScope, address, MediaType, What, cancellation);
            await people.ListAsync(link.CourseId, MembersIn(pages, link));
        }
        catch (PlatformException fault)
        {
            trouble = fault.Message;
        }

        await database.ReadAsync(store => store.Set<CourseLink>().Where(row => row.CourseId == link.CourseId)
            .ExecuteUpdateAsync(row => row.SetProperty(row => row.AskedAt, now).SetProperty(row => row.Trouble, trouble)));
        return trouble;
    }

    private static Dictionary<string, (PlatformUser, CourseRole)> MembersIn(List<JsonElement> pages, CourseLink link)
    {
        // Taking a faulty list at its word would drop the whole class.
        bool IsFaulty(JsonElement page) =>
            page.At("members").ValueKind != JsonValueKind.Array || (page.At("context").Text("id") ?? link.ContextId) != link.ContextId;
        var entries = pages.SelectMany(page => page.At("members").Items()).ToList();
        if (pages.Exists(IsFaulty) || entries.Count == 0)
        {
            throw new PlatformException("The platform sent an empty list of members, or one that is not this course’s.");
        }

        Dictionary<string, (PlatformUser, CourseRole)> members = [];
        foreach (var entry in entries.Where(entry => entry.Text("status") is null or "Active" && Launch.IsId(entry.Text("user_id"))))
        {
            var role = PlatformUser.RoleOf(entry.At("roles"));
            if (role is not (CourseRole.None or CourseRole.TestStudent))
            {
                var subject = entry.Text("user_id")!;
                members[subject] = (PlatformUser.Of(subject, entry), role);
            }
        }

        return members;
    }
}
