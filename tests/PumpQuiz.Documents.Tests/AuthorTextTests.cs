using PumpQuiz.Core.Input;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Html;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Tests;

public class AuthorTextTests
{
    private static string WithText(string text) => Course.Jet.Replace("A nozzle passes {{ Q }} under $H = {{ H }}$.", $"'{text}'");

    private static Diagnostics Checked(string yaml, byte[] picture = null)
    {
        var diagnostics = new Diagnostics();
        new Press().Check(Course.Solve(yaml, picture), diagnostics);
        return diagnostics;
    }

    [Theory]
    [InlineData("at ${{ c }} per kWh plus a fee of $5.", "at $0.2 per kWh plus a fee of $5.")]
    [InlineData("${{ c }} and ${{ c }}", "$0.2 and $0.2")]
    [InlineData("$5-$10, $5/$6 or US$7", "$5-$10, $5/$6 or US$7")]
    [InlineData("$5 here or US$6", "$5 here or US$6")]
    [InlineData("5$ or 6$", "5$ or 6$")]
    [InlineData("5 $ a day and 6 $ a night", "5 $ a day and 6 $ a night")]
    [InlineData("$5 per unit ($x$)", @"$5 per unit (\(x\))")]
    [InlineData("$5, where $x$ is", @"$5, where \(x\) is")]
    [InlineData(@"$2 g H$, $4fL/D$, $2\times$3 and $2 sin x$", @"\(2 g H\), \(4fL/D\), \(2\times\)3 and \(2 sin x\)")]
    public void A_price_prints_as_a_price(string text, string html) =>
        Assert.Equal($"<p>{html}</p>", new HtmlWriter(file => file.Name).Write(Sample.Blocks(text, new() { ["c"] = 0.2 })));

    [Theory]
    [InlineData("Give the cost in $ per day and $ per year.")]
    [InlineData("The tariff ($/kWh) and the fee ($) differ.")]
    public void Words_between_dollar_signs_get_a_warning(string text) =>
        Assert.Equal(@"Write \$ for a dollar sign.", Assert.Single(Checked(WithText(text))).Mend);

    [Theory]
    [InlineData("{{ H / 2 }}")]
    [InlineData("{{ 2.5 * H }}")]
    [InlineData("{{ H + H }}")]
    [InlineData("{{ -H }}")]
    [InlineData("{{ if H > 3 }}x{{ end }}")]
    [InlineData("{{ H | math.round 1 }}")]
    public void Arithmetic_on_a_given_names_the_mend(string text)
    {
        var fault = Assert.Single(Checked(WithText(text)));
        Assert.Equal("a text cannot calculate with H, which is a number with its unit", fault.Message);
        Assert.Contains("formula: H / 2, unit: m", fault.Mend);
    }

    [Fact]
    public void Each_student_gets_their_own_values_in_a_text_that_was_read_once()
    {
        var problem = Course.Solve(Course.Jet.Replace("H: 20 m", "H: 20 to 90 m step 1")).Problem;
        Assert.All(["21 m", "87 m"], head => Assert.Contains(
            $@"H = {{{head[..2]}\ ",
            new ProblemHtml(
                Core.Variants.Draw.With(problem, "seed", [new($"H={head}", "--set")], []), attach: file => file.Name).Statement()));
    }

    [Fact]
    public void A_withheld_given_is_off_the_sheet_and_in_the_solution_and_a_selector_is_in_neither()
    {
        var handout = Course.Handout("""
            title: Losses
            given: { V: 3 m/s, K: 0.85, k: [2] }
            withhold: [K]
            text: Water flows at {{ V }} through {{ if k.number == 2 }}two bends{{ else }}a bend{{ end }}.
            steps:
              - Loss: h = if(k == 2, 2, 1) * K * V^2 / (2 * g)
            ask:
              h: { unit: m }
            """);
        new Press().Sheet(handout).AssertSays("through two bends. Take g = 9.81 m/s².");
        Assert.DoesNotContain("0.85", new Press().Sheet(handout).Text());
        new Press().Solution(handout).AssertSays("Take g = 9.81 m/s². This solution uses K = 0.85.");
    }

    [Fact]
    public void A_JPEG_is_refused_wherever_it_is_cut_and_taken_with_fill_bytes()
    {
        var problem = Course.Jet + "\nfigures:\n  - { kind: picture, file: a.png, description: Grey }";
        var jpeg = PdfTests.Jpeg;
        var scan = jpeg.AsSpan().LastIndexOf((ReadOnlySpan<byte>)[0xFF, 0xDA]);
        byte[][] broken = [jpeg[..scan], jpeg[..^3], jpeg[..^2], [.. jpeg[..scan], 0xFF, 0xD9], [.. jpeg[..(scan + 10)], 0xFF, 0xD9]];
        Assert.All(broken, bytes => Assert.Contains("cut short", Assert.Single(Checked(problem, bytes)).Message));
        Assert.Empty(Checked(problem, [.. jpeg[..2], 0xFF, 0xFF, .. jpeg[2..scan], 0xFF, .. jpeg[scan..], 0, 0]));
    }

    [Fact]
    public void Labels_over_a_picture_shrink_with_it_on_paper_and_lie_over_it_on_the_web()
    {
        var labels = new Drawing(936, 468, [new DrawingLabel("Z", new(468, 100), 20, default)], "A tank, Z high");
        Block[] photo = [new Photo(Bitmap.Read(PdfTests.Png), "A tank", 936) { Overlay = labels }];
        var page = Sample.Print(photo).Pages()[0];
        var picture = page.GetImages().Single().BoundingBox;
        var label = page.Letters.Single(letter => letter.Value == "Z").StartBaseLine;
        Assert.Equal(picture.Centroid.X, label.X, tolerance: 0.1);
        Assert.Equal(picture.Top - 50, label.Y, tolerance: 0.1);
        Assert.Matches("aria-label=\"A tank, Z high\".*<image [^>]*data:image/png.*<g ", new HtmlWriter().Write(photo));
    }
}
