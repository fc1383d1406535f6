using System.Collections.Frozen;
using System.Security.Cryptography;
using System.Text;
using PumpQuiz.Documents.Html;

namespace PumpQuiz.Web.Hosting;

/// <summary>A style sheet, script or picture, built into the assembly.</summary>
internal sealed class Asset(string mediaType, string text)
{
    private static readonly FrozenDictionary<string, Asset> All = new Dictionary<string, Asset>
    {
        ["site.css"] = new("text/css", Bundle(".css", "base.css", "controls.css", "problems.css") + HtmlPage.StyleSheet),
        ["site.js"] = new("text/javascript", Bundle(".js", "forms.js")),
        ["icon.svg"] = new("image/svg+xml", Embedded("icon.svg")),
    }.ToFrozenDictionary();

    private readonly string contentType = $"{mediaType}; charset=utf-8";
    private readonly byte[] bytes = Encoding.UTF8.GetBytes(text);
    private readonly string version = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 6);

    /// <summary>It changes with the content, so browsers may keep the file for ever.</summary>
    public static string AddressOf(string name) => $"/assets/{name}?v={All[name].version}";

    public static IResult Serve(string name, string? v, HttpResponse response)
    {
        if (!All.TryGetValue(name, out var asset))
        {
            return Results.NotFound();
        }

        response.Headers.CacheControl = v == asset.version ? "public, max-age=31536000, immutable" : "no-cache";
        return Results.Bytes(asset.bytes, asset.contentType);
    }

    /// <summary>Every asset of one kind: first those that the others build on, then the rest by name.</summary>
    private static string Bundle(string extension, params string[] first) => Embedded(first.Union(typeof(Asset).Assembly
        .GetManifestResourceNames().Where(name => name.EndsWith(extension, StringComparison.Ordinal)).Order(StringComparer.Ordinal)));

    private static string Embedded(params IEnumerable<string> names) => string.Concat(names.Select(name =>
    {
        using var reader = new StreamReader(typeof(Asset).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }));
}
