using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using PumpQuiz.Core;
using PumpQuiz.Documents.Fonts;

namespace PumpQuiz.Documents.Pdf;

/// <summary>
/// A font subset with its widths and its map back to Unicode, ready to copy into a file. A class's files use much the same glyphs,
/// so each subset is made once.
/// </summary>
internal sealed class PdfFont
{
    /// <summary>The fonts of invisible text, whose glyphs are all spaces. Each Unicode plane has one, numbered after this.</summary>
    public const string HiddenName = "Hidden";

    public const int HiddenWidth = 250;

    private static readonly ConcurrentDictionary<Typeface, Subsets> Faces = new();
    private static readonly ushort Space = FontSet.Regular.GlyphFor(' ');
    private static readonly Lazy<PdfFont> OnlySpace = new(() => new(FontSet.Regular, [Space]));
    private static readonly Lazy<byte[]> AllSpaces =
        new(() => PdfStream.Deflated([.. Enumerable.Range(0, 2 << 16).Select(i => (byte)(i % 2 == 0 ? Space >> 8 : Space))]));

    private readonly string name, widths;
    private readonly byte[] program, toUnicode;

    private PdfFont(Typeface face, List<ushort> glyphs)
    {
        var subset = Subsetter.Subset(face, glyphs);
        name = string.Concat(SHA256.HashData(subset).Take(6).Select(value => (char)('A' + (value % 26)))) + "+" + face.Name;
        program = PdfStream.Deflated(subset, $"/Length1 {subset.Length}");
        widths = $"/CIDToGIDMap/Identity/W[{string.Concat(glyphs.Select(glyph => $"{glyph}[{Width(face, glyph)}]"))}]";
        toUnicode = MapToUnicode(glyphs.Select(glyph => ((int)glyph, (int)face.CharacterOf(glyph))));
    }

    /// <summary>In thousandths of an em.</summary>
    public static int Width(Typeface face, ushort glyph) => (int)((face.Advance(glyph) * 1000) + 0.5f);

    /// <summary>Writes the font's objects and returns its number.</summary>
    public static int Write(PdfObjects file, Typeface face, GlyphSet used)
    {
        var font = Faces.GetOrAdd(face, own => new(own)).For(used);
        return font.Write(file, font.widths, font.toUnicode);
    }

    /// <param name="codePoints">All of one plane. A character's code is its place in that plane.</param>
    public static int WriteHidden(PdfObjects file, IEnumerable<int> codePoints) => OnlySpace.Value.Write(
        file,
        $"/CIDToGIDMap {file.Add(AllSpaces.Value)} 0 R/DW {HiddenWidth}",
        MapToUnicode(codePoints.Select(codePoint => (codePoint & 0xFFFF, codePoint))));

    private static byte[] MapToUnicode(IEnumerable<(int Code, int CodePoint)> pairs)
    {
        var map = new PdfBuffer().Put(
            "/CIDInit/ProcSet findresource begin 12 dict begin begincmap"u8
            + "/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def\n"u8
            + "/CMapName/Adobe-Identity-UCS def/CMapType 2 def\n1 begincodespacerange <0000> <FFFF> endcodespacerange\n"u8);

        // The format allows a hundred entries in a section.
        foreach (var section in pairs.Chunk(100))
        {
            map.Put(section.Length).Put("beginbfchar\n"u8);
            foreach (var (code, codePoint) in section)
            {
                map.Put($"<{code:X4}> <{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(char.ConvertFromUtf32(codePoint)))}>\n");
            }

            map.Put("endbfchar\n"u8);
        }

        var stream = PdfStream.Deflated(map.Put("endcmap CMapName currentdict/CMap defineresource pop end end"u8).Written);
        map.Clear();
        return stream;
    }

    private int Write(PdfObjects file, string glyphEntries, byte[] unicode)
    {
        var embedded = file.Add(program);
        var map = file.Add(unicode);
        var descriptor = file.Reserve();
        file.Begin(descriptor).Put("<</Type/FontDescriptor/FontName/"u8).Put(name).Put("/FontFile2 "u8).PutReference(embedded)
            .Put("/Flags 4/FontBBox[-1000 -2000 3000 2000]/ItalicAngle 0/Ascent 750/Descent -250/CapHeight 660/StemV 80>>"u8);
        file.End();
        var glyphs = file.Reserve();
        file.Begin(glyphs).Put("<</Type/Font/Subtype/CIDFontType2/BaseFont/"u8).Put(name).Put("/FontDescriptor "u8).PutReference(descriptor)
            .Put("/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"u8).Put(glyphEntries).Put(">>"u8);
        file.End();
        var font = file.Reserve();
        file.Begin(font).Put("<</Type/Font/Subtype/Type0/BaseFont/"u8).Put(name).Put("/Encoding/Identity-H/DescendantFonts["u8)
            .PutReference(glyphs).Put("]/ToUnicode "u8).PutReference(map).Put(">>"u8);
        file.End();
        return font;
    }

    // Names and numbers differ from student to student. Taking in whole alphabets lets their files share one subset.
    private sealed class Subsets(Typeface face)
    {
        private readonly BoundedCache<string, PdfFont> known = new(100, key => new(face, [.. GlyphSet.GlyphsOf(key)]));
        private readonly GlyphSet[] alphabets = face.Name.StartsWith("Liberation", StringComparison.Ordinal)
            ? [Alphabet(face, '0', '9'), Alphabet(face, 'a', 'z'), Alphabet(face, 'A', 'Z')]
            : [Alphabet(face, '0', '9')];

        public PdfFont For(GlyphSet used)
        {
            var all = new GlyphSet(face.GlyphCount);
            all.Add(used);
            foreach (var alphabet in alphabets)
            {
                all.Add(alphabet.Overlaps(used) ? alphabet : used);
            }

            return known[all.Key];
        }

        private static GlyphSet Alphabet(Typeface face, char first, char last)
        {
            var alphabet = new GlyphSet(face.GlyphCount);
            foreach (var glyph in Enumerable.Range(first, last - first + 1).Select(face.GlyphFor).Where(glyph => glyph != 0))
            {
                alphabet.Add(glyph);
            }

            return alphabet;
        }
    }
}
