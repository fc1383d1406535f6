using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Lti.Registrations;

/// <param name="Generation">From 1. Being the primary key, it lets only one of several instances make each key.</param>
internal sealed record SigningKeyRow(int Generation, string KeyId, byte[] PrivateKey, DateTimeOffset MadeAt)
{
    internal sealed class Table : IEntityTypeConfiguration<SigningKeyRow>
    {
        public void Configure(EntityTypeBuilder<SigningKeyRow> builder)
        {
            builder.ToTable("LtiKeys").HasKey(row => row.Generation);
            builder.Property(row => row.Generation).ValueGeneratedNever();
        }
    }
}

/// <summary>The RSA key with which this server signs what it sends to platforms. It is made when it is first needed.</summary>
[Service]
internal sealed class SigningKeys(Database database, TimeProvider clock)
{
    /// <summary>How long a replaced key stays published, for the messages that are under way.</summary>
    public static readonly TimeSpan Overlap = TimeSpan.FromHours(1);

    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(5);

    // Moodle refuses a token whose time of issue is even seconds ahead of its own clock.
    private static readonly TimeSpan Backdating = TimeSpan.FromMinutes(1);

    public async Task<SigningKeyRow> CurrentAsync() => (await LatestAsync())[0];

    public async Task RotateAsync() => await MakeAsync((await CurrentAsync()).Generation + 1);

    /// <summary>The public halves, as a JSON Web Key Set.</summary>
    public async Task<object> KeySetAsync()
    {
        var latest = await LatestAsync();
        var published = latest.Take(clock.GetUtcNow() < latest[0].MadeAt + Overlap ? 2 : 1).Select(row =>
        {
            using var rsa = Open(row);
            var key =
                JsonWebKeyConverter.ConvertFromRSASecurityKey(new RsaSecurityKey(rsa.ExportParameters(includePrivateParameters: false)));
            return new { kty = key.Kty, use = "sig", alg = SecurityAlgorithms.RsaSha256, kid = row.KeyId, n = key.N, e = key.E };
        });
        return new { keys = published.ToList() };
    }

    /// <summary>A short-lived JWT from this tool.</summary>
    public async Task<string> SignAsync(Platform platform, string audience, Dictionary<string, object> claims)
    {
        var row = await CurrentAsync();
        using var rsa = Open(row);
        var key = new RsaSecurityKey(rsa) { KeyId = row.KeyId, CryptoProviderFactory = new() { CacheSignatureProviders = false } };
        var now = clock.GetUtcNow().UtcDateTime;
        return new JsonWebTokenHandler { SetDefaultTimesOnTokenCreation = false }.CreateToken(new SecurityTokenDescriptor
        {
            Issuer = platform.ClientId,
            Audience = audience,
            IssuedAt = now - Backdating,
            Expires = now + Lifetime,
            Claims = claims,
            SigningCredentials = new SigningCredentials(key, SecurityAlgorithms.RsaSha256),
        });
    }

    private static RSA Open(SigningKeyRow row)
    {
        var rsa = RSA.Create();
        rsa.ImportPkcs8PrivateKey(row.PrivateKey, out _);
        return rsa;
    }

    /// <summary>The current key, then any that it replaced.</summary>
    private async Task<List<SigningKeyRow>> LatestAsync()
    {
        while (true)
        {
            var latest =
                await database.ReadAsync(store => store.Set<SigningKeyRow>().OrderByDescending(row => row.Generation).ToListAsync());
            if (latest.Count > 0)
            {
                return latest;
            }

            await MakeAsync(1);
        }
    }

    private async Task MakeAsync(int generation)
    {
        using var rsa = RSA.Create(2048);
        await using var store = database.Open();
        await store.Database.ExecuteSqlAsync($"""
            INSERT INTO "LtiKeys" ("Generation", "KeyId", "PrivateKey", "MadeAt")
            VALUES ({generation}, {Secrets.Token()}, {rsa.ExportPkcs8PrivateKey()}, {clock.GetUtcNow()}) ON CONFLICT DO NOTHING
            """);
        await store.Set<SigningKeyRow>().Where(row => row.Generation < generation - 1).ExecuteDeleteAsync();
    }
}
