namespace PumpQuiz.Web.Lti.Registrations;

/// <summary>Where Moodle and Canvas keep their LTI endpoints, so that the owner need not type them.</summary>
internal sealed record UsualEndpoints(string Issuer, string AuthUrl, string TokenUrl, string KeysUrl)
{
    private const string CanvasIssuer = "https://canvas.instructure.com";
    private const string CanvasSignOn = "https://sso.canvaslms.com";

    /// <summary>The origins that all schools share whose Canvas is hosted by its maker, whatever their own address.</summary>
    public static ImmutableArray<string> CanvasOrigins { get; } = [CanvasIssuer, CanvasSignOn];

    /// <param name="kind">"moodle" or "canvas"; any other has no usual endpoints.</param>
    /// <param name="site">With its path, for a Moodle that is not at the root of its host.</param>
    public static UsualEndpoints Of(string kind, string site)
    {
        site = site.TrimEnd('/');
        return kind switch
        {
            "moodle" => new(site, $"{site}/mod/lti/auth.php", $"{site}/mod/lti/token.php", $"{site}/mod/lti/certs.php"),
            "canvas" => new(
                CanvasIssuer, $"{CanvasSignOn}/api/lti/authorize_redirect", $"{CanvasSignOn}/login/oauth2/token",
                $"{CanvasSignOn}/api/lti/security/jwks"),
            _ => new("", "", "", ""),
        };
    }
}
