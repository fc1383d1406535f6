using System.Text;
using HarfBuzzSharp;

namespace PumpQuiz.Documents.Fonts;

/// <summary>Turns a word into positioned glyphs: one run for each font, kerned, joined and with its accents composed by HarfBuzz.</summary>
internal sealed class Shaper
{
    private const double Ascent = 0.7, Descent = 0.22;
    private const string Placeholder = "□";

    // A ligature would stand for two characters, and a reader's search would miss the word.
    private static readonly Feature[] NoLigatures = [new(Tag.Parse("liga"), 0), new(Tag.Parse("dlig"), 0)];
    private static readonly Language NoLanguage = new("und");

    [ThreadStatic]
    private static HarfBuzzSharp.Buffer? buffer;

    private readonly List<Glyph> glyphs = [];
    private readonly List<VisualOrder> readings = [];
    private double width, height = Ascent, depth = Descent;
    private bool rightToLeft;

    public static GlyphRun Shape(string word, Emphasis emphasis, FontSet fonts)
    {
        var shaper = new Shaper();
        var run = new StringBuilder();
        (Typeface? Face, bool RightToLeft) current = default;
        RenderWarning? flaw = null;
        foreach (var rune in word.EnumerateRunes())
        {
            var text = IsPlainSpace(rune) ? " " : rune.ToString();
            var next = current;
            if (!Continues(current.Face, rune))
            {
                next = (fonts.FaceFor(text == " " ? ' ' : rune.Value, emphasis), IsRightToLeft(rune));
            }

            if (next.Face is null)
            {
                flaw ??= new(
                    RenderWarningKind.MissingGlyph,
                    FormattableString.Invariant($"no font has the character '{rune}' (U+{rune.Value:X4}), so it prints as a box"),
                    "Name a font that has it under 'fonts' in the assignment, or install one.");
                text = Placeholder;
                next = (FontSet.Regular, false);
            }

            if (next != current)
            {
                shaper.Add(run, current.Face, current.RightToLeft);
            }

            current = next;
            run.Append(text);
        }

        shaper.Add(run, current.Face, current.RightToLeft);
        return new(shaper.width, shaper.height, shaper.depth, [.. shaper.glyphs])
        {
            Readings = [.. shaper.readings],
            Flaw = flaw,
            RightToLeft = shaper.rightToLeft,
        };
    }

    // En, em and thin spaces keep their own widths.
    private static bool IsPlainSpace(Rune rune) =>
        Rune.IsControl(rune) || (Rune.IsWhiteSpace(rune) && rune.Value is (< 0x2002 or > 0x200A) and not 0x202F);

    // Joiners, variation selectors and accents belong to the letter before them.
    private static bool Continues(Typeface? face, Rune rune) => face is not null && Rune.GetUnicodeCategory(rune) switch
    {
        UnicodeCategory.Format => true,
        UnicodeCategory.NonSpacingMark => rune.Value is >= 0xFE00 and <= 0xFE0F or >= 0xE0100 || face.GlyphFor(rune.Value) != 0,
        _ => false,
    };

    private static bool IsRightToLeft(Rune rune) =>
        rune.Value is >= 0x590 and <= 0x8FF or >= 0xFB1D and <= 0xFDFF or >= 0xFE70 and <= 0xFEFC && !Rune.IsDigit(rune);

    private void Add(StringBuilder run, Typeface? face, bool reversed)
    {
        if (face is null)
        {
            return;
        }

        var text = run.ToString();
        var start = width;
        run.Clear();
        buffer ??= new();
        buffer.ClearContents();
        buffer.AddUtf16(text);
        buffer.Direction = reversed ? Direction.RightToLeft : Direction.LeftToRight;
        buffer.Language = NoLanguage;
        buffer.GuessSegmentProperties();
        face.Font.Shape(buffer, face.Embeddable ? NoLigatures : []);

        var shaped = buffer.GetGlyphInfoSpan();
        var positions = buffer.GetGlyphPositionSpan();
        for (var i = 0; i < shaped.Length; i++)
        {
            var x = width + (positions[i].XOffset / face.UnitsPerEm);
            var y = -positions[i].YOffset / face.UnitsPerEm;
            glyphs.Add(new(face, (ushort)shaped[i].Codepoint, (float)x, (float)y));
            width += positions[i].XAdvance / face.UnitsPerEm;
            if (!face.Embeddable && face.Font.TryGetGlyphExtents(shaped[i].Codepoint, out var extents))
            {
                height = Math.Max(height, (extents.YBearing / face.UnitsPerEm) - y);
                depth = Math.Max(depth, y - ((extents.YBearing + extents.Height) / face.UnitsPerEm));
            }
        }

        rightToLeft |= reversed;
        if (!face.Embeddable)
        {
            readings.Add(new(reversed ? string.Concat(text.EnumerateRunes().Reverse()) : text, start, width - start));
        }
    }
}
