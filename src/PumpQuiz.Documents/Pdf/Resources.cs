using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Pdf;

/// <summary>The glyphs and pictures that pages use, which their file must carry.</summary>
internal sealed class Resources
{
    public Dictionary<Typeface, GlyphSet> Glyphs { get; } = [];

    /// <summary>The code points of the invisible text that lies over outlines.</summary>
    public HashSet<int> Hidden { get; } = [];

    public OrderedDictionary<string, Bitmap> Bitmaps { get; } = [];

    public GlyphSet GlyphsOf(Typeface face) => Glyphs.TryGetValue(face, out var used) ? used : Glyphs[face] = new(face.GlyphCount);

    public void Add(Resources other)
    {
        foreach (var (face, used) in other.Glyphs)
        {
            GlyphsOf(face).Add(used);
        }

        Hidden.UnionWith(other.Hidden);
        foreach (var (name, bitmap) in other.Bitmaps)
        {
            Bitmaps[name] = bitmap;
        }
    }
}
