using System.Text;
using PumpQuiz.Core;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Maths;
using PumpQuiz.Documents.Model;
using static System.Globalization.CultureInfo;

namespace PumpQuiz.Documents.Html;

/// <summary>Drawings and formulas as SVG that needs no font, style or script: every glyph is a path.</summary>
internal static class Svg
{
    public const double PixelsInPoint = 4.0 / 3;

    /// <summary>In characters of TeX. A formula's SVG is hundreds of times longer, so only short ones are kept.</summary>
    public const int LongestRemembered = 100;

    // Formulas are written in whole thousandths of an em.
    private const int Em = 1000;
    private const double DepthStep = 0.25, DeepestClass = 8;

    // The middle of a formula's lower-case letters matches that of a sans-serif page only when it is a little larger.
    private const double FormulaScale = 1.1;

    private static readonly BoundedCache<(Typeface Face, ushort Id), string> GlyphPaths =
        new(4_000, key => PathData(key.Face.Outline(key.Id)));

    private static readonly BoundedCache<string, string> Labels =
        new(2_000, tex => Append(new StringBuilder(), Typesetter.Shared.Set(tex), named: null).ToString());

    /// <summary>An element for a page, which is also a whole .svg file.</summary>
    /// <param name="under">A picture that fills it, beneath its shapes.</param>
    /// <param name="isFile">Whether it stands alone, and so can name each glyph once. In a page the names could clash.</param>
    public static string Of(Drawing drawing, Bitmap? under = null, bool isFile = false) =>
        AppendDrawing(new StringBuilder(), drawing, under, isFile).ToString();

    /// <summary>As <see cref="Of"/>, without a copy of its text.</summary>
    public static StringBuilder AppendDrawing(StringBuilder svg, Drawing drawing, Bitmap? under, bool isFile = false)
    {
        List<string>? paths = isFile ? [] : null;
        var width = drawing.Width;
        var height = drawing.Height;
        svg.Append("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"pq-drawing\" role=\"img\"")
            .Append(InvariantCulture, $" aria-label=\"{Markup.Escape(drawing.Description)}\" viewBox=\"0 0 {width:0.##} {height:0.##}\"")
            .Append(InvariantCulture, $" width=\"{width * PixelsInPoint:0}\" height=\"{height * PixelsInPoint:0}\"")
            .Append(InvariantCulture, $" stroke-linejoin=\"round\"><rect width=\"{width:0.##}\" height=\"{height:0.##}\" fill=\"#fff\"/>");
        if (under is not null)
        {
            svg.Append(InvariantCulture, $"<image width=\"{width:0.##}\" height=\"{height:0.##}\" preserveAspectRatio=\"none\"")
                .Append(InvariantCulture, $" href=\"{DataAddress(under.MediaType, under.Bytes)}\"/>");
        }

        foreach (var shape in drawing.Shapes)
        {
            if (shape is Outline { Points.Count: > 0 } outline)
            {
                Append(svg, outline);
            }
            else if (shape is DrawingLabel label)
            {
                var (x, y) = label.Origin;
                var turn = label.Upright ? " rotate(-90)" : "";
                svg.Append(InvariantCulture, $"<g color=\"{Hex(label.Colour)}\" fill=\"currentColor\"")
                    .Append(InvariantCulture, $" transform=\"translate({x:0.##} {y:0.##}){turn} scale({label.Size / Em:0.#####})\">");
                var isRemembered = !isFile && label.Tex.Length <= LongestRemembered;
                (isRemembered ? svg.Append(Labels[label.Tex]) : Append(svg, Typesetter.Shared.Set(label.Tex), paths)).Append("</g>");
            }
        }

        if (paths is not null)
        {
            svg.Append("<defs>")
                .AppendJoin("", paths.Select((path, i) => FormattableString.Invariant($"<path id=\"g{i}\" d=\"{path}\"/>")));
            svg.Append("</defs>");
        }

        return svg.Append("</svg>");
    }

    public static string DataAddress(string mediaType, byte[] bytes) => $"data:{mediaType};base64,{Convert.ToBase64String(bytes)}";

