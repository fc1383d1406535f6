using CsCheck;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;
using PumpQuiz.Documents.Html;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents.Tests;

public class TemplateTests
{
    private static TemplateModel Flow => new() { ["Q"] = InlineFragment.Of(new Quantity(0.7, Unit.Parse("m3/s")), DecimalMark.Point) };

    private static string Html(string template, TemplateModel facts = null) =>
        new HtmlWriter(file => file.Name).Write(Sample.Blocks(template, facts));

    private static Diagnostic Fault(string template) =>
        Assert.Throws<BadInputException>(() => Sample.Blocks(template, Flow)).Diagnostics[0];

    [Theory]
    [InlineData("takes {{ Q }}.", "<p>takes 0.7\u00A0m³/s.</p>")]
    [InlineData("$Q = {{ Q }}$", @"<p>\(Q = {0.7\ \mathrm{m^{3}/s}}\)</p>")]
    [InlineData(@"$\frac{{{ Q }}}{2}$", @"<p>\(\frac{{0.7\ \mathrm{m^{3}/s}}}{2}\)</p>")]
    [InlineData("the $n$th, 3$x$ and $a_1*b_2*c$", @"<p>the \(n\)th, 3\(x\) and \(a_1*b_2*c\)</p>")]
    [InlineData("so $$z < 1$$ holds", @"<p>so </p><div style=""overflow-x:auto;contain:inline-size"">\[z &lt; 1\]</div><p> holds</p>")]
    [InlineData(@"$5 and $6, or \$x\$, or `$y$`", "<p>$5 and $6, or $x$, or <code>$y$</code></p>")]
    [InlineData("$ x $ and $85%$", @"<p>\(x\) and \(85\%\)</p>")]
    [InlineData("Euler's \"head\"", "<p>Euler’s “head”</p>")]
    [InlineData("<b onclick=x>a</b>", "<p>&lt;b onclick=x&gt;a&lt;/b&gt;</p>")]
    [InlineData("[a](javascript:alert(1)) [b](https://example.org)", "<p>a <a href=\"https://example.org/\" rel=\"noreferrer\">b</a></p>")]
    [InlineData("{{ 5800000.0 }} {{ 1450.12345 }} {{ -12345.5 }}", "<p>5\u202F800\u202F000 1450.12345 −12\u202F345.5</p>")]
    [InlineData("      indented", "<p>indented</p>")]
    [InlineData("3. *a*\n4. **b**", "<ol start=\"3\"><li><em>a</em></li><li><strong>b</strong></li></ol>")]
    [InlineData("{{ marks 1 }}, {{ marks 2.5 }}", "<p>1\u00A0mark, 2.5\u00A0marks</p>")]
    [InlineData("{{ 'a b' | string.upcase }} {{ [1, 2] | array.size }} {{ 2.567 | math.round 1 }}", "<p>A B 2 2.6</p>")]
    [InlineData("{{ func twice(x) }}*{{ x }}{{ x }}*{{ end }}{{ twice '_' }}", "<p><em>_</em><em>_</em></p>")]
    public void Text_is_Markdown_with_maths(string template, string html) => Assert.Equal(html, Html(template, Flow));

    [Fact]
    public void A_bar_in_maths_does_not_end_a_cell() => Assert.Contains(@"<td>\(|x|\)</td><td>b</td>", Html("|h|i|\n|-|-|\n|$|x|$|b|"));

    [Fact]
    public void A_table_needs_no_blank_lines_around_it() =>
        Assert.Matches("^<p>a</p><div [^>]*><table.*</table></div><p>b</p>$", Html("a\n|h|\n|-|\n|x|\nb"));

    [Theory]
    [InlineData("{{ 1 + 1 }}")]
    [InlineData("**a** _b_ `c` [d](https://example.org)")]
    [InlineData(@"$\foo$ and $$x$$")]
    [InlineData("<script>alert('x')</script> &amp;")]
    [InlineData("a | b")]
    [InlineData("\uE0000\uE001")]
    [InlineData("::: keep")]
    public void What_a_template_prints_is_only_ever_text(string name)
    {
        var html = Html("{{ name }}\n\n|h|\n|-|\n|{{ name | string.strip }}|", new() { ["name"] = name });
        Assert.StartsWith($"<p>{System.Net.WebUtility.HtmlEncode(name)}</p>", html);
        Assert.Contains($"<tr><td>{System.Net.WebUtility.HtmlEncode(name)}</td></tr>", html);
    }

