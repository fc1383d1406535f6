using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Html;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents.Tests;

public class BidiTests
{
    private const string Conformance = "/usr/share/unicode/BidiCharacterTest.txt";

    // In these tests capitals stand for Hebrew letters, so that the order on the page can be read here.
    private static string Hebrew(string text) =>
        string.Concat(text.Select(letter => letter is >= 'A' and <= 'Z' ? (char)(letter - 'A' + 'א') : letter));

    private static string FirstLine(Printout printout) => string.Concat(printout.Pages()[0].Letters
        .Where(letter => letter.StartBaseLine.Y > 770).OrderBy(letter => letter.StartBaseLine.X).Select(letter => letter.Value)).Trim();

    [Theory]
    [InlineData("ABC DEF-GHI", "IHG-FED CBA")]
    [InlineData("dear ABC DEF-GHI, hello", "dear IHG-FED CBA, hello")]
    [InlineData("ABC 12.5 DEF.", ".FED 12.5 CBA")]
    [InlineData("ABC pelton wheel DEF", "FED pelton wheel CBA")]
    [InlineData("ABC (DEF) GH", "HG (FED) CBA")]
    [InlineData("ABC **DE** F", "F ED CBA")]
    [InlineData("ABC $x$ DEF $y$", "y FED x CBA")]
    [InlineData(@"$\text{ABC DE}$", "ED CBA")]
    [InlineData("ABC {{ q }} DE", "ED 20 m CBA")]
    [InlineData("{{ name }} · 12", "ED-C BA · 12")]
    public void Text_stands_in_the_order_that_a_browser_gives(string template, string fromLeft) => Assert.Equal(
        Hebrew(fromLeft),
        FirstLine(Sample.Print(Hebrew(template), new() { ["q"] = InlineFragment.Of("20 m"), ["name"] = Hebrew("AB C-DE") })));

    [Fact]
    public void A_hyphenated_Arabic_name_keeps_its_order() => Assert.Equal("نمحرلا-دبع ةمطاف", FirstLine(Sample.Print("فاطمة عبد-الرحمن")));

    [Fact]
    public void A_right_to_left_paragraph_starts_each_line_at_the_right_and_its_label_hangs_there()
    {
        var letters = Sample.Print(Hebrew("1{{ tab }}A" + string.Concat(Enumerable.Repeat(" BCDE", 30)) + " Z")).Pages()[0].Letters;
        var label = letters.First(Is("1"));
        var first = letters.Single(Is("A"));
        var last = letters.Single(Is("Z"));
        Assert.Equal(531.64, label.EndBaseLine.X, tolerance: 0.1);
        Assert.Equal(531.64 - 26, first.EndBaseLine.X, tolerance: 0.1);
        Assert.True(last.StartBaseLine.Y < first.StartBaseLine.Y);
        Assert.Equal(last, letters.Where(letter => letter.StartBaseLine.Y == last.StartBaseLine.Y).MinBy(letter => letter.StartBaseLine.X));

        static Func<UglyToad.PdfPig.Content.Letter, bool> Is(string text) => letter => letter.Value == Hebrew(text);
    }

    [Fact]
    public void A_screen_reader_meets_the_words_in_the_order_in_which_they_were_written()
    {
        var structure = new Structure(Sample.Print(Hebrew("A B pump C")));
        Assert.Equal($"Document(P({Hebrew("A B pump C")}))", structure.Outline(structure.Root));
    }

    [Fact]
    public void A_web_page_is_told_the_direction_and_which_words_are_values() => Assert.Equal(
        Hebrew("<p dir=\"rtl\">AB <bdi>20 m</bdi></p>"),
        new HtmlWriter().Write(Sample.Blocks(Hebrew("AB {{ q }}"), new() { ["q"] = "20 m" })));

    // Unicode's own cases, from Debian's unicode-data: code points; direction; paragraph level; levels; order.
    [InstalledFact(Conformance)]
    public void The_algorithm_passes_the_standards_conformance_cases()
    {
        var cases = File.ReadLines(Conformance).Where(line => line is not ("" or ['#', ..])).Select(line => line.Split(';')).ToList();
        Assert.True(cases.Count > 90_000);
        Assert.DoesNotContain(cases, fields => !Passes(fields));

        static bool Passes(string[] fields)
        {
            var text = string.Concat(fields[0].Split(' ').Select(hex => (char)Convert.ToInt32(hex, 16)));
            var rightToLeft = fields[1] == "2" ? Bidi.IsRightToLeft(text) == true : fields[1] == "1";
            var levels = Bidi.Levels(text, rightToLeft);
            var wanted = fields[3].Split(' ');
            return rightToLeft == (fields[2] == "1")
                && levels.Zip(wanted).All(pair => pair.Second == "x" || pair.Second == $"{pair.First}")
                && string.Join(' ', Bidi.VisualOrder(levels).Where(i => wanted[i] != "x")) == fields[4];
        }
    }

    private sealed class InstalledFactAttribute : FactAttribute
    {
        public InstalledFactAttribute(string file) => Skip = File.Exists(file) ? null : $"{file} is not installed.";
    }
}
