using PumpQuiz.Documents.Fonts;

namespace PumpQuiz.Documents.Maths;

/// <summary>
/// A formula laid out once and filled with any digits. Students' formulas differ only in their digits, and in the maths font
/// every digit has the same box, so the layout of "0.97 × 24.3" serves for "0.98 × 61.7".
/// </summary>
internal sealed class FormulaTemplate
{
    private static readonly Typeface[] Faces = [Typeface.Named("KaTeX_Main-Regular")!, Typeface.Named("KaTeX_Main-Bold")!];
    private static readonly ushort[][] DigitGlyphs =
        [.. Faces.Select(face => "0123456789".Select(digit => face.GlyphFor(digit)).ToArray())];

    private readonly GlyphRun ink;

    // For each digit of the source, where it stands there and which glyph prints it.
    private readonly (int Offset, int Glyph)[] holes;

    private FormulaTemplate(GlyphRun ink, (int Offset, int Glyph)[] holes)
    {
        this.ink = ink;
        this.holes = holes;
    }

    /// <summary>The formula with every digit zero, in a buffer of its length.</summary>
    public static ReadOnlySpan<char> ShapeOf(string tex, Span<char> buffer)
    {
        for (var i = 0; i < tex.Length; i++)
        {
            buffer[i] = char.IsAsciiDigit(tex[i]) ? '0' : tex[i];
        }

        return buffer;
    }

    /// <summary>Null where some digit is not simply printed, as in \hspace{2em} or an italic number.</summary>
    public static FormulaTemplate? Cut(string shape, Func<string, GlyphRun> lay)
    {
        // Glyphs do not come back in the order of the source. So each digit is made to spell out its own number,
        // one decimal place in each trial.
        int[] offsets = [.. Enumerable.Range(0, shape.Length).Where(i => shape[i] == '0')];
        var numbers = new int[offsets.Length];
        var trial = shape.ToCharArray();
        for (var place = 1; ; place *= 10)
        {
            for (var n = 0; n < offsets.Length; n++)
            {
                trial[offsets[n]] = (char)('0' + (n / place % 10));
            }

            var ink = lay(new string(trial));
            int[] digits = [.. Enumerable.Range(0, ink.Glyphs.Length).Where(i => DigitOf(ink.Glyphs[i]) >= 0)];
            if (ink.Flaw is not null || digits.Length != offsets.Length)
            {
                return null;
            }

            for (var n = 0; n < digits.Length; n++)
            {
                numbers[n] += place * DigitOf(ink.Glyphs[digits[n]]);
            }

            if (place * 10 >= offsets.Length)
            {
                Array.Sort(numbers, digits);
                return numbers.SequenceEqual(Enumerable.Range(0, offsets.Length)) ? new(ink, [.. offsets.Zip(digits)]) : null;
            }
        }
    }

    public GlyphRun Fill(string tex)
    {
        var glyphs = ink.Glyphs.AsSpan().ToArray();
        foreach (var (offset, index) in holes)
        {
            glyphs[index] = glyphs[index] with { Id = DigitGlyphs[glyphs[index].Face == Faces[0] ? 0 : 1][tex[offset] - '0'] };
        }

        return ink with { Glyphs = glyphs };
    }

    private static int DigitOf(Glyph glyph) => Faces.Contains(glyph.Face) ? DigitGlyphs[Faces.IndexOf(glyph.Face)].IndexOf(glyph.Id) : -1;
}
