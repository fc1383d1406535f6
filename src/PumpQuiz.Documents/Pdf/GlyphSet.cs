using System.Runtime.InteropServices;

namespace PumpQuiz.Documents.Pdf;

/// <summary>Some of a font's glyphs, a bit for each.</summary>
internal sealed class GlyphSet(int glyphCount)
{
    private readonly ulong[] bits = new ulong[(glyphCount + 63) / 64];

    /// <summary>The same for the same glyphs.</summary>
    public ReadOnlySpan<char> Key => MemoryMarshal.Cast<ulong, char>(bits);

    public static IEnumerable<ushort> GlyphsOf(string key) =>
        Enumerable.Range(0, 16 * key.Length).Where(glyph => (key[glyph / 16] & (1 << (glyph % 16))) != 0).Select(glyph => (ushort)glyph);

    public void Add(ushort glyph) => bits[glyph >> 6] |= 1UL << glyph;

    public void Add(GlyphSet other)
    {
        for (var i = 0; i < bits.Length; i++)
        {
            bits[i] |= other.bits[i];
        }
    }

    public bool Overlaps(GlyphSet other)
    {
        for (var i = 0; i < bits.Length; i++)
        {
            if ((bits[i] & other.bits[i]) != 0)
            {
                return true;
            }
        }

        return false;
    }
}
