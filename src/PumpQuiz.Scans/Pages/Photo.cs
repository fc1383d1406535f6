using System.Buffers.Binary;
using System.Text;
using PumpQuiz.Documents.Model;
using PumpQuiz.Scans.Images;
using StbImageSharp;

namespace PumpQuiz.Scans.Pages;

/// <summary>Reads a photo or a scan that is a JPEG or PNG file.</summary>
internal static class Photo
{
    private const int LongestSide = 3400;
    private const string AskAgain = "Ask for it again.";

    public static PageImage FromPng(byte[] file)
    {
        if (file.Length > 24)
        {
            RequireSize(BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan(16)), BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan(20)));
        }

        ImageResult png;
        try
        {
            png = ImageResult.FromMemory(file, ColorComponents.GreyAlpha);
        }
        catch (InvalidOperationException)
        {
            throw new UnreadableException("this PNG file is damaged or cut short", AskAgain);
        }

        var image = new GreyImage(png.Width, png.Height);
        for (var i = 0; i < image.Pixels.Length; i++)
        {
            image.Pixels[i] -= (byte)((GreyImage.White - png.Data[2 * i]) * png.Data[(2 * i) + 1] / byte.MaxValue);
        }

        var factor = ((Math.Max(png.Width, png.Height) - 1) / LongestSide) + 1;
        return new PageImage(factor == 1 ? image : image.Shrunk(factor), [], []);
    }

    /// <summary>Wraps the file as a PDF of one page: PDFium has a native JPEG decoder, and scales as it goes.</summary>
    /// <param name="scratch">Where that PDF may be written.</param>
    public static PageImage FromJpeg(byte[] file, string scratch)
    {
        Bitmap jpeg;
        try
        {
            jpeg = Bitmap.Read(file);
        }
        catch (FormatException)
        {
            throw new UnreadableException("this JPEG file is damaged or cut short", AskAgain);
        }

        RequireSize(jpeg.Columns, jpeg.Rows);
        var turn = jpeg.Orientation switch { 3 => 180, 6 => 90, 8 => 270, _ => 0 };
        var colours = jpeg.Channels switch { 1 => "/DeviceGray", 3 => "/DeviceRGB", _ => "/DeviceCMYK/Decode[1 0 1 0 1 0 1 0]" };
        var content = FormattableString.Invariant($"{jpeg.Columns} 0 0 {jpeg.Rows} 0 0 cm/I Do");
        var head = FormattableString.Invariant($"""
            %PDF-1.4
            1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj
            2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj
            3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 {jpeg.Columns} {jpeg.Rows}]/Rotate {turn}
            /Resources<</XObject<</I 5 0 R>>>>/Contents 4 0 R>>endobj
            4 0 obj<</Length {content.Length}>>stream
            {content}
            endstream endobj
            5 0 obj<</Subtype/Image/Width {jpeg.Columns}/Height {jpeg.Rows}/ColorSpace{colours}/BitsPerComponent 8
            /Filter/DCTDecode/Length {file.Length}>>stream

            """);
        File.WriteAllBytes(scratch, [.. Encoding.ASCII.GetBytes(head), .. file, .. "\nendstream endobj\ntrailer<</Root 1 0 R>>\n"u8]);
        using var pdf = new ReturnedPdf(scratch);
        return pdf.Page(1);
    }

    private static void RequireSize(double columns, double rows)
    {
        if (columns * rows > ScanLimits.Pixels)
        {
            throw new UnreadableException(
                FormattableString.Invariant($"this image has more than the limit of {ScanLimits.Pixels / 1_000_000} million pixels"),
                "Scan at 200 to 300 dpi, or make the photo smaller.");
        }
    }
}
