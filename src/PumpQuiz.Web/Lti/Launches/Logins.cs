using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using PumpQuiz.Web.Access;
using PumpQuiz.Web.Lti.Registrations;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Lti.Launches;

/// <summary>A launch that has begun. Sealed, it is the "state" that goes to the platform and comes back.</summary>
/// <param name="Secret">What the browser keeps meanwhile, to show that the launch is its own.</param>
/// <param name="StorageFrame">The platform's frame that will keep the secret where cookies are blocked, if it has one.</param>
internal sealed record Login(string PlatformId, string Nonce, string Secret, string? StorageFrame, DateTimeOffset ExpiresAt)
{
    /// <summary>Of the cookie or the stored item. Each launch has its own, so that two tabs can launch at once.</summary>
    public string KeptAs() => $"pumpquiz-launch-{Nonce[..12]}";

    public bool IsShownBy(string? secret) =>
        secret is not null && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(secret), Encoding.UTF8.GetBytes(Secret));
}

/// <summary>A nonce that has been used.</summary>
/// <param name="ExpiresAt">In Unix seconds.</param>
internal sealed record NonceRow(string Id, long ExpiresAt)
{
    internal sealed class Table : IEntityTypeConfiguration<NonceRow>
    {
        public void Configure(EntityTypeBuilder<NonceRow> builder) => builder.ToTable("LtiNonces").HasIndex(row => row.ExpiresAt);
    }
}

/// <summary>The OpenID Connect login with which every launch starts. Nothing is stored until a signed launch comes back.</summary>
[Service]
internal sealed class Logins(IDataProtectionProvider protection, WriteQueue writes, TimeProvider clock)
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(10);

    private readonly IDataProtector states = protection.CreateProtector(nameof(Login));

    /// <summary>Only a partitioned cookie comes back in a frame of another site.</summary>
    public static CookieOptions Cookie => new()
    {
        Path = "/lti",
        HttpOnly = true,
        Secure = true,
        SameSite = SameSiteMode.None,
        MaxAge = Lifetime,
        Extensions = { "Partitioned" },
    };

    public Login Begin(Platform platform, string? storageFrame) =>
        new(platform.Id, RandomNumberGenerator.GetHexString(32), RandomNumberGenerator.GetHexString(32), storageFrame,
            clock.GetUtcNow() + Lifetime);

    public string Seal(Login login) => states.Protect(JsonSerializer.Serialize(login));

    /// <exception cref="LaunchRefusal">This server did not make it, or made it too long ago.</exception>
    public Login Open(string? state) =>
        states.Opened(state) is { } json && JsonSerializer.Deserialize<Login>(json) is { } login && clock.GetUtcNow() < login.ExpiresAt
            ? login
            : throw LaunchRefusal.Stale("state");

    /// <summary>Where the browser goes to be given its token.</summary>
    public string AuthenticationUrl(Platform platform, Login login, string loginHint, string? messageHint) =>
        QueryHelpers.AddQueryString(new Uri(platform.AuthUrl).AbsoluteUri, new Dictionary<string, string?>
        {
            ["scope"] = "openid",
            ["response_type"] = "id_token",
            ["response_mode"] = "form_post",
            ["prompt"] = "none",
            ["client_id"] = platform.ClientId,
            ["redirect_uri"] = platform.LaunchUrl,
            ["login_hint"] = loginHint,
            ["lti_message_hint"] = messageHint,
            ["state"] = Seal(login),
            ["nonce"] = login.Nonce,
        });

    /// <summary>False where this login has been used, on any instance.</summary>
    public Task<bool> UseAsync(Login login)
    {
        // Kept for longer than the login lasts, since instances' clocks may differ.
        var forgotten = (clock.GetUtcNow() - Lifetime).ToUnixTimeSeconds();
        return writes.RunAsync($"nonce {login.Nonce}", store =>
        {
            store.Set<NonceRow>().Where(row => row.ExpiresAt < forgotten).ExecuteDelete();
            return store.Database.ExecuteSql($"""
                INSERT INTO "LtiNonces" ("Id", "ExpiresAt")
                VALUES ({login.Nonce}, {login.ExpiresAt.ToUnixTimeSeconds()}) ON CONFLICT DO NOTHING
                """) == 1;
        });
    }
}
