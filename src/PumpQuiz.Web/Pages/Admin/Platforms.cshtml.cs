using PumpQuiz.Courses.Issuing;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Lti;
using PumpQuiz.Web.Lti.Registrations;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin;

/// <summary>The owner's page for the learning platforms that may use this server.</summary>
[Allow(StaffRole.Owner)]
[Tab(60, "Platforms", "/admin/platforms")]
internal sealed class PlatformsPage(PlatformRegistry registry, PlatformInvitations invitations, SigningKeys keys) : LecturerPage
{
    public List<Platform> Registered { get; private set; } = [];

    public List<PlatformInvitation> Invitations { get; private set; } = [];

    /// <summary>Null on a server that has no platform.</summary>
    public SigningKeyRow? Key { get; private set; }

    /// <summary>The invitation that has just been made. It is shown this once.</summary>
    public string? NewLink { get; private set; }

    /// <summary>The id in the form that has just been refused: empty for a new platform, and null where none was.</summary>
    public string? RefusedId => Findings.HasErrors && Request.Query["handler"] == "Save" ? Sent("id") : null;

    public Task OnPostInviteAsync() => TryAsync(async () =>
    {
        NewLink = await invitations.AddAsync(Sent("name"), Sent("sites"), Sent("tool"));
        return "The invitation is ready.";
    });

    public Task OnPostWithdrawAsync() =>
        TryAsync(async () => await invitations.TakeAsync(Sent("id")) ? "The invitation is withdrawn." : null);

    public Task OnPostSaveAsync() => TryAsync(async () =>
    {
        var id = Optional("id") is { } known
            ? (await registry.FindAsync(known))?.Id ?? throw Refusal("this platform has been removed")
            : Secrets.Token();
        var usual = UsualEndpoints.Of(Sent("kind"), Addresses.Lines(Sent("sites")).FirstOrDefault() ?? "");
        Addresses.RequireOrigins(Sent("sites"), "Platform’s address");
        await registry.SaveAsync(new Platform(
            id,
            Sent("name"),
            Optional("issuer") ?? usual.Issuer,
            Sent("client-id"),
            Optional("auth-url") ?? usual.AuthUrl,
            Optional("token-url") ?? usual.TokenUrl,
            Optional("keys-url") ?? usual.KeysUrl,
            Sent("sites"),
            Sent("tool"))
        {
            Deployments = Sent("deployments"),
        });
        return "The platform is saved.";
    });

    public Task OnPostRemoveAsync() => TryAsync(async () =>
    {
        await Service<Disconnection>().OfPlatformAsync(Sent("id"), Me.Name);
        return "The platform is removed. Its courses stay here, with all their work.";
    });

    public Task OnPostRotateAsync() => TryAsync(async () =>
    {
        await keys.RotateAsync();
        return "A new key is in use. Platforms fetch it by themselves.";
    });

    protected override async Task PrepareAsync()
    {
        Registered = await registry.AllAsync();
        Invitations = (await invitations.AllAsync()).FindAll(invitation => !invitations.HasExpired(invitation));
        Key = Registered.Count > 0 ? await keys.CurrentAsync() : null;
    }
}