    [Fact]
    public void A_name_between_dollars_is_not_TeX() =>
        Sample.Print(@"$x = {{ name }} \text{ for {{ name }}}$", new() { ["name"] = @"}\foo$%" }).AssertSays(@"x = }\foo$% for }\foo$%");

    [Theory]
    [InlineData("a\nb {{ q }}", "sample.sbn:2:6: 'q' is not known here")]
    [InlineData("a\n\n{{ Q.colour }}", "sample.sbn:3:6: 'colour' is not known here")]
    [InlineData("a\n{{ if Q }}b", "sample.sbn:2:")]
    [InlineData("a\n::: kep\n", "sample.sbn:2:1: cannot open a group 'kep'")]
    [InlineData("{{ include 'secret.txt' }}", "sample.sbn:1:4: 'include' is not known here")]
    [InlineData("{{ object.eval '1' }}", "sample.sbn:1:4: 'object' is not known here")]
    [InlineData("{{ date.now }}", "sample.sbn:1:4: 'date' is not known here")]
    [InlineData("{{ string.upcase = 1 }}", "sample.sbn:1:")]
    public void A_fault_has_its_line_and_column(string template, string start) => Assert.StartsWith(start, Fault(template).ToString());

    [Theory]
    [InlineData("{{ while true }}{{ end }}")]
    [InlineData("{{ for a in 1..900 }}{{ for b in 1..900 }}x{{ end }}{{ end }}")]
    [InlineData("{{ func f; f; end; f }}")]
    [InlineData("{{ func f(n); if n > 0; f(n - 1); f(n - 1); f(n - 1); f(n - 1); end; end; f 18 }}")]
    [InlineData("{{ s = 'x'; for i in 1..60; s = s + s; end }}")]
    [InlineData("{{ 'x' * 2000000000 }}")]
    [InlineData("{{ a = [1]; for i in 1..60; a = a + a; end }}")]
    [InlineData("{{ a = [1] * 2000000000 }}")]
    [InlineData("{{ a = []; a[2000000000] = 1 }}")]
    [InlineData("{{ n = 7; for i in 1..60; n = n * n; end }}")]
    [InlineData("{{ 1 << 2000000000 }}")]
    [InlineData("{{ 1..2000000000 | array.reverse }}")]
    [InlineData("{{ s = 'x' * 90000; for i in 1..9; s; end }}")]
    [InlineData("{{ s = quiet ('x' * 90000); for i in 1..900; s; end }}")]
    public void A_template_that_would_hang_or_exhaust_memory_is_stopped(string template)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Matches("(?i)limit|exceed", Fault(template).Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200_000_000);
    }

    [Theory]
    [InlineData("{{ ", "(")]
    [InlineData("{{ a", ".a")]
    [InlineData("{{ 1", "+1")]
    [InlineData("", "> ")]
    [InlineData("", "[")]
    [InlineData("", "::: keep\n")]
    public void Deep_nesting_is_refused(string start, string level) =>
        Assert.Matches("limit|deep", Fault(start + string.Concat(Enumerable.Repeat(level, 15_000)) + " }}").ToString());

    [Fact]
    public void Proofreading_places_bad_TeX_and_missing_glyphs()
    {
        var diagnostics = new Diagnostics();
        Sample.Blocks("Good $x$,\nbad $\\foo {{ Q }}$ and\nan 例.", Flow, new(Sample.BuiltInFonts, diagnostics));
        Assert.Equal([(Severity.Error, 2, 5), (Severity.Warning, 3, 4)],
            diagnostics.Select(found => (found.Severity, found.Place.Line, found.Place.Column)));
    }

    [Fact]
    public void Any_jumble_prints_or_is_refused_with_a_place()
    {
        string[] scraps =
        [
            "{{", "}}", " Q ", "{{ Q }}", "{{ tab }}", "{{ fill }}", "{{ page_break }}", "{{ contents }}", "{{ room 9 }}", "$", "$$", "\n",
            "\n\n", "|", "\n|-|-|\n", "\n# ", "\n## ", "\n- ", "\n1. ", "\n> ", "*", "`", "```", "[", "](x)", "\n::: beside\n",
            "\n:::\n", "\\", "a", "\0", "\uD800", "\uE000", "---", "=",
        ];
        Gen.OneOf(scraps).Array[0, 14].Select(string.Concat).ForAll(
            template =>
            {
                try
                {
                    Assert.NotEmpty(Sample.Print(template, Flow).Bytes());
                    Assert.DoesNotContain("\0", Html(template, Flow), StringComparison.Ordinal);
                }
                catch (BadInputException refusal)
                {
                    Assert.True(refusal.Diagnostics[0].Place.Line > 0);
                }
            },
            count: 3000);
    }
}
