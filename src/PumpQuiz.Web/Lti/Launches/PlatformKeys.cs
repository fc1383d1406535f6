using System.Collections.Concurrent;
using Microsoft.IdentityModel.Tokens;
using PumpQuiz.Web.Lti.Registrations;

namespace PumpQuiz.Web.Lti.Launches;

/// <summary>The platforms' public keys. A whole class that launches at once shares one fetch.</summary>
[Service]
internal sealed class PlatformKeys(PlatformClient client, TimeProvider clock)
{
    /// <summary>The least time between fetches, so that made-up key ids cannot turn this server on a platform.</summary>
    public static readonly TimeSpan Pause = TimeSpan.FromSeconds(10);

    private static readonly TimeSpan Lifetime = TimeSpan.FromHours(1);

    private readonly ConcurrentDictionary<string, Fetch> fetches = [];

    /// <summary>Fetched again where they are old, or the platform signs with one that is not among them.</summary>
    /// <exception cref="PlatformException">They cannot be fetched.</exception>
    public Task<IList<SecurityKey>> OfAsync(Platform platform, string keyId)
    {
        var now = clock.GetUtcNow();
        var fresh = new Fetch(now, new(() => FetchAsync(platform)));
        return fetches.AddOrUpdate(platform.KeysUrl, fresh, (_, last) => last.Serves(keyId, now) ? last : fresh).Keys.Value;
    }

    private async Task<IList<SecurityKey>> FetchAsync(Platform platform)
    {
        var json = (await client.SendAsync(PlatformClient.Get(platform.KeysUrl), platform.Origins())).Json("its public keys");
        try
        {
            return new JsonWebKeySet(json.GetRawText()).GetSigningKeys();
        }
        catch (ArgumentException)
        {
            throw new PlatformException("The platform sent something other than its public keys.");
        }
    }

    private sealed record Fetch(DateTimeOffset At, Lazy<Task<IList<SecurityKey>>> Keys)
    {
        public bool Serves(string keyId, DateTimeOffset now)
        {
            if (now < At + Pause || !Keys.Value.IsCompleted)
            {
                return true;
            }

            return now < At + Lifetime && Keys.Value.IsCompletedSuccessfully && Keys.Value.Result.Any(key => key.KeyId == keyId);
        }
    }
}
