using System.Buffers;
using System.Text;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Documents.Drawings;

namespace PumpQuiz.Documents.Pdf;

/// <summary>Bytes in PDF's syntax. Its memory is borrowed, since every student's documents need the same again.</summary>
internal sealed class PdfBuffer
{
    private const int UsualSize = 128 * 1024;

    private byte[] bytes = [];
    private int length;

    public ReadOnlySpan<byte> Written => bytes.AsSpan(0, length);

    /// <summary>Empties it, and gives its memory back.</summary>
    public void Clear()
    {
        ArrayPool<byte>.Shared.Return(bytes);
        bytes = [];
        length = 0;
    }

    public PdfBuffer Put(ReadOnlySpan<byte> text)
    {
        text.CopyTo(Room(text.Length));
        length += text.Length;
        return this;
    }

    public PdfBuffer Put(string ascii)
    {
        var written = Encoding.ASCII.GetBytes(ascii, Room(ascii.Length));
        length += written;
        return this;
    }

    /// <summary>A whole number and a space.</summary>
    public PdfBuffer Put(int number) => PutFixed(number, places: 0);

    /// <summary>A number to three places, and a space. This is several times faster than formatting a double.</summary>
    public PdfBuffer Put(double number) => PutFixed(Rounded(number * 1000), places: 3);

    /// <summary>A hundredth of a point is finer than any printer.</summary>
    public PdfBuffer Put(Point point) => PutFixed(Rounded(point.X * 100), places: 2).PutFixed(Rounded(point.Y * 100), places: 2);

    /// <summary>A rectangle as PDF wants it, from the bottom left of a page of this height.</summary>
    public PdfBuffer Put(Area area, double pageHeight) =>
        Put("["u8).Put(new Point(area.X, pageHeight - area.Y - area.Height))
            .Put(new Point(area.X + area.Width, pageHeight - area.Y)).Put("]"u8);

    public PdfBuffer PutReference(int number) => Put(number).Put("0 R "u8);

    /// <summary>A text string. A plain one stays as it is, which every reader of field names understands.</summary>
    public PdfBuffer PutText(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.AsSpan().ContainsAny('(', ')', '\\'))
        {
            return Put("("u8).Put(text).Put(")"u8);
        }

        Put("("u8).PutCode(0xFEFF);
        foreach (var character in text)
        {
            PutCode(character);
        }

        return Put(")"u8);
    }

    /// <summary>A two-byte code inside a literal string.</summary>
    public void PutCode(ushort code)
    {
        Room(4);
        PutEscaped((byte)(code >> 8));
        PutEscaped((byte)code);
    }

    private static long Rounded(double number) => Math.Abs(number) < 1e12 ? (long)Math.Round(number) : 0;

    private void PutEscaped(byte value)
    {
        if (value is (byte)'(' or (byte)')' or (byte)'\\' or (byte)'\r')
        {
            bytes[length++] = (byte)'\\';
        }

        bytes[length++] = value == '\r' ? (byte)'r' : value;
    }

    /// <param name="places">How many of the number's digits come after the point.</param>
    private PdfBuffer PutFixed(long number, int places)
    {
        var rest = (ulong)Math.Abs(number);
        for (; places > 0 && rest % 10 == 0; places--)
        {
            rest /= 10;
        }

        var digits = 1;
        for (var shorter = rest / 10; shorter > 0; shorter /= 10)
        {
            digits++;
        }

        // A minus sign goes in first, and a digit takes its place if it is not wanted.
        digits = Math.Max(digits, places + 1);
        var at = (number < 0 ? 1 : 0) + digits + (places > 0 ? 1 : 0);
        var room = Room(at + 1);
        length += at + 1;
        room[0] = (byte)'-';
        room[at] = (byte)' ';
        for (var digit = 1; digit <= digits; digit++, rest /= 10)
        {
            room[--at] = (byte)('0' + (rest % 10));
            if (digit == places)
            {
                room[--at] = (byte)'.';
            }
        }

        return this;
    }

    private Span<byte> Room(int wanted)
    {
        if (length + wanted > bytes.Length)
        {
            Grow(length + wanted);
        }

        return bytes.AsSpan(length);
    }

    private void Grow(int size)
    {
        var larger = ArrayPool<byte>.Shared.Rent(Math.Max(size, Math.Max(UsualSize, 2 * bytes.Length)));
        Written.CopyTo(larger);
        ArrayPool<byte>.Shared.Return(bytes);
        bytes = larger;
    }
}
