using System.Numerics;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Files.Records;
using PumpQuiz.Scans.Images;
using PumpQuiz.Scans.Pages;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Writer;

namespace PumpQuiz.Scans.Tests.Support;

/// <summary>A student's printed sheet, to write on and to scan.</summary>
internal sealed class Paper
{
    private static readonly Lock OneThreadInPdfium = new();

    private readonly SheetLayout layout;
    private readonly GreyImage[] pages;
    private readonly Random random = new(1);

    public Paper(string folder, string studentId)
        : this(new ClassFolder(folder).Read(), studentId)
    {
    }

    public Paper(IssueRecord record, string studentId)
    {
        var issued = IssuedClass.Open(record);
        var student = issued.Find(studentId);
        layout = issued.Sheet(student).Layout;
        using var scratch = new ScratchFolder();
        OutputFile.Write(scratch.PathTo("sheet.pdf"), output => Printing.WriteSheets(output, issued, [student]));
        lock (OneThreadInPdfium)
        {
            using var pdf = new ReturnedPdf(scratch.PathTo("sheet.pdf"));
            pages = [.. Enumerable.Range(1, layout.Pages).Select(number => pdf.Page(number).Image)];
        }
    }

    public int PageCount => pages.Length;

    public static GreyImage Blank => new(1240, 1754);

    private float Scale => pages[0].Width / (float)layout.Width;

    public static GreyImage Working()
    {
        var page = Blank;
        var hand = new Hand(page, new Random(2));
        for (var line = 1; line < 8; line++)
        {
            hand.Write("12.5 - 3.75 - 908", new Vector2(200, 150 * line), 40);
        }

        return page;
    }

    /// <summary>As a copier saves them.</summary>
    public static byte[] PdfOf(params GreyImage[] scans)
    {
        using var pdf = new PdfDocumentBuilder();
        foreach (var scan in scans)
        {
            pdf.AddPage(scan.Width, scan.Height).AddJpeg(scan.ToJpeg(), new PdfRectangle(0, 0, scan.Width, scan.Height));
        }

        return pdf.Build();
    }

    public Paper Write(string label, string text, bool isStruckOut = false)
    {
        var (hand, corner) = At(label, option: null);
        var end = hand.Write(text, corner + (new Vector2(8, 5) * Scale), 13 * Scale);
        if (isStruckOut)
        {
            hand.Draw(corner + (new Vector2(6, 12) * Scale), new Vector2(end, corner.Y + (10 * Scale)));
        }

        return this;
    }

    public Paper Tick(string label, char option)
    {
        var (hand, corner) = At(label, option);
        hand.Draw(corner + (new Vector2(2, 5) * Scale), corner + (new Vector2(4.5f, 8) * Scale), corner + (new Vector2(11, -1) * Scale));
        return this;
    }

    public Paper TearOff(Corner corner)
    {
        var area = PageCode.AreaOf(corner, layout.Width, layout.Height);
        for (var y = (int)(area.Y * Scale); y < (area.Y + area.Height) * Scale; y++)
        {
            pages[0].Pixels.AsSpan((y * pages[0].Width) + (int)(area.X * Scale), (int)(area.Width * Scale)).Fill(GreyImage.White);
        }

        return this;
    }

    /// <param name="page">From 1.</param>
    /// <param name="slant">How much smaller the top is than the bottom, as in a photo.</param>
    public GreyImage Scan(int page = 1, float degrees = 1, float size = 0.8f, float slant = 0)
    {
        var source = pages[page - 1];
        var turn = Matrix3x2.CreateRotation(float.DegreesToRadians(degrees));
        var extent = (new Vector2(source.Width, source.Height) * size * (1.08f + slant)) switch
        {
            var upright when Math.Abs(turn.M11) > 0.7 => upright,
            var upright => new Vector2(upright.Y, upright.X),
        };
        var scan = source.Resampled((int)extent.X, (int)extent.Y, (x, y) =>
        {
            var point = Vector2.Transform(new Vector2(x, y) - (extent / 2), turn) / size;
            return (point / (1 + (slant * point.Y / source.Height))) + (new Vector2(source.Width, source.Height) / 2);
        });

        // Grey paper, with a shadow that deepens downwards, and some noise.
        for (var i = 0; i < scan.Pixels.Length; i++)
        {
            scan.Pixels[i] = (byte)(10 + (scan.Pixels[i] * (0.9 - (2 * slant * i / scan.Pixels.Length))) + random.Next(6));
        }

        return scan;
    }

    private (Hand Hand, Vector2 Corner) At(string label, char? option)
    {
        var box = layout.Boxes.Single(box => box.Label == label && box.Option == option);
        return (new Hand(pages[box.Page - 1], random), new Vector2((float)box.Area.X, (float)box.Area.Y) * Scale);
    }
}
