using System.Security.Cryptography;
using System.Text;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Lti.Registrations;

/// <summary>
/// Leave for one platform to register itself. It names the platform's sites, so its holder cannot make the server call others.
/// </summary>
/// <param name="Id">The hash of the link's secret.</param>
internal sealed record PlatformInvitation(string Id, string Name, string Sites, string ToolOrigin, DateTimeOffset ExpiresAt)
{
    internal sealed class Table : IEntityTypeConfiguration<PlatformInvitation>
    {
        public void Configure(EntityTypeBuilder<PlatformInvitation> builder) => builder.ToTable("LtiInvitations");
    }
}

/// <summary>The one-time links that the owner hands to a platform's administrator.</summary>
[Service]
internal sealed class PlatformInvitations(Database database, TimeProvider clock)
{
    public const int Days = 14;

    /// <summary>Gives the link, which is not kept.</summary>
    /// <exception cref="BadInputException">The name or an address will not do.</exception>
    public async Task<string> AddAsync(string name, string sites, string toolOrigin)
    {
        var secret = Secrets.Token();
        var invitation = new PlatformInvitation(
            Hash(secret),
            PlatformRegistry.RequireText(name, "Name"),
            Addresses.RequireOrigins(sites, "Platform’s address"),
            Addresses.RequireOrigin(toolOrigin, "This server’s address"),
            clock.GetUtcNow().AddDays(Days));
        await PutAsync(invitation);
        return $"{invitation.ToolOrigin}/lti/register?invitation={secret}";
    }

    public Task<List<PlatformInvitation>> AllAsync() =>
        database.ReadAsync(store => store.Set<PlatformInvitation>().OrderBy(row => row.Name).ToListAsync());

    /// <summary>It may have expired.</summary>
    public async Task<PlatformInvitation?> FindAsync(string secret) => (await AllAsync()).Find(row => row.Id == Hash(secret));

    public bool HasExpired(PlatformInvitation invitation) => clock.GetUtcNow() > invitation.ExpiresAt;

    /// <summary>False where it is gone already, even a moment ago on another instance.</summary>
    public async Task<bool> TakeAsync(string id) =>
        await database.ReadAsync(store => store.Set<PlatformInvitation>().Where(row => row.Id == id).ExecuteDeleteAsync()) == 1;

    public Task PutAsync(PlatformInvitation invitation) => database.ReadAsync(store =>
    {
        store.Add(invitation);
        return store.SaveChangesAsync();
    });

    private static string Hash(string secret) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));
}
