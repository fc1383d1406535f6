using PumpQuiz.Documents.Fonts;

namespace PumpQuiz.Documents.Maths;

/// <summary>TeX draws ≠ as a stroke over =, which a reader of the PDF's text would take for its opposite.</summary>
internal static class StruckSigns
{
    private const string Plain = "=≡≈∼≃≅<>≤≥∈∋⊂⊃⊆⊇∃∣∥→←↔⇒⇐⇔", Struck = "≠≢≉≁≄≇≮≯≰≱∉∌⊄⊅⊈⊉∄∤∦↛↚↮⇏⇍⇎";

    private static readonly Typeface Main = Typeface.Named("KaTeX_Main-Regular")!;
    private static readonly ushort Stroke = Main.GlyphFor(0xE020);

    /// <summary>Has each stroke and its sign drawn as outlines, with the one character that they make lying over them.</summary>
    public static void Spell(List<Glyph> glyphs, List<HiddenText> readings)
    {
        for (var i = 0; i < glyphs.Count - 1; i++)
        {
            var first = glyphs[i];
            var second = glyphs[i + 1];
            if (first.Face == Main && first.Id == Stroke)
            {
                Join(i, second);
            }
            else if (second.Face.CharacterOf(second.Id) == '/' && IsOver(second, first))
            {
                Join(i, first);
            }
        }

        void Join(int first, Glyph sign)
        {
            var character = sign.Face.CharacterOf(sign.Id);
            var known = Plain.IndexOf(character, StringComparison.Ordinal);
            if (character != 0)
            {
                glyphs[first] = glyphs[first] with { IsTraced = true };
                glyphs[first + 1] = glyphs[first + 1] with { IsTraced = true };
                readings.Add(new(known >= 0 ? Struck[known].ToString() : $"{character}\u0338", sign.X, WidthOf(sign)));
            }
        }
    }

    // \notin is made with an ordinary slash, moved back over its sign.
    private static bool IsOver(Glyph slash, Glyph sign) =>
        Plain.Contains(sign.Face.CharacterOf(sign.Id), StringComparison.Ordinal)
            && slash.X >= sign.X && slash.X < sign.X + (WidthOf(sign) / 2);

    private static float WidthOf(Glyph glyph) => glyph.Face.Advance(glyph.Id) * glyph.Scale;
}
