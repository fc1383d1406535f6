using PumpQuiz.Scans.Pages;

namespace PumpQuiz.Scans.Uploads;

internal enum FileKind
{
    Other,
    Pdf,
    Jpeg,
    Png,
    Zip,
    Heic,
    Tiff,
}

/// <summary>Tells a file's kind by its first bytes, since students rename files.</summary>
internal static class FileKinds
{
    /// <summary>A PDF's header may stand anywhere in this many bytes.</summary>
    public const int HeadLength = 1024;

    public static FileKind Of(Stream file)
    {
        Span<byte> head = stackalloc byte[HeadLength];
        return head[..file.ReadAtLeast(head, HeadLength, throwOnEndOfStream: false)] switch
        {
            [0xFF, 0xD8, 0xFF, ..] => FileKind.Jpeg,
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => FileKind.Png,
            [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] => FileKind.Zip,
            [(byte)'I', (byte)'I', 42, 0, ..] or [(byte)'M', (byte)'M', 0, 42, ..] => FileKind.Tiff,
            [_, _, _, _, .. var rest] when rest.StartsWith("ftyphe"u8) || rest.StartsWith("ftypmif1"u8) => FileKind.Heic,
            var start => start.IndexOf("%PDF-"u8) >= 0 ? FileKind.Pdf : FileKind.Other,
        };
    }

    /// <exception cref="UnreadableException">It is of a kind that we do not read.</exception>
    public static FileKind RequireReadable(FileKind kind) => kind switch
    {
        FileKind.Heic => throw new UnreadableException(
            "this photo is in HEIC format, which cannot be read",
            "Export it as JPEG. On an iPhone, Settings > Camera > Formats > Most Compatible makes the camera save JPEG."),
        FileKind.Tiff => throw new UnreadableException("this scan is in TIFF format, which cannot be read", "Set the copier to save PDF."),
        FileKind.Other => throw new UnreadableException("this is not a PDF, JPEG, PNG or zip file", "Ask for the sheet as a PDF."),
        _ => kind,
    };
}
