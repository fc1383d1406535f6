using System.Security.Cryptography;
using System.Text;
using PumpQuiz.Core.Languages;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Html;

/// <summary>Writes drawings, pictures and QR codes: in place, or as files for a learning platform.</summary>
/// <param name="attach">Takes a figure's file and returns the address by which the HTML should name it.</param>
internal sealed class HtmlFigures(StringBuilder html, Func<Attachment, string>? attach, Language language)
{
    public void Add(Block figure)
    {
        switch (figure)
        {
            case Illustration { Drawing: var drawing }:
                AddDrawing(drawing, under: null);
                break;
            case Photo { Overlay: { } labels } photo:
                AddDrawing(labels, photo.Bitmap);
                break;
            case Photo { Bitmap: var bitmap } photo:
                AddImage(bitmap.Bytes, bitmap.MediaType, bitmap.IsJpeg ? "jpg" : "png", photo.Description, photo.Width);
                break;
            case QrCode code:
                html.Append("<span class=\"pq-qr\">");
                Svg.AppendFormula(html, QrPattern.Of(code.Address).AsGlyph(), language.Say("page.qr_code", ("address", code.Address)));
                html.Append("</span>");
                break;
        }
    }

    private void AddDrawing(Drawing drawing, Bitmap? under)
    {
        if (attach is null)
        {
            Svg.AppendDrawing(html, drawing, under);
        }
        else
        {
            AddImage(
                Encoding.UTF8.GetBytes(Svg.Of(drawing, under, isFile: true)), "image/svg+xml", "svg", drawing.Description, drawing.Width);
        }
    }

    private void AddImage(byte[] bytes, string mediaType, string extension, string description, double points)
    {
        var address = attach?.Invoke(new($"figure-{Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 8)}.{extension}", mediaType, bytes))
            ?? Svg.DataAddress(mediaType, bytes);
        html.Append(CultureInfo.InvariantCulture, $"<img src=\"{Markup.Escape(address)}\" alt=\"{Markup.Escape(description)}\"")
            .Append(CultureInfo.InvariantCulture, $" width=\"{points * Svg.PixelsInPoint:0}\"")
            .Append(attach is null ? ">" : " style=\"max-width:100%;height:auto\">");
    }
}
