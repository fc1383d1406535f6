using PumpQuiz.Core;

namespace PumpQuiz.Documents.Fonts;

[Flags]
internal enum Emphasis
{
    None = 0,
    Bold = 1,
    Italic = 2,
    Code = 4,
}

/// <summary>
/// Chooses a font for each character (the built-in ones first, then the spare ones in order) and remembers the words it has set.
/// </summary>
internal sealed class FontSet
{
    private const int LongestRemembered = 64;

    private static readonly string[] TextFaces =
        ["LiberationSerif-Regular", "LiberationSerif-Bold", "LiberationSerif-Italic", "LiberationSerif-BoldItalic"];

    // Unicode gives these a block of 128 each, from U+0900.
    private static readonly string[] ScriptFaces =
    [
        "NotoSerifDevanagari", "NotoSerifBengali", "NotoSerifGurmukhi", "NotoSerifGujarati", "NotoSansOriya", "NotoSerifTamil",
        "NotoSerifTelugu", "NotoSerifKannada", "NotoSerifMalayalam", "NotoSerifSinhala", "NotoSerifThai",
    ];

    private static readonly string[] OtherFaces = [TextFaces[0], "KaTeX_Main-Regular", "KaTeX_AMS-Regular", "NotoNaskhArabic-Regular"];

    private static readonly bool?[] Directions = [null, false, true];

    // By direction, and then by emphasis.
    private readonly BoundedCache<string, GlyphRun>[][] words;
    private readonly GlyphRun?[] spaces = new GlyphRun?[2 * (int)Emphasis.Code];
    private readonly BoundedCache<int, Typeface?> fallbacks;

    /// <param name="spare">Enumerated only for a character that no built-in font has.</param>
    public FontSet(IEnumerable<Typeface> spare)
    {
        words = [.. Directions.Select(direction => Enumerable.Range(0, 2 * (int)Emphasis.Code)
            .Select(emphasis => new BoundedCache<string, GlyphRun>(10_000, word => Shaper.Shape(word, (Emphasis)emphasis, direction, this)))
            .ToArray())];
        fallbacks = new(5_000, codePoint => BuiltInFor(codePoint) ?? spare.FirstOrDefault(face => Draws(face, codePoint)));
    }

    public static FontSet Default { get; } = new(SystemFonts.All());

    public static Typeface Regular => Typeface.Named(TextFaces[0])!;

    /// <summary>Sets text on one line.</summary>
    /// <param name="rightToLeft">The one direction of all of it; null where the text is to find its own.</param>
    public GlyphRun Set(ReadOnlySpan<char> text, Emphasis emphasis = Emphasis.None, bool? rightToLeft = null) =>
        text.Length <= LongestRemembered
            ? words[rightToLeft switch { null => 0, false => 1, true => 2 }][(int)emphasis][text]
            : Shaper.Shape(text.ToString(), emphasis, rightToLeft, this);

    public GlyphRun SpaceOf(Emphasis emphasis) => spaces[(int)emphasis] ??= Set(" ", emphasis);

    /// <summary>Null where no font has the character.</summary>
    public Typeface? FaceFor(int codePoint, Emphasis emphasis)
    {
        var wanted = Typeface.Named(emphasis >= Emphasis.Code ? "KaTeX_Typewriter-Regular" : TextFaces[(int)emphasis])!;
        return wanted.GlyphFor(codePoint) != 0 ? wanted : fallbacks[codePoint];
    }

    private static Typeface? BuiltInFor(int codePoint)
    {
        var block = (codePoint >> 7) - (0x900 >> 7);
        string[] names = block >= 0 && block < ScriptFaces.Length ? [ScriptFaces[block] + "-Regular"] : OtherFaces;
        return names.Select(Typeface.Named).FirstOrDefault(face => face!.GlyphFor(codePoint) != 0);
    }

    // Emoji fonts map many characters to bitmaps, which have no outline to draw.
    private static bool Draws(Typeface face, int codePoint) =>
        face.GlyphFor(codePoint) != 0 && face.Outline(face.GlyphFor(codePoint)).Length > 0;
}
