using System.Net;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Web.Hosting;

/// <summary>The addresses that the server listens on.</summary>
internal static class ListenAddresses
{
    public static readonly Place Option = new Setting("urls").Place;

    /// <exception cref="BadInputException">One is not a plain HTTP address of this machine.</exception>
    public static string[] Read(string urls) => [.. urls.Split(';', StringSplitOptions.TrimEntries).Select(Checked)];

    /// <summary>An address that stands for every interface is not one that a browser can open.</summary>
    public static string ForBrowser(string address) => address.Replace("//0.0.0.0:", "//127.0.0.1:").Replace("//[::]:", "//localhost:");

    private static string Checked(string url)
    {
        if (!Uri.TryCreate(url.Replace("//*", "//0.0.0.0").Replace("//+", "//0.0.0.0"), UriKind.Absolute, out var parsed)
            || parsed is not { Scheme: "http" or "https", PathAndQuery: "/", UserInfo: "", Fragment: "" })
        {
            throw new BadInputException(Option, $"'{url}' is not an address to listen on", "Write it as in http://127.0.0.1:8080.");
        }

        if (parsed.Scheme == "https")
        {
            throw new BadInputException(Option, "the server speaks plain HTTP only", "Listen on http://, and put a TLS proxy in front.");
        }

        // Kestrel would take any other name, a misspelt "localhost" included, to mean every interface.
        return parsed.Host == "localhost" || IPAddress.TryParse(parsed.Host, out _) ? url
            : throw new BadInputException(
                Option, $"'{parsed.Host}' is not an IP address", "Give localhost, an IP address, or * for every interface.");
    }
}
