using System.Text;
using System.Text.Unicode;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Text;

/// <summary>The one place where bytes become text.</summary>
internal static class TextDecoding
{
    private const int SniffedBytes = 4096;
    private const string SaveAsUtf8 = "Save the file as UTF-8.";

    // UTF-32 comes first: its little-endian mark begins with that of UTF-16.
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true), Encoding.Unicode, Encoding.BigEndianUnicode];

    public static string Decode(InputFile file, Diagnostics diagnostics, string? encodingName)
    {
        var named = encodingName is null ? null : CodePages.Named(encodingName, file.Name);
        var (text, guess) = Decode(file.Bytes, named);

        // Files joined end to end keep a mark each, and DOS ended a file with Ctrl-Z.
        text = text.Replace("\r\r\n", "\n", StringComparison.Ordinal).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n')
            .Replace("\uFEFF", "", StringComparison.Ordinal).TrimEnd('\u001A', '\0');
        if (text.Contains('\0', StringComparison.Ordinal) || text.StartsWith("%PDF-", StringComparison.Ordinal))
        {
            throw new BadInputException(new Place(file.Name), "this is not a text file", "Check that it is the file you meant.");
        }

        if (text.IndexOf('\uFFFD', StringComparison.Ordinal) is >= 0 and var lost)
        {
            diagnostics.Warning(PlaceOf(file, text, lost), $"a character in '{WordAt(text, lost)}' is damaged", $"Retype it. {SaveAsUtf8}");
        }
        else if (guess is not null && text.AsSpan().IndexOfAnyExceptInRange('\0', '\u007F') is >= 0 and var first)
        {
            diagnostics.Warning(
                PlaceOf(file, text, first),
                $"the file is not UTF-8 and names no encoding; read as {guess}, it says '{WordAt(text, first)}'",
                "If that is wrong, save the file as UTF-8 or name its encoding.");
        }

        return text;
    }

    private static (string Text, string? Guess) Decode(ReadOnlySpan<byte> bytes, Encoding? named)
    {
        foreach (var marked in Marked)
        {
            if (bytes.StartsWith(marked.Preamble))
            {
                return (marked.GetString(bytes), null);
            }
        }

        if (UnmarkedUtf16(bytes[..Math.Min(bytes.Length, SniffedBytes)]) is { } utf16)
        {
            return (utf16.GetString(bytes), null);
        }

        // One option serves many files, and text in a code page is almost never valid UTF-8 by chance.
        if (Utf8.IsValid(bytes))
        {
            return (Encoding.UTF8.GetString(bytes), null);
        }

        bytes = bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[Encoding.UTF8.Preamble.Length..] : bytes;
        return named is null ? CodePages.Guess(bytes) : (named.GetString(bytes), null);
    }

    // Digits, separators and line ends have a zero byte in UTF-16, always on the same side, whatever the script.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> start)
    {
        var even = 0;
        var odd = 0;
        for (var i = 0; i + 1 < start.Length; i += 2)
        {
            even += start[i] == 0 && start[i + 1] != 0 ? 1 : 0;
            odd += start[i] != 0 && start[i + 1] == 0 ? 1 : 0;
        }

        return Math.Max(even, odd) * 10 < start.Length ? null
            : odd > 8 * even ? Encoding.Unicode
            : even > 8 * odd ? Encoding.BigEndianUnicode
            : null;
    }

    private static Place PlaceOf(InputFile file, string text, int index) => new(file.Name, text.AsSpan(0, index).Count('\n') + 1);

    private static string WordAt(string text, int index)
    {
        const int Reach = 20;
        const string Breaks = "\n\t,;\"";
        var from = Math.Max(index - Reach, text.AsSpan(0, index).LastIndexOfAny(Breaks) + 1);
        var rest = text.AsSpan(index, Math.Min(Reach, text.Length - index));
        return text[from..(index + (rest.IndexOfAny(Breaks) is >= 0 and var end ? end : rest.Length))].Trim();
    }
}
