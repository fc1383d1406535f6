using System.IO.Compression;
using PumpQuiz.Core.Input;
using PumpQuiz.Scans.Pages;

namespace PumpQuiz.Scans.Uploads;

/// <summary>Opens zips that nobody has vouched for.</summary>
internal static class Zips
{
    /// <summary>Whether it is an office document, which is a zip too. Their list of entries, at the end, names a fixed file.</summary>
    public static bool IsDocument(Stream file)
    {
        var tail = new byte[Math.Min(file.Length, 64 * 1024)];
        file.Position = file.Length - tail.Length;
        file.ReadExactly(tail);
        var entries = tail.AsSpan();
        return (entries.IndexOf("[Content_Types].xml"u8) >= 0 || entries.IndexOf("META-INF/manifest.xml"u8) >= 0)
            && entries.IndexOf(".pdf"u8) < 0;
    }

    /// <exception cref="UnreadableException">It has too many entries.</exception>
    public static ZipArchive Open(Stream file, int mostEntries)
    {
        // ZipArchive holds every entry in memory before it checks the count that the file states, so they are counted first.
        var chunk = new byte[64 * 1024];
        var entries = 0;
        file.Position = 0;
        while (file.Read(chunk) is > 0 and var length)
        {
            entries += chunk.AsSpan(0, length).Count("PK\u0001\u0002"u8);
            if (entries > mostEntries)
            {
                throw new UnreadableException($"this zip holds more than the limit of {Plural.Of(mostEntries, "file")}");
            }
        }

        return new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
    }
}
