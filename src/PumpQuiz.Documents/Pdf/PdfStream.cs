using System.IO.Compression;
using System.Text;

namespace PumpQuiz.Documents.Pdf;

/// <summary>Makes the body of a stream object, from its dictionary to the end of its data.</summary>
internal static class PdfStream
{
    private const int LargestKept = 256 * 1024;

    // Higher levels take twice as long to save a tenth.
    private static readonly ZLibCompressionOptions Quick = new() { CompressionLevel = 2 };

    [ThreadStatic]
    private static MemoryStream? scratch;

    /// <param name="entries">Of its dictionary, apart from its filter and length.</param>
    public static byte[] Deflated(ReadOnlySpan<byte> data, string entries = "")
    {
        var packed = data.Length > LargestKept ? new() : scratch ??= new();
        packed.SetLength(0);
        using (var zlib = new ZLibStream(packed, Quick, leaveOpen: true))
        {
            zlib.Write(data);
        }

        return Plain(packed.GetBuffer().AsSpan(0, (int)packed.Length), entries + "/Filter/FlateDecode");
    }

    public static byte[] Plain(ReadOnlySpan<byte> data, string entries) =>
        [.. Encoding.ASCII.GetBytes($"<<{entries}/Length {data.Length}>>stream\n"), .. data, .. "\nendstream"u8];
}
