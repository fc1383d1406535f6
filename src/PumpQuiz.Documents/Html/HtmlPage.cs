using System.Security.Cryptography;
using System.Text;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Html;

/// <summary>The styles of our HTML, and a whole page that carries them and asks for nothing else.</summary>
public static class HtmlPage
{
    /// <summary>What a site must serve for the HTML pieces. It styles only classes that begin with pq-.</summary>
    public static string StyleSheet { get; } = Embedded.Text("pieces.css");

    private static string PageStyle { get; } = Embedded.Text("page.css") + StyleSheet;

    /// <summary>The content security policy that a whole page states for itself, and that a server should send with it.</summary>
    public static string Policy { get; } =
        "default-src 'none'; img-src data:; "
        + $"style-src 'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(PageStyle)))}'";

    internal static string Of(Document document) => $"""
        <!DOCTYPE html>
        <html lang="{document.Language.Code}">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="{Policy}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{Markup.Escape(document.Title)}</title>
        <style>{PageStyle}</style>
        </head>
        <body>
        <main>{new HtmlWriter { Language = document.Language }.Write(document.Blocks)}</main>
        <footer class="pq-quiet pq-small">{Markup.Escape(document.Footer)}</footer>
        </body>
        </html>

        """;
}
