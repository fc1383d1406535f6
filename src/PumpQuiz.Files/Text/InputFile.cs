using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Text;

/// <summary>A file that a user gave us, from disk or from an upload, whole and within a size limit.</summary>
public sealed class InputFile
{
    /// <summary>The limit where the caller sets none. The answers of 10,000 students are a few megabytes.</summary>
    internal const int DefaultMaxBytes = 32 * Megabyte;

    private const int Megabyte = 1024 * 1024;

    private readonly byte[] bytes;

    private InputFile(string name, byte[] bytes)
    {
        Name = name;
        this.bytes = bytes;
    }

    /// <summary>The file as the user named it, for messages only.</summary>
    public string Name { get; }

    public ReadOnlySpan<byte> Bytes => bytes;

    /// <exception cref="BadInputException">The file is missing, unreadable or too large.</exception>
    public static InputFile FromPath(string path, int maxBytes = DefaultMaxBytes)
    {
        if (Directory.Exists(path))
        {
            throw new BadInputException(new Place(path), "this is a folder, not a file", "Name a file inside it.");
        }

        try
        {
            // Excel keeps a workbook open for writing while it is on screen.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return FromStream(path, stream, maxBytes);
        }
        catch (Exception failure) when (failure is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new BadInputException(new Place(path), "there is no such file", SuggestNeighbour(path));
        }
        catch (UnauthorizedAccessException)
        {
            throw new BadInputException(new Place(path), "you do not have permission to read this file");
        }
        catch (Exception failure) when (failure is IOException or ArgumentException)
        {
            throw new BadInputException(new Place(path), $"the file cannot be read: {failure.Message.TrimEnd('.')}");
        }
    }

    /// <summary>Reads no further than the limit, so that a pipe without an end is refused too.</summary>
    /// <exception cref="BadInputException">The stream is too long.</exception>
    public static InputFile FromStream(string name, Stream stream, int maxBytes = DefaultMaxBytes)
    {
        var length = stream.CanSeek ? stream.Length : 0;
        using var copy = length <= maxBytes ? new MemoryStream((int)length) : throw TooLarge(name, maxBytes);
        Span<byte> chunk = stackalloc byte[16 * 1024];
        while (stream.Read(chunk) is > 0 and var count)
        {
            copy.Write(copy.Length + count <= maxBytes ? chunk[..count] : throw TooLarge(name, maxBytes));
        }

        return new InputFile(name, copy.Length == copy.Capacity ? copy.GetBuffer() : copy.ToArray());
    }

    /// <exception cref="BadInputException">There are too many bytes.</exception>
    public static InputFile FromBytes(string name, byte[] bytes, int maxBytes = DefaultMaxBytes) =>
        bytes.Length <= maxBytes ? new InputFile(name, bytes) : throw TooLarge(name, maxBytes);

    /// <summary>The text, with no byte-order mark and every line ending in \n. A guessed code page is a warning.</summary>
    /// <param name="encoding">A name such as windows-1251, for a file that does not mark its own encoding.</param>
    /// <exception cref="BadInputException">The file is not text, or the encoding is unknown.</exception>
    internal string ReadText(Diagnostics diagnostics, string? encoding = null) => TextDecoding.Decode(this, diagnostics, encoding);

    internal Stream Open() => new MemoryStream(bytes, writable: false);

    private static BadInputException TooLarge(string name, int maxBytes)
    {
        var limit = maxBytes >= Megabyte ? $"{maxBytes / Megabyte} MB" : $"{maxBytes / 1024} KB";
        return new BadInputException(new Place(name), $"the file is larger than the limit of {limit}");
    }

    private static string? SuggestNeighbour(string path)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path));
        if (!Directory.Exists(folder))
        {
            return null;
        }

        var neighbours = Directory.EnumerateFiles(folder, "*", new EnumerationOptions()).Take(1000);
        return Spelling.Suggest(Path.GetFileName(path), neighbours.Select(file => Path.GetFileName(file)).Order(StringComparer.Ordinal));
    }

    /// <summary>Its one YAML document, or null after reporting why it has none.</summary>
    internal Node? ReadYaml(Diagnostics diagnostics) => YamlReader.Read(Name, ReadText(diagnostics), diagnostics);
}
