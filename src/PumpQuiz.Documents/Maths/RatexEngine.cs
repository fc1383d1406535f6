using System.Text.RegularExpressions;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Fonts;
using RaTeX;

namespace PumpQuiz.Documents.Maths;

/// <summary>The only user of RaTeX. It lays out for the KaTeX fonts; what those lack is set in the text fonts and put in.</summary>
internal static partial class RatexEngine
{
    private const int LargestSide = 2_000;

    // RaTeX takes any Han character as a box whose size we give. Real ones are replaced like all other foreign letters.
    private const int FirstStandIn = 0x4E00;

    /// <exception cref="FormatException">The TeX is bad.</exception>
    public static GlyphRun Lay(string tex, bool display)
    {
        var borrowed = new Dictionary<uint, GlyphRun>();
        var source = ForeignWord().Replace(TexText.Tidy(tex), word =>
        {
            var standIn = FirstStandIn + borrowed.Count;
            borrowed[(uint)standIn] = FontSet.Default.Set(word.Value);
            return char.ConvertFromUtf32(standIn);
        });

        var list = Run(source, display, borrowed);
        var known = borrowed.Count;
        foreach (var item in list.Items)
        {
            if (item is GlyphPathItem glyph && Find(glyph) is null)
            {
                borrowed.TryAdd(glyph.CodePoint, FontSet.Default.Set(char.ConvertFromUtf32((int)glyph.CodePoint)));
            }
        }

        return Convert(borrowed.Count > known ? Run(source, display, borrowed) : list, borrowed);
    }

    private static DisplayList Run(string source, bool display, Dictionary<uint, GlyphRun> borrowed)
    {
        FallbackGlyphMetrics[] sizes =
            [.. borrowed.Select(pair => new FallbackGlyphMetrics(pair.Key, pair.Value.Width, pair.Value.Height, pair.Value.Depth))];
        var options = new RatexOptions { Mode = display ? RatexMode.Display : RatexMode.Inline };
        try
        {
            var list = Ratex.ParseAndLayoutWithFallbackMetrics(source, sizes, options);
            return Math.Abs(list.Width) < LargestSide && Math.Abs(list.TotalHeight) < LargestSide
                ? list
                : throw new FormatException("it is far larger than a page");
        }
        catch (RatexException failure)
        {
            var cause = ErrorPrefix().Replace(failure.Error.NativeMessage ?? "", "");
            throw new FormatException(cause.Length > 0 ? char.ToLowerInvariant(cause[0]) + cause[1..] : "it is not valid TeX", failure);
        }
        catch (RatexProtocolException failure)
        {
            throw new FormatException("a size or colour in it is out of range", failure);
        }
    }

    private static (Typeface Face, ushort Id)? Find(GlyphPathItem glyph) =>
        Typeface.Named("KaTeX_" + glyph.Font) is { } face && face.GlyphFor((int)glyph.CodePoint) is var id and not 0 ? (face, id) : null;

    private static GlyphRun Convert(DisplayList list, Dictionary<uint, GlyphRun> borrowed)
    {
        List<Glyph> glyphs = new(list.Items.Length);
        List<Contour> contours = [];
        List<HiddenText> readings = [];
        foreach (var item in list.Items)
        {
            var x = item.X;
            var y = item.Y - list.Height;
            Colour? colour =
                item.Color == RatexColor.Black ? null : new(Channel(item.Color.R), Channel(item.Color.G), Channel(item.Color.B));
            switch (item)
            {
                case GlyphPathItem glyph when Find(glyph) is var (face, id):
                    glyphs.Add(new(face, id, (float)x, (float)y, (float)glyph.Scale, colour));
                    break;
                case GlyphPathItem { Scale: var scale } glyph:
                    var word = borrowed[glyph.CodePoint];
                    glyphs.AddRange(word.Glyphs.Select(part => part with
                    {
                        X = (float)(x + (part.X * scale)),
                        Y = (float)(y + (part.Y * scale)),
                        Scale = (float)scale,
                        Colour = colour,
                    }));
                    readings.AddRange(word.Readings.Select(part => part with { X = x + (part.X * scale), Width = part.Width * scale }));
                    break;
                case LineItem line:
                    contours.Add(new([Segment.Box(x, y - (line.Thickness / 2), line.Width, line.Thickness)], Filled: true, colour));
                    break;
                case RectItem box:
                    contours.Add(new([Segment.Box(x, y, box.Width, box.Height)], Filled: true, colour));
                    break;
                case PathItem path:
                    contours.Add(new(Trace(path, x, y), path.Fill, colour));
                    break;
            }
        }

        StruckSigns.Spell(glyphs, readings);
        return new(list.Width, list.Height, list.Depth, [.. glyphs])
        {
            Readings = [.. readings],
            Contours = [.. contours],
            Flaw = borrowed.Values.Select(ink => ink.Flaw).FirstOrDefault(flaw => flaw is not null),
        };
    }

    private static Segment[] Trace(PathItem path, double x, double y)
    {
        var segments = new Segment[path.Commands.Length];
        for (var i = 0; i < segments.Length; i++)
        {
            segments[i] = path.Commands[i] switch
            {
                MoveTo move => new(PathVerb.Move, At(move.X, move.Y)),
                LineTo line => new(PathVerb.Line, At(line.X, line.Y)),
                CubicTo curve => new(PathVerb.Curve, At(curve.X, curve.Y), At(curve.X1, curve.Y1), At(curve.X2, curve.Y2)),
                QuadTo curve => Segment.Quadratic(segments[i - 1].To, At(curve.X1, curve.Y1), At(curve.X, curve.Y)),
                _ => new(PathVerb.Close),
            };
        }

        return segments;

        Point At(double across, double down) => new(x + across, y + down);
    }

    private static byte Channel(float share) => (byte)Math.Round(Math.Clamp(share, 0, 1) * 255);

    // Letters beyond the Latin and Greek that TeX knows, with their accents and joiners. Right-to-left words are taken together,
    // since TeX would put them in the wrong order.
    [GeneratedRegex(
        @"(?:(?![\u0000-\u017F\u0300-\u03FF\u2100-\u214F])[\p{L}\p{M}]|[\u200C\u200D]|(?<=[\u0590-\u08FF])[ -](?=[\u0590-\u08FF]))+")]
    private static partial Regex ForeignWord();

    [GeneratedRegex(@"^(parse error: )?(ParseError( at position \d+)?: )?")]
    private static partial Regex ErrorPrefix();
}
