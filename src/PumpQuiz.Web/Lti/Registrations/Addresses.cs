using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Web.Lti.Registrations;

/// <summary>Checks the web addresses that a platform, or the owner on its behalf, gives.</summary>
internal static partial class Addresses
{
    private const int Longest = 2000;

    /// <summary>"https://moodle.example.edu". Null for what is not https, or plain http on this very machine.</summary>
    public static string? OriginOf(string? address)
    {
        if (address is not { Length: <= Longest } || !Uri.TryCreate(address, UriKind.Absolute, out var url) || url.UserInfo != "")
        {
            return null;
        }

        var isSafe = url.Scheme == Uri.UriSchemeHttps || (url.Scheme == Uri.UriSchemeHttp && url.IsLoopback);
        var host = url.HostNameType == UriHostNameType.IPv6 ? url.Host : url.IdnHost;
        var port = url.IsDefaultPort ? "" : FormattableString.Invariant($":{url.Port}");

        // An origin goes into a header, where a space, a semicolon or a star would mean something.
        return isSafe && PlainHost().IsMatch(host) ? $"{url.Scheme}://{host}{port}" : null;
    }

    public static bool IsWithin(string? address, IEnumerable<string> origins) =>
        OriginOf(address) is { } origin && origins.Contains(origin);

    /// <exception cref="BadInputException">It has no origin that will do.</exception>
    public static string RequireOrigin(string? address, string label) => OriginOf(address?.Trim())
        ?? throw new BadInputException(
            new Place(label), "an address that begins with https:// is needed", "Plain http does only for localhost.");

    /// <summary>Their origins, one a line.</summary>
    /// <exception cref="BadInputException">There is none, or one will not do.</exception>
    public static string RequireOrigins(string addresses, string label) =>
        string.Join('\n', Lines(addresses).DefaultIfEmpty("").Select(address => RequireOrigin(address, label)).Distinct());

    public static string[] Lines(string text) => text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    [GeneratedRegex(@"^(?:[a-z0-9._-]+|\[[0-9a-f:]+\])$")]
    private static partial Regex PlainHost();
}
