using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;
using UtfUnknown;

namespace PumpQuiz.Files.Text;

/// <summary>The encodings from before Unicode, in which Excel still saves plain CSV.</summary>
internal static partial class CodePages
{
    private const int SampleBytes = 64 * 1024;
    private const string CommonSigns = "°²³µ·×±–—‘’“”\u00A0";

    static CodePages() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding Windows1252 => Encoding.GetEncoding(1252);

    public static Encoding Named(string name, string file)
    {
        var bare = name.Trim().ToUpperInvariant().Replace("UTF8", "UTF-8", StringComparison.Ordinal);
        try
        {
            return int.TryParse(bare.AsSpan().TrimStart("CP"), NumberStyles.None, CultureInfo.InvariantCulture, out var page)
                ? Encoding.GetEncoding(page)
                : Encoding.GetEncoding(bare);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw new BadInputException(
                new Place(file), $"there is no encoding called '{name}'", "Use a name such as utf-8, windows-1252 or shift_jis.");
        }
    }

    /// <summary>The likeliest reading of bytes that are not valid UTF-8, and its name for the warning.</summary>
    public static (string Text, string Name) Guess(ReadOnlySpan<byte> bytes)
    {
        var first = bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF);
        var sample = bytes[Math.Max(0, first - 1)..];
        sample = sample[..Math.Min(sample.Length, SampleBytes)];
        var eastAsian = EastAsian(sample);
        if (eastAsian is null && MostlyUtf8(bytes) is { } mixed)
        {
            return (mixed, "UTF-8 mixed with windows-1252");
        }

        var encoding = eastAsian
            ?? (HasWholeForeignWords(sample) ? CharsetDetector.DetectFromBytes(sample.ToArray()).Detected?.Encoding : null)
            ?? LikeliestWestern(sample.ToArray());
        return (encoding.GetString(bytes), encoding.WebName);
    }

    // Rows pasted from an older file into a UTF-8 one.
    private static string? MostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var western = Windows1252.GetString([.. Enumerable.Range(0, 256).Select(code => (byte)code)]);
        var text = new StringBuilder();
        var balance = 0;
        Span<char> chars = stackalloc char[2];
        while (!bytes.IsEmpty)
        {
            var valid = Rune.DecodeFromUtf8(bytes, out var rune, out var length) == OperationStatus.Done;
            balance += !valid ? -1 : length > 1 ? 1 : 0;
            text.Append(valid ? chars[..rune.EncodeToUtf16(chars)] : western.AsSpan(bytes[0], 1));
            bytes = bytes[(valid ? length : 1)..];
        }

        return balance >= 0 ? text.ToString() : null;
    }

    // A class list has too few characters for the detector. But only the right code page turns every one of them into the
    // letters that Japanese or Korean names are written in, as whole words.
    private static Encoding? EastAsian(ReadOnlySpan<byte> bytes)
    {
        foreach (var (page, word) in new[] { (932, JapaneseWord()), (51949, KoreanWord()) })
        {
            var text = Encoding.GetEncoding(page, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD")).GetString(bytes);

            // The sample may end in the middle of a word.
            var lines = text.Contains('\n', StringComparison.Ordinal) && bytes.Length >= SampleBytes ? text[..text.LastIndexOf('\n')] : text;
            if (Ascii.IsValid(word.Replace(lines, "")) && lines.Count(char.IsLetter) - lines.Count(char.IsAsciiLetter) > 1)
            {
                return Encoding.GetEncoding(page == 51949 ? 949 : page);
            }
        }

        return null;
    }

    // The detector needs words in another script: on a few accented names it does worse than a fixed choice.
    private static bool HasWholeForeignWords(ReadOnlySpan<byte> sample)
    {
        var high = 0;
        var inRuns = 0;
        for (var i = 1; i < sample.Length; i++)
        {
            high += sample[i] >> 7;
            inRuns += (sample[i] & sample[i - 1]) >> 7;
        }

        return inRuns >= 3 && inRuns * 3 > high;
    }

    // Excel writes Windows, Macintosh and MS-DOS flavours of CSV. The wrong one turns accented letters into odd signs.
    private static Encoding LikeliestWestern(byte[] sample) =>
        new[] { Windows1252, Encoding.GetEncoding(10000), Encoding.GetEncoding(850) }.MinBy(page => Oddities(page.GetString(sample)))!;

    private static int Oddities(string text) => Enumerable.Range(0, text.Length).Count(i =>
    {
        var afterSmallLetter = i > 0 && char.IsLower(text[i - 1]);
        var insideWord = afterSmallLetter && i + 1 < text.Length && char.IsLower(text[i + 1]);
        return !char.IsAscii(text[i]) && (char.IsLetter(text[i])
            ? text[i] is 'ˆ' or 'ƒ' || (afterSmallLetter && char.IsUpper(text[i]))
            : !CommonSigns.Contains(text[i], StringComparison.Ordinal) || (insideWord && text[i] is not ('’' or '·' or '\u00A0')));
    });

    [GeneratedRegex(@"(?<![a-z])(?>[\u3000-\u30FF\u4E00-\u9FFF\uF900-\uFAFF\uFF01-\uFF5E]+)(?![a-z])")]
    private static partial Regex JapaneseWord();

    [GeneratedRegex(@"(?<![a-z])(?>[\uAC00-\uD7A3]+)(?![a-z])")]
    private static partial Regex KoreanWord();
}
