using System.Runtime.InteropServices;
using HarfBuzzSharp;

namespace PumpQuiz.Documents.Fonts;

/// <summary>
/// Cuts a font down to some of its glyphs with HarfBuzz, whose .NET binding does not offer it. Glyphs keep their numbers.
/// </summary>
internal static unsafe partial class Subsetter
{
    private const string Library = GlyphTracer.Library;
    private const uint NoHinting = 0x1, KeepGlyphNumbers = 0x2, NoLayoutClosure = 0x200;
    private const int GlyphSet = 0, DroppedTableSet = 3;
    private static readonly string[] ShapingTables = ["GSUB", "GPOS", "GDEF", "kern"];

    public static byte[] Subset(Typeface face, IEnumerable<ushort> glyphs)
    {
        var input = hb_subset_input_create_or_fail();
        hb_subset_input_set_flags(input, NoHinting | KeepGlyphNumbers | NoLayoutClosure);
        foreach (var glyph in glyphs)
        {
            hb_set_add(hb_subset_input_set(input, GlyphSet), glyph);
        }

        foreach (var table in ShapingTables)
        {
            hb_set_add(hb_subset_input_set(input, DroppedTableSet), Tag.Parse(table));
        }

        var subset = hb_subset_or_fail(face.Face.Handle, input);
        hb_subset_input_destroy(input);
        if (subset == 0)
        {
            throw new InvalidOperationException($"HarfBuzz could not subset {face.Name}.");
        }

        var blob = hb_face_reference_blob(subset);
        var bytes = new ReadOnlySpan<byte>(hb_blob_get_data(blob, out var length), length).ToArray();
        hb_blob_destroy(blob);
        hb_face_destroy(subset);
        return bytes;
    }

    [LibraryImport(Library)]
    private static partial nint hb_subset_input_create_or_fail();

    [LibraryImport(Library)]
    private static partial void hb_subset_input_set_flags(nint input, uint flags);

    [LibraryImport(Library)]
    private static partial nint hb_subset_input_set(nint input, int set);

    [LibraryImport(Library)]
    private static partial void hb_subset_input_destroy(nint input);

    [LibraryImport(Library)]
    private static partial void hb_set_add(nint set, uint member);

    [LibraryImport(Library)]
    private static partial nint hb_subset_or_fail(nint face, nint input);

    [LibraryImport(Library)]
    private static partial nint hb_face_reference_blob(nint face);

    [LibraryImport(Library)]
    private static partial byte* hb_blob_get_data(nint blob, out int length);

    [LibraryImport(Library)]
    private static partial void hb_blob_destroy(nint blob);

    [LibraryImport(Library)]
    private static partial void hb_face_destroy(nint face);
}
