using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Fonts;

namespace PumpQuiz.Documents.Pdf;

/// <summary>Writes glyphs into a page's content, joining all those that share a font and a baseline into one operator.</summary>
internal sealed class PdfTextWriter(PdfBuffer content, Resources resources)
{
    // In thousandths of an em: a glyph this near to where the last one ended needs no move.
    private const double Near = 2.5;

    private bool inText, inRun;
    private Typeface? face;
    private GlyphSet? used;
    private double size, thousandth, penX, penY;
    private Point lineStart;

    public void Show(Typeface glyphFace, ushort glyph, double glyphSize, double x, double y)
    {
        if (!inRun || glyphFace != face || glyphSize != size || Math.Abs(y - penY) > 0.005)
        {
            StartRun(glyphFace, glyphSize, x, y);
        }
        else if (Math.Abs(penX - x) > Near * thousandth)
        {
            var back = (int)Math.Round((penX - x) / thousandth);
            content.Put(")"u8).Put(back).Put("("u8);
            penX -= back * thousandth;
        }

        content.PutCode(glyph);
        used!.Add(glyph);
        penX += PdfFont.Width(glyphFace, glyph) * thousandth;
    }

    /// <summary>Invisible text, stretched over the outlines that it spells.</summary>
    public void Hide(string text, double textSize, double x, double y, double width)
    {
        Lift();
        var stretch = Math.Max(width, 0.1) * 1000 / (text.EnumerateRunes().Count() * PdfFont.HiddenWidth * textSize);
        content.Put("q BT 3 Tr "u8).Put(stretch).Put("0 0 -1 "u8).Put(x).Put(y).Put("Tm"u8);
        foreach (var rune in text.EnumerateRunes())
        {
            content.Put("/" + PdfFont.HiddenName).Put(rune.Plane).Put(textSize).Put("Tf("u8).PutCode((ushort)rune.Value);
            content.Put(")Tj"u8);
            resources.Hidden.Add(rune.Value);
        }

        content.Put(" ET Q\n"u8);
    }

    /// <summary>Says that the graphics state has been reset, so that the font must be named again.</summary>
    public void ForgetFont() => face = null;

    /// <summary>Leaves text mode, so that a path or picture can follow.</summary>
    public void Lift()
    {
        EndRun();
        content.Put(inText ? "ET\n"u8 : []);
        inText = false;
    }

    public void EndRun()
    {
        content.Put(inRun ? ")]TJ\n"u8 : []);
        inRun = false;
    }

    private void StartRun(Typeface glyphFace, double glyphSize, double x, double y)
    {
        EndRun();
        if (!inText)
        {
            content.Put("BT 1 0 0 -1 0 0 Tm "u8);
            lineStart = default;
        }

        if (glyphFace != face || glyphSize != size)
        {
            used = glyphFace == face ? used : resources.GlyphsOf(glyphFace);
            face = glyphFace;
            size = glyphSize;
            thousandth = Math.Max(Math.Round(size * 1000) / 1000, 0.001) / 1000;
            content.Put("/"u8).Put(face.Code).Put(" "u8).Put(thousandth * 1000).Put("Tf "u8);
        }

        // Each run is placed from the last, in a space whose y runs upward. Rounding first keeps errors from adding up.
        var start = new Point(Math.Round(x * 100) / 100, Math.Round(y * 100) / 100);
        content.Put(new Point(start.X - lineStart.X, lineStart.Y - start.Y)).Put("Td[("u8);
        lineStart = start;
        inText = inRun = true;
        penX = x;
        penY = y;
    }
}
