using System.Collections;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Fonts;

namespace PumpQuiz.Documents.Pdf;

/// <summary>Writes glyphs into a page's content, joining all those that share a font and a baseline into one operator.</summary>
internal sealed class PdfTextWriter(PdfBuffer content, Resources resources)
{
    private bool inText, inRun;
    private Typeface? face;
    private BitArray? used;
    private double size, penX, penY;

    public void Show(Typeface glyphFace, ushort glyph, double glyphSize, double x, double y)
    {
        if (!inText)
        {
            content.Put("BT "u8);
            inText = true;
        }

        glyphSize = Math.Max(Math.Round(glyphSize * 1000) / 1000, 0.001);
        if (glyphFace != face || glyphSize != size)
        {
            EndRun();
            face = glyphFace;
            size = glyphSize;
            used = resources.GlyphsOf(glyphFace);
            content.Put("/"u8).Put(face.Name).Put(" "u8).Put(size).Put("Tf "u8);
        }

        if (!inRun || Math.Abs(y - penY) > 0.005)
        {
            EndRun();
            content.Put("1 0 0 -1 "u8).Put(new Point(x, y)).Put("Tm[("u8);
            inRun = true;
            penX = x;
            penY = y;
        }
        else if (Math.Round((penX - x) * 1000 / size) is var back && Math.Abs(back) > 2)
        {
            content.Put(")"u8).Put(back).Put("("u8);
            penX -= back * size / 1000;
        }

        content.PutCode(glyph);
        used![glyph] = true;
        penX += PdfFont.Width(face, glyph) * size / 1000;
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
}
