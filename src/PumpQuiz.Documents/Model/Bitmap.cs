using System.Buffers.Binary;
using System.Security.Cryptography;
using StbImageSharp;

namespace PumpQuiz.Documents.Model;

/// <summary>A PNG or JPEG file whose header has been read.</summary>
internal sealed class Bitmap
{
    private const long MostPixels = 16_000_000;

    private Bitmap(byte[] bytes)
    {
        Bytes = bytes;
        Name = Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 8);
    }

    public byte[] Bytes { get; }

    /// <summary>The same for the same bytes.</summary>
    public string Name { get; }

    public bool IsJpeg => Bytes[0] == 0xFF;

    public string MediaType => IsJpeg ? "image/jpeg" : "image/png";

    public int Columns { get; private set; }

    public int Rows { get; private set; }

    /// <summary>1 for grey, 3 for colour, 4 for a JPEG in CMYK.</summary>
    public int Channels { get; private set; } = 3;

    /// <summary>How a camera was held, as Exif counts: 1 is upright, and 5 to 8 swap rows and columns.</summary>
    public int Orientation { get; private set; } = 1;

    /// <summary>Whether a JPEG ends before its pixels do. Checking refuses it; a class that was issued with one still prints.</summary>
    public bool IsCutShort { get; private set; }

    /// <summary>Height over width, as shown.</summary>
    public double Aspect => Orientation > 4 ? (double)Columns / Rows : (double)Rows / Columns;

    /// <exception cref="FormatException">It is not a PNG or JPEG file of a size that we take.</exception>
    public static Bitmap Read(byte[] bytes)
    {
        var bitmap = new Bitmap(bytes);
        if (bytes is [0x89, (byte)'P', (byte)'N', (byte)'G', ..] && bytes.Length > 24)
        {
            bitmap.Columns = BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(16));
            bitmap.Rows = BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(20));
            if ((long)bitmap.Columns * bitmap.Rows > MostPixels)
            {
                throw new FormatException("it has more than the limit of 16 million pixels");
            }

            bitmap.PixelsOnWhite();
        }
        else if (bytes is [0xFF, 0xD8, ..])
        {
            bitmap.ReadJpeg();
        }

        return bitmap is { Columns: > 0, Rows: > 0, Channels: 1 or 3 or 4 }
            ? bitmap
            : throw new FormatException("it is not a whole PNG or JPEG file");
    }

    /// <summary>A PNG's red, green and blue, row by row, as it looks on paper.</summary>
    public byte[] PixelsOnWhite()
    {
        byte[] source;
        try
        {
            source = ImageResult.FromMemory(Bytes, ColorComponents.RedGreenBlueAlpha).Data;
        }
        catch (InvalidOperationException failure)
        {
            throw new FormatException("the PNG file is damaged", failure);
        }

        var pixels = new byte[source.Length / 4 * 3];
        for (var i = 0; i < pixels.Length; i++)
        {
            var pixel = i / 3 * 4;
            pixels[i] = (byte)(255 - ((255 - source[pixel + (i % 3)]) * source[pixel + 3] / 255));
        }

        return pixels;
    }

    private static int ReadOrientation(ReadOnlySpan<byte> tiff)
    {
        // The entry's tag 0x0112, its type (a short) and its count of one, in either byte order, and then the value.
        ReadOnlySpan<byte> little = [0x12, 1, 3, 0, 1, 0, 0, 0], big = [1, 0x12, 0, 3, 0, 0, 0, 1, 0];
        var entry = tiff.StartsWith("II"u8) ? little : big;
        var at = tiff.IndexOf(entry);
        return at >= 0 && tiff[(at + entry.Length)..] is [var value and >= 1 and <= 8, ..] ? value : 1;
    }

    // Any number of 0xFF bytes may pad a marker. Within the pixels, 0xFF 0 is data and 0xD0 to 0xD7 only restart the decoder.
    private static int NextMarker(ref ReadOnlySpan<byte> rest)
    {
        while (rest.IndexOf((byte)0xFF) is >= 0 and var at && at + 1 < rest.Length)
        {
            var marker = rest[at + 1];
            rest = rest[(at + (marker == 0xFF ? 1 : 2))..];
            if (marker is not (0 or 1 or 0xFF or >= 0xD0 and <= 0xD8))
            {
                return marker;
            }
        }

        return -1;
    }

    private void ReadJpeg()
    {
        const int Scan = 0xDA, End = 0xD9, Exif = 0xE1;
        ReadOnlySpan<byte> rest = Bytes.AsSpan(2);
        var hasPixels = false;
        var marker = NextMarker(ref rest);
        for (; marker >= 0 && marker != End && rest.Length >= 2; marker = NextMarker(ref rest))
        {
            var length = BinaryPrimitives.ReadUInt16BigEndian(rest);
            if (length < 2 || length > rest.Length)
            {
                break;
            }

            var body = rest[2..length];
            rest = rest[length..];
            if (marker is 0xC0 or 0xC1 or 0xC2 && body is [8, _, _, _, _, var channels, ..])
            {
                Rows = BinaryPrimitives.ReadUInt16BigEndian(body[1..]);
                Columns = BinaryPrimitives.ReadUInt16BigEndian(body[3..]);
                Channels = channels;
            }
            else if (marker == Exif && body.StartsWith("Exif\0\0"u8))
            {
                Orientation = ReadOrientation(body[6..]);
            }

            hasPixels |= marker == Scan && rest is not [0xFF, End, ..];
        }

        IsCutShort = marker != End || !hasPixels;
    }
}
