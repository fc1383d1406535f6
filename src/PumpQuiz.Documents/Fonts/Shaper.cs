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
    private readonly List<HiddenText> readings = [];
    private double width, height = Ascent, depth = Descent;
    private RenderWarning? flaw;

    /// <param name="rightToLeft">The one direction of all of it; null where the text is to find its own.</param>
    public static GlyphRun Shape(string word, Emphasis emphasis, bool? rightToLeft, FontSet fonts)
    {
        var shaper = new Shaper();
        var levels = rightToLeft is null && Bidi.MayApplyTo(word) ? Bidi.Levels(word, Bidi.IsRightToLeft(word) ?? false) : null;
        List<(Typeface? Face, byte Level, StringBuilder Text)> runs = [];
        var offset = 0;
        foreach (var rune in word.EnumerateRunes())
        {
            var level = levels?[offset] ?? (byte)(rightToLeft == true ? 1 : 0);
            offset += rune.Utf16SequenceLength;
            if (IsDirectionMark(rune))
            {
                continue;
            }

            var printed = IsPlainSpace(rune) ? new Rune(' ') : rune;
            var current = runs.LastOrDefault();
            var face = Continues(current.Face, rune) ? current.Face : fonts.FaceFor(printed.Value, emphasis);
            if (face is null || face != current.Face || level != current.Level)
            {
                runs.Add((face, level, new()));
            }

            runs[^1].Text.Append(printed.ToString());
        }

        foreach (var i in Bidi.VisualOrder([.. runs.Select(run => run.Level)]))
        {
            shaper.Add(runs[i].Text.ToString(), runs[i].Face, reversed: runs[i].Level % 2 == 1);
        }

        return new(shaper.width, shaper.height, shaper.depth, [.. shaper.glyphs]) { Readings = [.. shaper.readings], Flaw = shaper.flaw };
    }

    private static bool IsDirectionMark(Rune rune) =>
        rune.Value is 0x61C or 0x200E or 0x200F or >= 0x202A and <= 0x202E or >= 0x2066 and <= 0x2069;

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

    /// <param name="face">Null for one character that no font has.</param>
    private void Add(string text, Typeface? face, bool reversed)
    {
        var start = width;
        var first = glyphs.Count;
        AddGlyphs(face is null ? Placeholder : text, face ?? FontSet.Regular, reversed);
        if (face is null)
        {
            flaw ??= new(
                RenderWarningKind.MissingGlyph,
                $"no font has the character '{text}' (U+{Rune.GetRuneAt(text, 0).Value:X4}), so it prints as a box",
                "Name a font that has it under 'fonts' in the assignment, or install one.");
        }

        if (face is null || glyphs.FindIndex(first, glyph => glyph.IsTraced) >= 0)
        {
            for (var i = first; i < glyphs.Count; i++)
            {
                glyphs[i] = glyphs[i] with { IsTraced = true };
            }

            readings.Add(new(reversed ? string.Concat(text.EnumerateRunes().Reverse()) : text, start, width - start));
        }
    }

    private void AddGlyphs(string text, Typeface face, bool reversed)
    {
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
    }
}
