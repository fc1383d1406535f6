using CsCheck;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;
using UglyToad.PdfPig.Content;

namespace PumpQuiz.Documents.Tests;

public class LayoutTests
{
    // A4 is 595.28 by 841.89 points, and the text is 468 wide.
    private const double Left = 63.64, Right = 531.64;

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private static IEnumerable<Letter> Ink(Page page) => page.Letters.Where(letter => letter.Value != " ");

    private static IEnumerable<IGrouping<double, Letter>> Lines(Page page) =>
        Ink(page).GroupBy(letter => Math.Round(letter.StartBaseLine.Y, 1));

    private static void AssertInsideMargins(Printout printout) => Assert.All(printout.Pages().SelectMany(Ink), letter =>
    {
        Assert.InRange(letter.StartBaseLine.X, Left - 0.5, Right);
        Assert.InRange(letter.EndBaseLine.X, Left, Right + 0.5);
        Assert.InRange(letter.StartBaseLine.Y, 30, 800);
    });

    [Fact]
    public void Lines_of_a_paragraph_end_at_the_right_margin_but_for_the_last()
    {
        var lines =
            Lines(Sample.Print(Repeat("The jet of speed $V$ strikes each of the buckets in turn. ", 12)).Pages()[0]).SkipLast(2).ToList();
        Assert.True(lines.Count > 3);
        Assert.All(lines, line => Assert.Equal(Right, line.Last().EndBaseLine.X, tolerance: 0.1));
    }

    [Fact]
    public void A_number_stays_on_the_line_of_its_unit() => Gen.Int[1, 30].Array[40].ForAll(
        lengths =>
        {
            var page = Sample.Print(string.Concat(lengths.Select(length => $"{new string('e', length)} 981 kW "))).Pages()[0];
            Assert.DoesNotContain(Lines(page), line => line.First().Value == "k");
        },
        count: 10);

    [Theory]
    [InlineData("$$x = {0} = 9$$", @"\frac{12.5}{7} \times 3 + ")]
    [InlineData("$$x = {0} = 9$$", @"12.5 \times ")]
    [InlineData(@"$$x = \sqrt{{{0} 1}} = 9$$", "1234 + ")]
    [InlineData("so $x = {0} = 9$ here", "1234 + ")]
    [InlineData("# {0}9", "Wolfeschlegelstein")]
    [InlineData("|a|b|\n|-|-|\n|{0}|{0}9|", "Wolfeschlegelstein")]
    [InlineData("{0}9", "> - ")]
    public void Nothing_runs_off_the_page(string frame, string piece)
    {
        var printout = Sample.Print(string.Format(CultureInfo.InvariantCulture, frame, Repeat(piece, 25)));
        Assert.Empty(printout.Warnings);
        printout.AssertSays("9");
        AssertInsideMargins(printout);
    }

    [Fact]
    public void A_long_chain_breaks_at_its_equals_signs_which_line_up()
    {
        var side = Repeat("1234 + ", 8) + "5";
        var signs = Sample.Print($"$$P = {side} = {side} = {side}$$").Pages()[0].Letters.Where(letter => letter.Value == "=").ToList();
        Assert.Equal(3, signs.DistinctBy(sign => sign.StartBaseLine.Y).Count());
        Assert.All(signs, sign => Assert.Equal(signs[0].StartBaseLine.X, sign.StartBaseLine.X, tolerance: 0.05));
        Assert.All(signs, sign => Assert.Equal(11, sign.PointSize, tolerance: 0.01));
    }

    [Fact]
    public void A_group_that_is_kept_is_never_split() => Gen.Int[1, 25].Array[12].ForAll(
        lengths =>
        {
            var pages = Sample.Print(
                string.Concat(lengths.Select((length, i) => $"::: keep\nstart{i}x\n\n{Repeat("line\n\n", length)}end{i}x\n:::\n"))).Pages();
            Assert.All(Enumerable.Range(0, 12), i => Assert.True(pages.Single(page => page.Says($"start{i}x")).Says($"end{i}x")));
        },
        count: 10);

    [Fact]
    public void A_group_longer_than_a_page_starts_where_it_is_and_keeps_its_inner_groups()
    {
        var inner = string.Concat(Enumerable.Range(0, 20).Select(i => $"::: keep\nask{i}x\n\na\n\nb\n\nbox{i}x\n:::\n"));
        var pages = Sample.Print($"Title\n::: keep\n{inner}:::").Pages();
        Assert.True(pages[0].Says("ask0x"));
        Assert.All(Enumerable.Range(0, 20), i => Assert.True(pages.Single(page => page.Says($"ask{i}x")).Says($"box{i}x")));
    }

    [Fact]
    public void A_heading_is_never_last_on_its_page() => Assert.All(Enumerable.Range(34, 8), lines =>
        Assert.True(
            Sample.Print(Repeat("line\n\n", lines) + "## Heading\n\nbody").Pages().Single(page => page.Says("Heading")).Says("body")));

    [Fact]
    public void A_table_continues_under_its_header_and_pages_are_numbered()
    {
        var pages = Sample.Print("|Student|Mark|\n|-|-:|\n{{ for i in 1..120 }}|row{{ i }}x|1|\n{{ end }}").Pages();
        Assert.Equal(3, pages.Count);
        Assert.All(pages, page => Assert.True(page.Says("Student Mark row") && page.Says($"Footer Page {page.Number} of 3")));
        Assert.All(Enumerable.Range(1, 120), i => Assert.Single(pages, page => page.Says($"row{i}x")));
    }

    [Fact]
    public void A_cell_taller_than_a_page_loses_nothing()
    {
        var printout = Sample.Print($"|a|b|\n|-|-|\n|x|{Repeat("zzz ", 3000)}|");
        Assert.Equal(9000, printout.Text().Count(character => character == 'z'));
        AssertInsideMargins(printout);
    }

    [Fact]
    public void Contents_give_the_page_of_each_heading() =>
        Assert.True(
            Sample.Print("{{ contents }}{{ page_break }}\n## Jets\nx{{ page_break }}\n### Vanes\ny").Pages()[0].Says("Jets 2 Vanes 3"));

    [Fact]
    public void A_long_question_wraps_clear_of_its_box()
    {
        var page = Sample.Print(
            "1a{{ tab }}" + Repeat("zzz ", 60) + "{{ fill }}{{ box }}",
            new() { ["box"] = new InlineFragment([new AnswerBox("kW")]) }).Pages()[0];
        var box = page.Paths.Select(path => path.GetBoundingRectangle().Value).Single(bounds => bounds.Height > 10);
        Assert.All(page.Letters.Where(letter => letter.Value == "z"), letter => Assert.True(letter.EndBaseLine.X < box.Left));
        Assert.True(page.Letters.Single(letter => letter.Value == "k").StartBaseLine.X > box.Right);
    }
}