    /// <summary>A formula that takes the size and colour of the text around it, and sits on its baseline.</summary>
    public static void AppendFormula(StringBuilder html, GlyphRun ink, string spoken)
    {
        // A style attribute is barred, so the depth is padded to a step that the style sheet has a class for.
        var steps = Math.Clamp(Math.Ceiling(ink.Depth * FormulaScale / DepthStep), 0, DeepestClass);
        var width = Math.Max(ink.Width, 0.01);
        var top = Math.Max(ink.Height, 0.01);
        var height = top + Math.Max(ink.Depth, steps * DepthStep / FormulaScale);
        html.Append(InvariantCulture, $"<svg class=\"pq-math pq-d{steps}\" role=\"img\" aria-label=\"{Markup.Escape(spoken)}\"")
            .Append(InvariantCulture, $" width=\"{width * FormulaScale:0.###}em\" height=\"{height * FormulaScale:0.###}em\"")
            .Append(InvariantCulture, $" viewBox=\"0 {Units(-top)} {Units(width)} {Units(height)}\" fill=\"currentColor\">");
        Append(html, ink, named: null).Append("</svg>");
    }

    private static void Append(StringBuilder svg, Outline outline)
    {
        svg.Append("<path d=\"M");
        foreach (var point in outline.Points)
        {
            svg.Append(InvariantCulture, $" {point.X:0.##} {point.Y:0.##}");
        }

        svg.Append(InvariantCulture, $"{(outline.Closed ? "Z" : "")}\" fill=\"{(outline.Fill is { } fill ? Hex(fill) : "none")}\"");
        if (outline.Stroke is { } stroke)
        {
            svg.Append(InvariantCulture, $" stroke=\"{Hex(stroke.Colour)}\" stroke-width=\"{stroke.Width:0.##}\"")
                .Append(stroke.Dashed ? " stroke-dasharray=\"4 2.5\"" : "");
        }

        svg.Append("/>");
    }

    /// <param name="named">The glyph paths that the file defines, to which this adds; null to write each in place.</param>
    private static StringBuilder Append(StringBuilder svg, GlyphRun ink, List<string>? named)
    {
        foreach (var contour in ink.Contours)
        {
            var colour = contour.Colour is { } own ? Hex(own) : "currentColor";
            var paint =
                contour.Filled ? "fill" : FormattableString.Invariant($"fill=\"none\" stroke-width=\"{Units(Contour.PenWidth)}\" stroke");
            svg.Append(InvariantCulture, $"<path {paint}=\"{colour}\" d=\"{PathData(contour.Segments)}\"/>");
        }

        foreach (var glyph in ink.Glyphs)
        {
            var path = GlyphPaths[(glyph.Face, glyph.Id)];
            if (named?.Contains(path) == false)
            {
                named.Add(path);
            }

            _ = named is null
                ? svg.Append("<path d=\"").Append(path)
                : svg.Append(InvariantCulture, $"<use href=\"#g{named.IndexOf(path)}");
            svg.Append(InvariantCulture,
                $"\" transform=\"matrix({glyph.Scale:0.###} 0 0 {glyph.Scale:0.###} {Units(glyph.X)} {Units(glyph.Y)})\"")
                .Append(glyph.Colour is { } colour ? $" fill=\"{Hex(colour)}\"/>" : "/>");
        }

        return svg;
    }

    // Relative steps keep the numbers short.
    private static string PathData(Segment[] segments)
    {
        var data = new StringBuilder();
        var x = 0L;
        var y = 0L;
        foreach (var (verb, to, first, second) in segments)
        {
            _ = verb switch
            {
                PathVerb.Move => data.Append(InvariantCulture, $"M{Units(to.X)} {Units(to.Y)}"),
                PathVerb.Box => data.Append(InvariantCulture, $"M{Units(to.X)} {Units(to.Y)}H{Units(to.X + first.X)}")
                    .Append(InvariantCulture, $"V{Units(to.Y + first.Y)}H{Units(to.X)}z"),
                PathVerb.Line => data.Append('l').Append(Step(to)),
                PathVerb.Curve => data.Append('c').AppendJoin(' ', Step(first), Step(second), Step(to)),
                _ => data.Append('z'),
            };
            (x, y) = (Units(to.X), Units(to.Y));
        }

        return data.Replace(" -", "-").ToString();

        string Step(Point point) => FormattableString.Invariant($"{Units(point.X) - x} {Units(point.Y) - y}");
    }

    private static long Units(double ems) => (long)Math.Round(ems * Em);

    private static string Hex(Colour colour) => "#" + Convert.ToHexStringLower([colour.Red, colour.Green, colour.Blue]);
}
