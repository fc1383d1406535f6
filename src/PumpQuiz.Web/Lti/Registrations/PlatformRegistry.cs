using Microsoft.EntityFrameworkCore;
using PumpQuiz.Core.Input;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Lti.Registrations;

/// <summary>The registered platforms.</summary>
[Service]
internal sealed class PlatformRegistry(Database database)
{
    private const int LongestText = 255;

    private volatile string? frameAncestors;

    /// <summary>The sites of all platforms, joined by spaces, as they were last read; null where there is none.</summary>
    public string? FrameAncestors => frameAncestors;

    /// <summary>With its addresses tidied.</summary>
    /// <exception cref="BadInputException">With the label of the value that will not do.</exception>
    public static Platform Checked(Platform platform)
    {
        Addresses.RequireOrigin(platform.AuthUrl, "Authentication request URL");
        Addresses.RequireOrigin(platform.TokenUrl, "Access token URL");
        Addresses.RequireOrigin(platform.KeysUrl, "Public keyset URL");
        return platform with
        {
            Name = RequireText(platform.Name, "Name"),
            Issuer = RequireText(platform.Issuer, "Issuer"),
            ClientId = RequireText(platform.ClientId, "Client ID"),
            Sites = Addresses.RequireOrigins(platform.Sites, "Platform’s address"),
            ToolOrigin = Addresses.RequireOrigin(platform.ToolOrigin, "This server’s address"),
            Deployments =
                string.Join('\n', Addresses.Lines(platform.Deployments).Select(id => RequireText(id, "Deployment IDs")).Distinct()),
        };
    }

    /// <exception cref="BadInputException">It is empty or too long.</exception>
    public static string RequireText(string text, string label) => text.Trim().Length is > 0 and <= LongestText && !text.Any(char.IsControl)
        ? text.Trim()
        : throw new BadInputException(new Place(label), $"this is needed, as one line of at most {LongestText} characters");

    public async Task<List<Platform>> AllAsync()
    {
        var all = await database.ReadAsync(store => store.Set<Platform>().OrderBy(row => row.Name).ToListAsync());
        frameAncestors = all.Count == 0 ? null : string.Join(' ', all.SelectMany(platform => platform.SiteList()).Distinct());
        return all;
    }

    public async Task<Platform?> FindAsync(string id) => (await AllAsync()).Find(platform => platform.Id == id);

    /// <summary>Adds it, or replaces the one that has its id.</summary>
    /// <exception cref="BadInputException">A value will not do, or another platform has its issuer and client id.</exception>
    public async Task SaveAsync(Platform platform)
    {
        platform = Checked(platform);
        var all = await AllAsync();
        if (all.Find(other => (other.Issuer, other.ClientId) == (platform.Issuer, platform.ClientId)) is { } twin && twin.Id != platform.Id)
        {
            throw new BadInputException(new Place("Client ID"), $"“{twin.Name}” has this issuer and client ID already");
        }

        await using var store = database.Open();
        _ = all.Exists(known => known.Id == platform.Id) ? store.Update(platform) : store.Add(platform);
        await store.SaveChangesAsync();
        await AllAsync();
    }

    /// <summary>Whether a signed launch may come from this deployment. One that may not is noted for the owner.</summary>
    public async Task<bool> AdmitsAsync(Platform platform, string deployment)
    {
        if (Addresses.Lines(platform.Deployments).Contains(deployment))
        {
            return true;
        }

        if (deployment.Length > LongestText || deployment.Any(char.IsControl))
        {
            return false;
        }

        await using var store = database.Open();
        var row = store.Set<Platform>().Where(row => row.Id == platform.Id);
        await row.Where(row => row.Deployments == "").ExecuteUpdateAsync(row => row.SetProperty(row => row.Deployments, deployment));
        return await row.Where(row => row.Deployments != deployment)
            .ExecuteUpdateAsync(row => row.SetProperty(row => row.RefusedDeployment, deployment)) == 0;
    }
}
