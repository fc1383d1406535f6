using System.Text.Json;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using PumpQuiz.Web.Lti.Registrations;

namespace PumpQuiz.Web.Lti.Launches;

/// <summary>Checks the id token of a launch.</summary>
[Service]
internal sealed class LaunchTokens(PlatformKeys keys, PlatformRegistry registry, Logins logins, TimeProvider clock, ServerOptions options)
{
    public static readonly TimeSpan ClockSkew = TimeSpan.FromMinutes(1);

    private readonly JsonWebTokenHandler handler = new();

    /// <summary>Uses the login up.</summary>
    /// <exception cref="LaunchRefusal">With the check that failed.</exception>
    public async Task<Launch> ReadAsync(Platform platform, Login login, string idToken)
    {
        var token = await VerifyAsync(platform, idToken);
        var claims = JsonElement.Parse(Base64UrlEncoder.DecodeBytes(token.EncodedPayload));

        // A token for several parties must say which of them asked for it.
        var party = claims.Text("azp") ?? (token.Audiences.Count() == 1 ? platform.ClientId : null);
        if (party != platform.ClientId)
        {
            throw LaunchRefusal.SetUp("audience");
        }

        if (claims.Text("nonce") != login.Nonce)
        {
            throw LaunchRefusal.Stale("nonce");
        }

        var launch = Launch.Of(platform, claims);
        if (!await registry.AdmitsAsync(platform, launch.Deployment))
        {
            throw LaunchRefusal.SetUp("deployment");
        }

        return await logins.UseAsync(login) ? launch : throw LaunchRefusal.Stale("replayed");
    }

    private async Task<JsonWebToken> VerifyAsync(Platform platform, string idToken)
    {
        try
        {
            var token = handler.ReadJsonWebToken(idToken);
            var result = await handler.ValidateTokenAsync(token, new TokenValidationParameters
            {
                IssuerSigningKeys = await keys.OfAsync(platform, token.Kid),
                ValidAlgorithms = [SecurityAlgorithms.RsaSha256],
                ValidIssuer = platform.Issuer,
                ValidAudience = platform.ClientId,
                IgnoreTrailingSlashWhenValidatingAudience = false,
                LifetimeValidator = (notBefore, expires, _, _) => IsCurrent(notBefore ?? token.IssuedAt, expires),
            });
            return result.IsValid ? token : throw result.Exception switch
            {
                SecurityTokenInvalidLifetimeException => LaunchRefusal.Stale("expired"),
                SecurityTokenInvalidIssuerException => LaunchRefusal.SetUp("issuer"),
                SecurityTokenInvalidAudienceException => LaunchRefusal.SetUp("audience"),
                _ => LaunchRefusal.SetUp("signature"),
            };
        }
        catch (ArgumentException)
        {
            throw LaunchRefusal.SetUp("token");
        }
        catch (PlatformException fault)
        {
            options.Log($"warning: the public keys of {platform.Name} cannot be fetched. {fault.Message}");
            throw LaunchRefusal.Stale("keys");
        }
    }

    private bool IsCurrent(DateTime from, DateTime? until)
    {
        var now = clock.GetUtcNow().UtcDateTime;
        return from <= now + ClockSkew && until >= now - ClockSkew;
    }
}
