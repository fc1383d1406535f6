using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Html;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Tests;

public class HtmlTests
{
    private static readonly Drawing Vane = new(
        90, 60, [new Outline([new(0, 0), new(90, 60)], new(default, 1)), new DrawingLabel("u_1", new(9, 30), 10, default)],
        "A \"vane\" <at rest>");

    private static readonly Block[] Everything =
    [
        .. Sample.Blocks("# Title\n{{ contents }}\n## 1{{ tab }}Jets{{ fill }}x\n$\\eta_1$ and $$\\sqrt{2}$$"),
        .. Sample.Blocks("|a|b|\n|-|-:|\n|1|2|\n\n::: small\n- c\n:::"),
        new Illustration(Vane),
        new Photo(Bitmap.Read(PdfTests.Png), "Two pixels", 30),
        new QrCode("https://example.org/h/1"),
    ];

    [Fact]
    public void A_piece_needs_no_script_style_font_or_request()
    {
        var root = XElement.Parse($"<r>{Regex.Replace(new HtmlWriter().Write(Everything), "<(img[^>]*)>", "<$1/>")}</r>");
        Assert.DoesNotContain(root.Descendants(), element => element.Name.LocalName is "script" or "style" or "text" or "link");
        Assert.Empty(root.Descendants().Attributes("style"));
        Assert.StartsWith("data:image/png", Assert.Single(root.Descendants().Attributes("src")).Value);
        Assert.Equal(
            ["η₁", "√2", "A \"vane\" <at rest>", "QR code for https://example.org/h/1"],
            root.Descendants().Where(element => element.Name.LocalName == "svg").Select(svg => (string)svg.Attribute("aria-label")));
        Assert.Equal("#" + (string)root.Element("h2").Attribute("id"), (string)root.Descendants("a").Single().Attribute("href"));
    }

    [Fact]
    public void A_whole_page_allows_its_own_style_and_nothing_else()
    {
        var page = HtmlPage.Of(new Document("A <title>", Everything));
        var style = Regex.Match(page, "<style>(.*)</style>", RegexOptions.Singleline).Groups[1].Value;
        var hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(style)));
        Assert.Contains($"default-src 'none'; img-src data:; style-src 'sha256-{hash}'", page);
        Assert.Contains("<title>A &lt;title&gt;</title>", page);
    }

    [Fact]
    public void For_a_platform_maths_stays_TeX_and_figures_are_files()
    {
        List<Attachment> files = [];
        var html = new HtmlWriter(file =>
        {
            files.Add(file);
            return "@@FILES@@/" + file.Name;
        }).Write(Everything[..^1]);
        Assert.Contains(@"\(\eta_1\)", html);
        Assert.DoesNotContain("<svg", html);
        Assert.Equal(["image/svg+xml", "image/png"], files.Select(file => file.MediaType));
        Assert.All(files, file => Assert.Contains($"src=\"@@FILES@@/{file.Name}\"", html));
        Assert.Equal("{http://www.w3.org/2000/svg}svg", XElement.Parse(Encoding.UTF8.GetString(files[0].Bytes.Span)).Name.ToString());
    }

    [Fact]
    public void A_long_formula_comes_in_pieces_that_a_phone_can_wrap()
    {
        var html = new HtmlWriter().Write(Sample.Blocks($"$$P = {string.Join(" + ", Enumerable.Repeat("1234", 20))}$$"));
        var widths = Regex.Matches(html, "width=\"([0-9.]+)em")
            .Select(width => double.Parse(width.Groups[1].Value, CultureInfo.InvariantCulture)).ToList();
        Assert.True(widths.Sum() > 60 && widths.Max() < 16);
    }
}
