using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace PumpQuiz.Web.Lti.Registrations;

/// <summary>A call to a platform has failed. The message is a sentence for the lecturer, and holds nothing secret.</summary>
internal sealed class PlatformException(string message) : Exception(message);

/// <param name="NextPage">Where a long list goes on.</param>
internal sealed record PlatformReply(HttpStatusCode Status, byte[] Body, string? NextPage)
{
    public bool IsSuccess => (int)Status is >= 200 and < 300;

    /// <param name="what">What was asked for, as in "the list of members".</param>
    /// <exception cref="PlatformException">The platform refused, or sent something else.</exception>
    public JsonElement Json(string what)
    {
        try
        {
            return IsSuccess
                ? JsonElement.Parse(Body)
                : throw new PlatformException($"The platform refused {what}, with status {(int)Status}.");
        }
        catch (JsonException)
        {
            throw new PlatformException($"The platform sent something other than {what}.");
        }
    }
}

/// <summary>The only way in which this server calls out: to named origins, within limits of time and size, and with no redirects.</summary>
[Service]
internal sealed partial class PlatformClient(TimeProvider clock) : IDisposable
{
    public const int LargestReply = 8 * 1024 * 1024;

    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    private readonly HttpClient remote = NewClient(useProxy: true);
    private readonly HttpClient local = NewClient(useProxy: false);

    public static HttpRequestMessage Get(string address, string mediaType = "application/json") =>
        new(HttpMethod.Get, Parsed(address)) { Headers = { Accept = { new(mediaType) } } };

    public static HttpRequestMessage Post(string address, HttpContent content) =>
        new(HttpMethod.Post, Parsed(address)) { Content = content };

    public static HttpRequestMessage Post(string address, object json, string mediaType = "application/json") =>
        Post(address, new ByteArrayContent(JsonSerializer.SerializeToUtf8Bytes(json)) { Headers = { ContentType = new(mediaType) } });

    /// <param name="request">It is disposed of.</param>
    /// <exception cref="PlatformException">Its address is not one of these origins, or no whole reply came.</exception>
    public async Task<PlatformReply> SendAsync(
        HttpRequestMessage request, IEnumerable<string> origins, string? bearer = null, CancellationToken cancellation = default)
    {
        using var sent = request;
        var address = request.RequestUri!;
        if (!Addresses.IsWithin(address.OriginalString, origins))
        {
            var origin = $"{address.Scheme}://{address.Authority}";
            throw new PlatformException($"The address {origin} is not among the platform’s addresses. The server’s owner can add it.");
        }

        if (bearer is not null && (!Ascii.IsValid(bearer) || bearer.Any(char.IsControl)))
        {
            throw new PlatformException("The platform gave a token that cannot be used.");
        }

        request.Headers.Authorization = bearer is null ? null : new("Bearer", bearer);
        using var timeout = new CancellationTokenSource(Patience, clock);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(timeout.Token, cancellation);
        try
        {
            using var reply = await (address.IsLoopback ? local : remote).SendAsync(request, either.Token);
            var links = reply.Headers.TryGetValues("Link", out var values) ? string.Join(',', values) : "";
            var next = NextLink().Match(links) is { Success: true } link ? link.Groups[1].Value : null;
            return new PlatformReply(reply.StatusCode, await reply.Content.ReadAsByteArrayAsync(either.Token), next);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new PlatformException("The platform did not answer in time.");
        }
        catch (HttpRequestException fault)
        {
            throw new PlatformException(fault.HttpRequestError switch
            {
                HttpRequestError.ConfigurationLimitExceeded => "The platform’s answer is too large.",
                HttpRequestError.SecureConnectionError =>
                    "No secure connection to the platform could be made. Its certificate may be out of date.",
                _ => "The platform cannot be reached.",
            });
        }
    }

    public void Dispose()
    {
        remote.Dispose();
        local.Dispose();
    }

    private static Uri Parsed(string address) => Uri.TryCreate(address, UriKind.Absolute, out var url)
        ? url
        : throw new PlatformException("The platform gave an address that cannot be read.");

    private static HttpClient NewClient(bool useProxy) => new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        UseCookies = false,
        UseProxy = useProxy,
        PooledConnectionLifetime = TimeSpan.FromMinutes(5),
    })
    {
        MaxResponseContentBufferSize = LargestReply,
        DefaultRequestHeaders = { UserAgent = { new("PumpQuiz", null) } },
    };

    [GeneratedRegex("""<([^<>]+)>[^,<]*;\s*rel="?next\b""", RegexOptions.NonBacktracking)]
    private static partial Regex NextLink();
}
