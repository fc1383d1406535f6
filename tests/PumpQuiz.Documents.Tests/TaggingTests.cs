using System.Text;
using System.Xml.Linq;
using PumpQuiz.Core.Languages;
using PumpQuiz.Documents.Maths;
using PumpQuiz.Documents.Model;
using UglyToad.PdfPig.Tokens;

namespace PumpQuiz.Documents.Tests;

public class TaggingTests
{
    private static readonly Handout Issued = Course.Handout(Course.Jet, Course.Kinds, Course.Ticks) with
    {
        ClassId = "class",
        HandIn = new("https://example.org/s/1", "ABCDE-FGHJK"),
    };

    private static string Outline(string template) => Outline(Sample.Print(template));

    private static string Outline(Printout printout)
    {
        var structure = new Structure(printout);
        return structure.Outline(structure.Root)["Document(".Length..^1];
    }

    private static Structure Of(string kind) => new(kind switch
    {
        "sheet" => new Press().Sheet(Issued),
        "solution" => new Press().Solution(Issued),
        _ => new Press().Feedback(Course.Handout(Course.Jet), Course.Marked(Language.English, "14", "137")),
    });

    [Theory]
    [InlineData("# Jets\n\nOne *two* three.\n\n---", "H1(Jets)P(One two three.)")]
    [InlineData("## A\n#### B\n### C\n## D", "H1(A)H2(B)H2(C)H1(D)")]
    [InlineData("Take $x^2$ $y$ now.\n\n$$a = 1$$", "P(Take Formula[x squared] Formula[y] now.)Formula[a equals 1]")]
    [InlineData("- a\n\n> b", "L(LI(Lbl(•)LBody(P(a))))BlockQuote(P(b))")]
    [InlineData("|h|i|\n|-|-|\n|x||", "Table(TR(TH(h)TH(i))TR(TD(x)TD()))")]
    [InlineData("See [the notes](https://example.org).", "P(See Link(the notes).)")]
    [InlineData("{{ contents }}\n## Jets", "TOC(TOCI(Link(Jets1)))H1(Jets)")]
    public void Each_block_has_its_tag(string template, string outline) => Assert.Equal(outline, Outline(template));

    [Fact]
    public void A_question_is_read_whole_before_what_stands_beside_its_first_line()
    {
        var question = string.Join(' ', Enumerable.Repeat("word", 40));
        Assert.Equal($"P(1a {question} aside)", Outline("1a{{ tab }}" + question + "{{ fill }}aside"));
    }

    [Fact]
    public void A_table_that_goes_on_over_a_page_has_its_header_read_once()
    {
        var rows = string.Concat(Enumerable.Range(1, 70).Select(i => $"TR(TD({i}))"));
        Assert.Equal($"Table(TR(TH(n)){rows})", Outline("|n|\n|-|\n{{ for i in 1..70 }}|{{ i }}|\n{{ end }}"));
    }

    [Fact]
    public void A_figure_is_read_as_its_description() => Assert.Equal(
        "Figure[Two pixels]Figure[QR code for https://example.org]",
        Outline(Sample.Print([new Photo(Bitmap.Read(PdfTests.Png), "Two pixels", 30), new QrCode("https://example.org")])));

    [Theory]
    [InlineData("sheet")]
    [InlineData("solution")]
    [InlineData("feedback")]
    public void All_that_is_painted_is_decoration_or_belongs_to_one_tag_that_the_index_leads_back_to(string kind)
    {
        var structure = Of(kind);
        var index = structure.Get<ArrayToken>(structure.Catalog, "StructTreeRoot", "ParentTree", "Nums").Data;
        var held = structure.Elements
            .SelectMany(structure.ContentOf, (element, content) => (Element: element, content.Page, content.Id)).ToList();
        Assert.All(held, each => Assert.Equal(each.Element, structure.List(index[(2 * each.Page.Number) - 1])[each.Id]));
        foreach (var page in structure.Pdf.GetPages())
        {
            var marked = page.GetMarkedContents();
            Assert.Equal(page.Letters.Count, marked.Sum(each => each.Letters.Count + each.Children.Sum(child => child.Letters.Count)));
            Assert.Equal(page.Paths.Count, marked.Sum(each => each.Paths.Count + each.Children.Sum(child => child.Paths.Count)));
            Assert.Equal(
                marked.Where(each => !each.IsArtifact).Select(each => each.MarkedContentIdentifier),
                held.Where(each => each.Page.Number == page.Number).Select(each => each.Id).Order());
        }
    }

