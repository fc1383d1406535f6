using System.IO.Compression;
using PumpQuiz.Core.Input;
using PumpQuiz.Scans.Pages;

namespace PumpQuiz.Scans.Uploads;

/// <summary>A PDF or a photo, on disk.</summary>
/// <param name="Name">For messages: as the user named it, with its path inside any zip.</param>
internal sealed record ReturnedFile(string Name, string Path, FileKind Kind, Sender? Sender);

/// <summary>Finds the PDFs and photos in folders and zips. Each file that it refuses gets a warning, and stops no other.</summary>
/// <param name="scratch">A folder to unpack into. No name from a zip is ever used as a path.</param>
internal sealed class ReturnedFiles(string scratch, Diagnostics diagnostics, CancellationToken cancellation)
{
    private readonly List<ReturnedFile> found = [];
    private long unpackedBytes;
    private int unpackedFiles;

    public IReadOnlyList<ReturnedFile> Found => found;

    /// <summary>Whether this is a folder, a zip, a PDF or a photo, rather than a table of answers.</summary>
    public static bool Holds(string path)
    {
        var extension = Path.GetExtension(path).ToLowerInvariant();
        try
        {
            // A pipe has no length, and must not be read from twice.
            using var file = new FileInfo(path) is { Exists: true, Length: > 0 } ? Open(path) : null;
            var kind = file is { CanSeek: true } ? FileKinds.Of(file) : FileKind.Other;
            using var zip = kind == FileKind.Zip ? Zips.Open(file!, ScanLimits.Files) : null;
            return zip is not null ? !Zips.IsTable(zip)
                : kind != FileKind.Other || Directory.Exists(path) || extension is ".pdf" or ".jpg" or ".jpeg" or ".png";
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or ArgumentException or InvalidDataException or UnreadableException)
        {
            // Whichever reader it goes to will say what is wrong with it.
            return extension is ".pdf" or ".zip";
        }
    }

    /// <exception cref="BadInputException">There is nothing at this path, or a folder holds too much.</exception>
    public void Add(string name, string path)
    {
        if (File.Exists(path))
        {
            Try(name, () => AddFile(name, path, Sender.In(name), depth: 0));
            return;
        }

        if (!Directory.Exists(path))
        {
            throw new BadInputException(new Place(name), "there is no such file");
        }

        var options = new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.ReparsePoint };
        var files = Directory.EnumerateFiles(path, "*", options).Take(ScanLimits.Files + 1).Order(StringComparer.Ordinal).ToList();
        if (files.Count > ScanLimits.Files)
        {
            throw new BadInputException(new Place(name), $"this folder holds more than the limit of {Plural.Of(ScanLimits.Files, "file")}");
        }

        foreach (var file in files.Where(file => !IsClutter(Path.GetRelativePath(path, file))))
        {
            Try(file, () => AddFile(file, file, Sender.In(file), depth: 0));
        }
    }

    private static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    /// <summary>What systems and platforms put beside the work: hidden files, and Blackboard's receipt for each attempt.</summary>
    private static bool IsClutter(string path) =>
        path.Split('/', '\\').Any(part => part is "__MACOSX" or "Thumbs.db" or "desktop.ini" or ['.', not '.', ..])
        || (path.EndsWith(".txt", StringComparison.Ordinal) && Sender.In(path)?.Platform == LearningPlatform.Blackboard);

    private static UnreadableException TooLarge(long limit) =>
        new($"the file is larger than the limit of {limit / ScanLimits.Megabyte} MB");

    private void Try(string name, Action add)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            add();
        }
        catch (UnreadableException refusal)
        {
            diagnostics.Warning(new Place(name), refusal.Message, refusal.Mend);
        }
        catch (InvalidDataException)
        {
            diagnostics.Warning(new Place(name), "the zip is damaged, or packed in a way that cannot be read",
                "Download or pack it again.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            diagnostics.Warning(new Place(name), $"the file cannot be read: {failure.Message.TrimEnd('.')}");
        }
    }

    private void AddFile(string name, string path, Sender? sender, int depth)
    {
        var length = new FileInfo(path).Length;
        using var file = length > 0 ? Open(path) : throw new UnreadableException("the file is empty", "Ask for it again.");
        var kind = FileKinds.RequireReadable(FileKinds.Of(file));
        var limit = sender is null && kind is FileKind.Pdf or FileKind.Zip ? ScanLimits.FileBytes : ScanLimits.ZipEntryBytes;
        if (length > limit)
        {
            throw TooLarge(limit);
        }

        if (kind != FileKind.Zip)
        {
            found.Add(new ReturnedFile(name, Path.GetFullPath(path), kind, sender));
            return;
        }

        if (depth == ScanLimits.ZipDepth)
        {
            throw new UnreadableException(
                $"zips are nested deeper than the limit of {ScanLimits.ZipDepth}", "Unpack it, and name what is inside.");
        }

        using var zip = Zips.Open(file, sender is null ? ScanLimits.Files : ScanLimits.FilesOfAStudent);
        FileKinds.RequireReadable(Zips.IsDocument(zip) ? FileKind.Other : kind);
        var entries = zip.Entries.Where(entry => entry.Name != "" && !IsClutter(entry.FullName));
        foreach (var entry in entries.OrderBy(entry => entry.FullName, StringComparer.Ordinal))
        {
            var own = string.Concat(Shortened.To(300, entry.FullName).Where(letter => !char.IsControl(letter)));
            Try($"{name}/{own}", () => AddFile($"{name}/{own}", Unpack(entry), sender ?? Sender.In(own), depth + 1));
        }
    }

    // An entry's stream ends at its stated length, so a length that lies gains nothing.
    private string Unpack(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
        {
            throw new UnreadableException("this zip has a password", "Unpack it with the password, and name the folder.");
        }

        if (entry.Length > ScanLimits.ZipEntryBytes)
        {
            throw TooLarge(ScanLimits.ZipEntryBytes);
        }

        if (entry.Length > Math.Max(ScanLimits.Megabyte, ScanLimits.ZipRatio * entry.CompressedLength))
        {
            throw new UnreadableException($"it would unpack to more than the limit of {ScanLimits.ZipRatio} times its size");
        }

        if (unpackedBytes + entry.Length > ScanLimits.UnpackedBytes || unpackedFiles >= ScanLimits.Files)
        {
            throw new UnreadableException(
                $"the zips hold more than the limit of {ScanLimits.UnpackedBytes / ScanLimits.Megabyte} MB or {ScanLimits.Files} files",
                "Read them in several runs.");
        }

        unpackedBytes += entry.Length;
        var path = Path.Combine(scratch, $"unpacked-{++unpackedFiles}");
        using var source = entry.Open();
        using var target = File.Create(path);
        source.CopyTo(target);
        return path;
    }
}
