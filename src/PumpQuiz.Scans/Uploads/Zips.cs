using System.IO.Compression;
using PumpQuiz.Core.Input;
using PumpQuiz.Scans.Pages;

namespace PumpQuiz.Scans.Uploads;

/// <summary>Opens zips that nobody has vouched for.</summary>
internal static class Zips
{
    /// <summary>Whether it is a workbook or another office document, which are zips too.</summary>
    public static bool IsDocument(ZipArchive zip) =>
        zip.Entries.Any(entry => entry.FullName is "[Content_Types].xml" or "xl/workbook.xml" or "content.xml");

    /// <summary>Whether it is a workbook, or one zipped text file, as Google Forms gives its answers.</summary>
    public static bool IsTable(ZipArchive zip)
    {
        var files = zip.Entries.Where(entry => entry.Length > 0 && !entry.FullName.StartsWith("__MACOSX/", StringComparison.Ordinal));
        using var only = files.ToList() is [{ IsEncrypted: false } single] ? single.Open() : null;
        return IsDocument(zip) || (only is not null && FileKinds.Of(only) == FileKind.Other);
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
