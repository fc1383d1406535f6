using System.Collections.Concurrent;
using HarfBuzzSharp;

namespace PumpQuiz.Documents.Fonts;

/// <summary>One font file, safe on any thread. Measures are in ems.</summary>
internal sealed class Typeface
{
    private const int LastSymbol = 0x2BFF;
    private static readonly ConcurrentDictionary<string, Lazy<Typeface?>> BuiltIn = new();

    private readonly ConcurrentDictionary<ushort, Segment[]> outlines = new();
    private readonly Lazy<char[]> characters;
    private readonly float[] advances;

    private Typeface(string name, Blob blob, bool embeddable)
    {
        using (blob)
        {
            Face = new Face(blob, 0);
        }

        Name = name;
        Embeddable = embeddable;
        UnitsPerEm = Face.UnitsPerEm;
        Font = new Font(Face);
        advances = new float[Face.GlyphCount];
        characters = new(MapGlyphsToCharacters);
    }

    public string Name { get; }

    /// <summary>What a PDF's pages call a built-in font. They name it at every change of font, so it is short.</summary>
    public string Code => field ??= $"F{Embedded.Names(".ttf").ToList().IndexOf(Name + ".ttf")}";

    /// <summary>Whether a PDF carries it as a font, each glyph standing for one character. Other faces are drawn as outlines.</summary>
    public bool Embeddable { get; }

    public int GlyphCount => advances.Length;

    public double UnitsPerEm { get; }

    public Face Face { get; }

    public Font Font { get; }

    /// <summary>The font of that name in this assembly, if there is one.</summary>
    public static Typeface? Named(string name) => BuiltIn.GetOrAdd(name, key => new(() => Load(key))).Value;

    /// <summary>Anything that is not a font gives a face with no glyphs.</summary>
    public static Typeface FromFile(string path) => new(Path.GetFileName(path), Blob.FromFile(path), embeddable: false);

    /// <inheritdoc cref="FromFile"/>
    public static unsafe Typeface FromBytes(string name, ReadOnlySpan<byte> bytes)
    {
        fixed (byte* start = bytes)
        {
            return new(name, new Blob((nint)start, bytes.Length, MemoryMode.Duplicate), embeddable: false);
        }
    }

    /// <summary>0 where the face lacks the character.</summary>
    public ushort GlyphFor(int codePoint) => Font.TryGetNominalGlyph(codePoint, out var glyph) ? (ushort)glyph : (ushort)0;

    /// <summary>NUL where the glyph stands for no one character.</summary>
    public char CharacterOf(ushort glyph) => characters.Value[glyph];

    public float Advance(ushort glyph) =>
        advances[glyph] != 0 ? advances[glyph] : advances[glyph] = (float)(Font.GetHorizontalGlyphAdvance(glyph) / UnitsPerEm);

    public Segment[] Outline(ushort glyph) => outlines.GetOrAdd(glyph, GlyphTracer.Trace, this);

    private static unsafe Typeface? Load(string name)
    {
        // A resource lies in the mapped assembly for the life of the process, so HarfBuzz can read it in place.
        using var stream = (UnmanagedMemoryStream?)Embedded.Open(name + ".ttf");
        var embeddable = !name.StartsWith("Noto", StringComparison.Ordinal);
        return stream is null
            ? null
            : new(name, new Blob((nint)stream.PositionPointer, (int)stream.Length, MemoryMode.ReadOnly), embeddable);
    }

    private char[] MapGlyphsToCharacters()
    {
        // Downward, so that of two characters that share a glyph the plainer one wins.
        var map = new char[GlyphCount];
        for (var character = LastSymbol; character >= ' '; character--)
        {
            map[GlyphFor(character)] = character == '\u00A0' ? ' ' : (char)character;
        }

        map[0] = '\0';
        return map;
    }
}
