using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PumpQuiz.Web.Lti.Registrations;

/// <summary>A registered learning platform. Hosted sites share an issuer, so it takes the client id too to name one.</summary>
/// <param name="Sites">The origins at which people use it, one a line. Only they may frame this server.</param>
/// <param name="ToolOrigin">This server's address, as the platform was given it.</param>
internal sealed record Platform(
    string Id, string Name, string Issuer, string ClientId, string AuthUrl, string TokenUrl, string KeysUrl, string Sites,
    string ToolOrigin)
{
    /// <summary>One a line. While there is none, that of the first signed launch is taken.</summary>
    public string Deployments { get; init; } = "";

    /// <summary>The latest deployment that was turned away, which the owner may want to add.</summary>
    public string? RefusedDeployment { get; init; }

    public string LaunchUrl => ToolOrigin + "/lti/launch";

    public string[] SiteList() => Addresses.Lines(Sites);

    /// <summary>The only origins that this server calls on its behalf.</summary>
    public string[] Origins() => [.. SiteList(), .. new[] { TokenUrl, KeysUrl }.Select(Addresses.OriginOf).OfType<string>()];

    internal sealed class Table : IEntityTypeConfiguration<Platform>
    {
        public void Configure(EntityTypeBuilder<Platform> builder) =>
            builder.ToTable("LtiPlatforms").HasIndex(row => new { row.Issuer, row.ClientId }).IsUnique();
    }
}
