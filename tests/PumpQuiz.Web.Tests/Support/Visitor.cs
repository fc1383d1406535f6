using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace PumpQuiz.Web.Tests.Support;

/// <param name="Address">After any redirects.</param>
internal sealed record Reply(HttpResponseMessage Message, Uri Address, byte[] Bytes)
{
    private string allText;

    public HttpStatusCode Status => Message.StatusCode;

    public string Source => Encoding.UTF8.GetString(Bytes);

    public IHtmlDocument Page => field ??= new HtmlParser().ParseDocument(Source);

    public string Text => TextOf("body");

    public string TextOf(string selector) =>
        Regex.Replace(string.Join(' ', Page.QuerySelectorAll(selector).Select(found => found.TextContent)), @"\s+", " ").Trim();

    public string ValueOf(string field) => Page.QuerySelector($"[name='{field}']").GetAttribute("value");

    public string PdfText() => TextOfPdf(Bytes);

    /// <summary>All that can be read in it, be it a page, a PDF, a workbook or a zip of those.</summary>
    public string AllText() => allText ??= TextOfFile(Bytes);

    private static string TextOfPdf(byte[] bytes)
    {
        using var pdf = UglyToad.PdfPig.PdfDocument.Open(bytes);
        return string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()).Select(word => word.Text));
    }

    private static string TextOfFile(byte[] bytes)
    {
        if (!bytes.AsSpan().StartsWith("PK"u8))
        {
            return bytes.AsSpan().StartsWith("%PDF"u8) ? TextOfPdf(bytes) : Encoding.UTF8.GetString(bytes).Replace("\0", "");
        }

        using var zip = new ZipArchive(new MemoryStream(bytes));
        return string.Join('\n', zip.Entries.Select(entry =>
        {
            using var content = new MemoryStream();
            entry.Open().CopyTo(content);
            return $"{entry.FullName} {TextOfFile(content.ToArray())}";
        }));
    }
}

/// <summary>A browser with cookies and no script.</summary>
internal sealed class Visitor(string server, CookieContainer cookies = null) : IDisposable
{
    private HttpClient client;

    public CookieContainer Cookies { get; } = cookies ?? new();

    public HttpClient Client =>
        client ??= new(new SocketsHttpHandler { CookieContainer = Cookies, UseProxy = false }) { BaseAddress = new Uri(server) };

    public async Task<Reply> GetAsync(string address) => await ReplyOf(await Client.GetAsync(address));

    /// <summary>Sends the page's hidden fields, its anti-forgery token among them, with these.</summary>
    public Task<Reply> PostAsync(Reply page, string handler, params (string Name, string Value)[] fields) =>
        SendAsync(Target(page, handler),
            new FormUrlEncodedContent(Fields(page, fields).Select(field => KeyValuePair.Create(field.Name, field.Value))));

    public async Task<Reply> PostAsync(string address, string handler, params (string Name, string Value)[] fields) =>
        await PostAsync(await GetAsync(address), handler, fields);

    public async Task<Reply> UploadAsync(
        string address, string handler, (string Field, string Text) file, params (string Name, string Value)[] fields)
    {
        var page = await GetAsync(address);
        using var content = new MultipartFormDataContent { { new StringContent(file.Text), file.Field, $"{file.Field}.csv" } };
        foreach (var (name, value) in Fields(page, fields))
        {
            content.Add(new StringContent(value), name);
        }

        return await SendAsync(Target(page, handler), content);
    }

    public async Task<Reply> SendAsync(string address, HttpContent content) => await ReplyOf(await Client.PostAsync(address, content));

    public void Dispose() => client?.Dispose();

    private static string Target(Reply page, string handler) =>
        page.Address.PathAndQuery + (handler == "" ? "" : $"{(page.Address.Query == "" ? '?' : '&')}handler={handler}");

    public static IEnumerable<(string Name, string Value)> Fields(Reply page, (string Name, string Value)[] fields) => page.Page
        .QuerySelectorAll("input[type=hidden]")
        .Select(input => (Name: input.GetAttribute("name"), Value: input.GetAttribute("value") ?? ""))
        .Where(hidden => fields.All(field => field.Name != hidden.Name)).DistinctBy(hidden => hidden.Name).Concat(fields);

    private static async Task<Reply> ReplyOf(HttpResponseMessage message) =>
        new(message, message.RequestMessage.RequestUri, await message.Content.ReadAsByteArrayAsync());
}