    [Fact]
    public void Every_field_and_link_stands_in_a_tag_of_its_kind_and_has_a_label()
    {
        var structure = Of("sheet");
        var index = structure.Get<ArrayToken>(structure.Catalog, "StructTreeRoot", "ParentTree", "Nums").Data;
        var annotations = structure.Pdf.GetPages().SelectMany(page => structure.List(page.Dictionary, "Annots")).ToList();
        Assert.Equal(14, annotations.Count);
        Assert.All(structure.Pdf.GetPages(), page => Assert.Equal("S", structure.Text(page.Dictionary, "Tabs")));
        Assert.All(annotations, annotation =>
        {
            var element = index[(2 * structure.Get<NumericToken>(annotation, "StructParent").Int) + 1];
            var isLink = structure.Text(annotation, "Subtype") == "Link";
            Assert.Equal(isLink ? "Link" : "Form", structure.Text(element, "S"));
            Assert.Contains(annotation, structure.List(element, "K").Select(kid => structure.Get<DictionaryToken>(kid, "Obj")));
            Assert.NotEmpty(isLink ? structure.Text(annotation, "Contents") : structure.Text(element, "Alt"));
        });
    }

    [Fact]
    public void A_document_states_its_language_and_its_title()
    {
        var press = new Press(new() { Language = LanguageFile.BuiltIn("es") });
        var structure = new Structure(press.Sheet(Course.Handout(Course.Jet) with { Title = "A <b> & c" }));
        var metadata = XDocument.Parse(Encoding.UTF8.GetString(structure.Get<StreamToken>(structure.Catalog, "Metadata").Data.Span));
        Assert.Equal("es", structure.Text(structure.Catalog, "Lang"));
        Assert.Equal("0042 · Zoë Example · A <b> & c", metadata.Descendants().Single(node => node.Name.LocalName == "title").Value);
        Assert.True(structure.Get<BooleanToken>(structure.Catalog, "MarkInfo", "Marked").Data);
        Assert.True(structure.Get<BooleanToken>(structure.Catalog, "ViewerPreferences", "DisplayDocTitle").Data);
    }

    [Theory]
    [InlineData("en", @"V_1 = \sqrt{2 g H}", "V sub 1 equals the square root of 2 g H, end of root")]
    [InlineData("en", @"\frac{V^2}{2g} \ne \frac{12}{7}", "the fraction V squared, over 2g, end of fraction, is not equal to 12 over 7")]
    [InlineData("en", @"2.3 \times 10^{-5}\ \mathrm{m^{3}/s}", "2.3 times 10 to the power minus 5, end of power, m cubed per s")]
    [InlineData("en", @"\text{so-called (a/b)}", "so-called (a/b)")]
    [InlineData("es", @"\eta = \frac{1{,}5}{3} - x^2", "η igual a 1,5 entre 3 menos x al cuadrado")]
    public void A_formula_is_spoken_in_words(string language, string tex, string words) =>
        Assert.Equal(words, SpokenMaths.From(tex, LanguageFile.BuiltIn(language)));

    [Fact]
    public void Formulas_that_differ_in_their_digits_are_each_spoken_with_their_own() => Assert.Equal(
        ["12 over 34 plus x squared", "56 over 78 plus x cubed"],
        new[] { @"\frac{12}{34} + x^2", @"\frac{56}{78} + x^3" }.Select(tex => SpokenMaths.From(tex, Language.English)));

    [Theory]
    [InlineData(@"$a \ne b$", "≠")]
    [InlineData("$a ≠ b$", "≠")]
    [InlineData(@"$a \not< b$", "≮")]
    [InlineData(@"$a \notin b$", "∉")]
    [InlineData("a ≠ b", "≠")]
    public void A_struck_sign_is_not_copied_as_its_opposite(string template, string sign) =>
        Assert.Equal("ab" + sign, string.Concat(Sample.Print(template).Text().Replace("FooterPage1of1", "").Order()));

    [Fact]
    public void A_character_past_the_basic_plane_is_copied_whole() => Sample.Print("𠮷田 𝔸 x").AssertSays("𠮷田 𝔸 x");

    [Fact]
    public void A_power_is_copied_as_a_power() => Assert.Equal(
        "2 × 10⁵", Sample.Print(@"$2 \times 10^5$").Pages()[0].GetMarkedContents()[0].Children.Single().ActualText);
}
