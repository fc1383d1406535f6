using System.Collections;
using System.Security.Cryptography;
using System.Text;
using PumpQuiz.Core;
using PumpQuiz.Documents.Fonts;
using static System.FormattableString;

namespace PumpQuiz.Documents.Pdf;

/// <summary>
/// A font subset with its widths and its map back to Unicode, ready to copy into a file. A class's files use much the same glyphs,
/// so each subset is made once.
/// </summary>
internal sealed class PdfFont
{
    /// <summary>The fonts of invisible text, whose glyphs are all spaces. Each plane of Unicode has one, with its number after this.</summary>
    public const string HiddenName = "Hidden";

    public const int HiddenWidth = 250;

    private static readonly BoundedCache<(Typeface Face, string Glyphs), PdfFont> Subsets = new(400, key => new(key.Face, key.Glyphs));
    private static readonly (char First, char Last)[] Alphabets = [('0', '9'), ('a', 'z'), ('A', 'Z')];
    private static readonly ushort Space = FontSet.Regular.GlyphFor(' ');
    private static readonly Lazy<byte[]> AllSpaces =
        new(() => PdfBuffer.Deflated([.. Enumerable.Range(0, 2 << 16).Select(i => (byte)(i % 2 == 0 ? Space >> 8 : Space))]));

    private readonly string name, widths;
    private readonly byte[] program, toUnicode;

    // The glyph numbers are carried as a string's characters, which makes them a key.
    private PdfFont(Typeface face, string glyphs)
    {
        var subset = Subsetter.Subset(face, glyphs.Select(glyph => (ushort)glyph));
        name = string.Concat(SHA256.HashData(subset).Take(6).Select(value => (char)('A' + (value % 26)))) + "+" + face.Name;
        program = PdfBuffer.Deflated(subset, Invariant($"/Length1 {subset.Length}"));
        widths = string.Concat(glyphs.Select(glyph => Invariant($"{(int)glyph}[{Width(face, glyph)}]")));
        toUnicode = MapToUnicode(glyphs.Select(glyph => ((int)glyph, (int)face.CharacterOf(glyph))));
    }

    /// <summary>In thousandths of an em.</summary>
    public static int Width(Typeface face, ushort glyph) => (int)((face.Advance(glyph) * 1000) + 0.5f);

    /// <summary>Writes the font's objects and returns its number.</summary>
    public static int Write(PdfObjects file, Typeface face, BitArray used)
    {
        // Names and numbers differ from student to student. Taking in whole alphabets lets their files share one subset.
        var all = new BitArray(used);
        foreach (var (first, last) in face.Name.StartsWith("Liberation", StringComparison.Ordinal) ? Alphabets : Alphabets[..1])
        {
            ushort[] alphabet = [.. Enumerable.Range(first, last - first + 1).Select(face.GlyphFor).Where(glyph => glyph != 0)];
            if (alphabet.Any(glyph => used[glyph]))
            {
                Array.ForEach(alphabet, glyph => all[glyph] = true);
            }
        }

        var glyphs = new StringBuilder();
        for (var glyph = 0; glyph < all.Length; glyph++)
        {
            glyphs.Append((char)glyph, all[glyph] ? 1 : 0);
        }

        var font = Subsets[(face, glyphs.ToString())];
        return font.Write(file, $"/CIDToGIDMap/Identity/W[{font.widths}]", font.toUnicode);
    }

    /// <param name="codePoints">All of one plane. A character's code is its place in that plane.</param>
    public static int WriteHidden(PdfObjects file, IEnumerable<int> codePoints) => Subsets[(FontSet.Regular, $"{(char)Space}")].Write(
        file,
        Invariant($"/CIDToGIDMap {file.Add(AllSpaces.Value)} 0 R/DW {HiddenWidth}"),
        MapToUnicode(codePoints.Select(codePoint => (codePoint & 0xFFFF, codePoint))));

    private static byte[] MapToUnicode(IEnumerable<(int Code, int CodePoint)> pairs)
    {
        var map = new PdfBuffer().Put(
            "/CIDInit/ProcSet findresource begin 12 dict begin begincmap/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def\n"u8
            + "/CMapName/Adobe-Identity-UCS def/CMapType 2 def\n1 begincodespacerange <0000> <FFFF> endcodespacerange\n"u8);

        // The format allows a hundred entries in a section.
        foreach (var section in pairs.Chunk(100))
        {
            map.Put(section.Length).Put("beginbfchar\n"u8);
            foreach (var (code, codePoint) in section)
            {
                map.Put(Invariant($"<{code:X4}> <{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(char.ConvertFromUtf32(codePoint)))}>\n"));
            }

            map.Put("endbfchar\n"u8);
        }

        return PdfBuffer.Deflated(map.Put("endcmap CMapName currentdict/CMap defineresource pop end end"u8).Written);
    }

    private int Write(PdfObjects file, string glyphEntries, byte[] unicode)
    {
        var descriptor = file.Add(
            $"<</Type/FontDescriptor/FontName/{name}/Flags 4/FontBBox[-1000 -2000 3000 2000]/ItalicAngle 0/Ascent 750/Descent -250"
            + Invariant($"/CapHeight 660/StemV 80/FontFile2 {file.Add(program)} 0 R>>"));
        var glyphs = file.Add(
            $"<</Type/Font/Subtype/CIDFontType2/BaseFont/{name}/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"
            + Invariant($"/FontDescriptor {descriptor} 0 R{glyphEntries}>>"));
        return file.Add(
            Invariant($"<</Type/Font/Subtype/Type0/BaseFont/{name}/Encoding/Identity-H/DescendantFonts[{glyphs} 0 R]")
            + Invariant($"/ToUnicode {file.Add(unicode)} 0 R>>"));
    }
}
