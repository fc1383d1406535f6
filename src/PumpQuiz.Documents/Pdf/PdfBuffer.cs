using System.Buffers;
using System.IO.Compression;
using System.Text;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Documents.Drawings;

namespace PumpQuiz.Documents.Pdf;

/// <summary>Bytes in PDF's syntax.</summary>
internal sealed class PdfBuffer
{
    private readonly ArrayBufferWriter<byte> bytes = new(32 * 1024);

    public ReadOnlySpan<byte> Written => bytes.WrittenSpan;

    /// <summary>A text string, in the form that carries any character and needs no escapes.</summary>
    public static string Quote(string text) => $"<FEFF{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(text))}>";

    /// <summary>The end of a stream object, from its dictionary's last entries to its data's end.</summary>
    public static byte[] Deflated(ReadOnlySpan<byte> data, string entries = "")
    {
        using var packed = new MemoryStream(data.Length / 3);
        using (var zlib = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = 2 }, leaveOpen: true))
        {
            zlib.Write(data);
        }

        return Stream(packed.GetBuffer().AsSpan(0, (int)packed.Length), entries + "/Filter/FlateDecode");
    }

    public static byte[] Stream(ReadOnlySpan<byte> data, string entries) =>
        [.. Encoding.ASCII.GetBytes(FormattableString.Invariant($"<<{entries}/Length {data.Length}>>stream\n")), .. data,
            .. "\nendstream"u8];

    public void Clear() => bytes.ResetWrittenCount();

    public PdfBuffer Put(ReadOnlySpan<byte> text)
    {
        text.CopyTo(bytes.GetSpan(text.Length));
        bytes.Advance(text.Length);
        return this;
    }

    public PdfBuffer Put(string ascii)
    {
        bytes.Advance(Encoding.ASCII.GetBytes(ascii, bytes.GetSpan(ascii.Length)));
        return this;
    }

    /// <summary>A whole number and a space.</summary>
    public PdfBuffer Put(int number)
    {
        var span = bytes.GetSpan(12);
        number.TryFormat(span, out var length, provider: CultureInfo.InvariantCulture);
        span[length] = (byte)' ';
        bytes.Advance(length + 1);
        return this;
    }

    public PdfBuffer PutReference(int number) => Put(number).Put("0 R "u8);

    /// <summary>A text string. Plain ones stay as they are, which every reader of field names understands.</summary>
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

    /// <summary>A rectangle as PDF wants it, from the bottom left of a page of this height.</summary>
    public PdfBuffer Put(Area area, double pageHeight) =>
        Put("["u8).Put(new Point(area.X, pageHeight - area.Y - area.Height)).Put(new Point(area.X + area.Width, pageHeight - area.Y)).Put("]"u8);

    /// <summary>A number to three places, and a space. This is several times faster than formatting a double.</summary>
    public PdfBuffer Put(double number)
    {
        var thousandths = double.IsFinite(number) ? (long)Math.Round(Math.Clamp(number, -1e9, 1e9) * 1000) : 0;
        var span = bytes.GetSpan(20);
        var length = 0;
        if (thousandths < 0)
        {
            span[length++] = (byte)'-';
            thousandths = -thousandths;
        }

        var (whole, fraction) = Math.DivRem(thousandths, 1000);
        ((ulong)whole).TryFormat(span[length..], out var digits, provider: CultureInfo.InvariantCulture);
        length += digits;
        if (fraction > 0)
        {
            span[length++] = (byte)'.';
            for (; fraction > 0; fraction = fraction % 100 * 10)
            {
                span[length++] = (byte)('0' + (fraction / 100));
            }
        }

        span[length++] = (byte)' ';
        bytes.Advance(length);
        return this;
    }

    /// <summary>A hundredth of a point is finer than any printer.</summary>
    public PdfBuffer Put(Point point) => Put(Math.Round(point.X * 100) / 100).Put(Math.Round(point.Y * 100) / 100);

    /// <summary>A two-byte code inside a literal string.</summary>
    public void PutCode(ushort code)
    {
        var span = bytes.GetSpan(4);
        var length = 0;
        foreach (var half in (ReadOnlySpan<byte>)[(byte)(code >> 8), (byte)code])
        {
            if (half is (byte)'(' or (byte)')' or (byte)'\\' or (byte)'\r')
            {
                span[length++] = (byte)'\\';
            }

            span[length++] = half == '\r' ? (byte)'r' : half;
        }

        bytes.Advance(length);
    }
}
