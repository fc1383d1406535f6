using CsCheck;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Maths;

namespace PumpQuiz.Documents.Tests;

public class TypesetterTests
{
    private static readonly string[] Scraps =
        [@"\frac", @"\sqrt", "[", "]", "{", "}", "^", "_", "1", "x", @"\", "%", "\uD800", @"\left(", @"\right)", "&", "ழ", "#", "$"];

    private static string Printed(GlyphRun ink) => string.Concat(ink.Glyphs.Select(glyph => glyph.Face.CharacterOf(glyph.Id)));

    [Fact]
    public void Digits_are_half_an_em_wide_as_in_TeX() => Assert.Equal(1.5, Typesetter.Shared.Set("123").Width, 6);

    [Theory]
    [InlineData("85 % + x", "85%+x")]
    [InlineData(@"85\,\% + x", "85%+x")]
    [InlineData("3\\,\\mathrm{\u00B5m}", "3\u03BCm")]
    [InlineData(@"\text{Напор}", "Напор")]
    [InlineData("a\0b", "ab")]
    [InlineData(@"\text{m³}", "m³")]
    public void What_RaTeX_would_drop_or_box_is_printed(string tex, string printed)
    {
        var ink = Typesetter.Shared.Set(tex);
        Assert.Null(ink.Flaw);
        Assert.Equal(printed, Printed(ink).Replace('\u00B5', '\u03BC'));
    }

    [Theory]
    [InlineData(@"\foo", @"undefined control sequence: \foo")]
    [InlineData(@"\frac{1", "end of input")]
    [InlineData(@"\def\a#1{#1#1}\a{x}", "cannot define macros")]
    [InlineData(@"\left(\rule{1em}{99999999em}\right)", "limit of 999")]
    [InlineData(@"\begin{alignedat}{999999999}a&b\end{alignedat}", "limit of 999")]
    public void Bad_TeX_is_a_flaw_with_its_cause(string tex, string cause) =>
        Assert.Contains(cause, Typesetter.Shared.Set(tex).Flaw.Message);

    [Fact]
    public void A_huge_formula_is_refused_by_its_length() =>
        Assert.Contains("4,000 characters", Typesetter.Shared.Set(new string('{', 1_000_000)).Flaw.Message);

    [Theory]
    [InlineData(@"V_# = #.## \times \sqrt{# \times #.## \times ###} = \mathbf{##.#}\,\mathrm{m^#/s}")]
    [InlineData(@"\frac{#^{#}_{##}}{\left(#+\frac{#}{#}\right)^{#/#}} \sqrt[#]{##}\cos ##^\circ \text{ at ##}")]
    [InlineData(@"#\hspace{#em}#")]
    [InlineData(@"\mathit{##}²")]
    public void A_formula_filled_from_a_stencil_is_what_RaTeX_lays_out(string shape) =>
        Gen.Char['0', '9'].Array[shape.Length].ForAll(
            digits =>
            {
                var tex = string.Concat(shape.Select((character, i) => character == '#' ? digits[i] : character));
                var (direct, filled) = (RatexEngine.Lay(tex, display: true), Typesetter.Shared.Set(tex, display: true));
                Assert.Equal(direct.Glyphs, filled.Glyphs);
                Assert.Equal((direct.Width, direct.Height, direct.Depth), (filled.Width, filled.Height, filled.Depth));
            },
            count: 50);

    [Fact]
    public void Formulas_that_differ_only_in_digits_are_laid_out_once()
    {
        var calls = 0;
        var typesetter = new Typesetter((tex, display) =>
        {
            calls++;
            return RatexEngine.Lay(tex, display);
        });
        Assert.Equal(["x=12", "x=97"], new[] { "x=12", "x=97" }.Select(tex => Printed(typesetter.Set(tex))));
        Assert.Equal(1, calls);
    }

    [Fact]
    public void Without_the_native_library_maths_is_plain_text_with_a_warning()
    {
        var ink = new Typesetter((_, _) => throw new DllNotFoundException()).Set(@"\eta = \frac{u^2}{2g}");
        Assert.Equal("η = u²/(2g)", Printed(ink));
        Assert.Equal(RenderWarningKind.PlainMaths, ink.Flaw.Kind);
    }

    [Theory]
    [InlineData(@"V_1 = C_v \sqrt{2 g H}", "V₁ = C_v √(2 g H)")]
    [InlineData(@"\frac{a+b}{c}\times 30^\circ", "(a+b)/c × 30°")]
    [InlineData(@"0.7\,\mathrm{m^{3}/s}", "0.7 m³/s")]
    [InlineData(@"\frac{V_{w2}}{4}\,u + \tan^{-1} x", "(V_w2/4) u + tan⁻¹ x")]
    [InlineData(@"\left. H^{3/4} \right|", "H^(3/4) |")]
    public void Maths_reads_as_one_line_of_Unicode(string tex, string plain) => Assert.Equal(plain, PlainMaths.From(tex));

    [Fact]
    public void No_jumble_of_TeX_throws() =>
        Gen.OneOf(Scraps)
            .Array[0, 12].Select(string.Concat).ForAll(tex =>
            {
                Assert.True(double.IsFinite(Typesetter.Shared.Set(tex).Width));
                Assert.True(PlainMaths.From(tex).Length <= 3 * tex.Length);
            });
}
