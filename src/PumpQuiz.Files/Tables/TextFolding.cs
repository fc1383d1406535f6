using System.Text;

namespace PumpQuiz.Files.Tables;

/// <summary>Makes spellings comparable. Without culture data .NET does not decompose accents, so the usual ones are listed.</summary>
internal static class TextFolding
{
    private const string Accented = "àáâãäåąăçćčďèéêëęěğìíîïıİłñńňòóôõöøőřśşšșťțùúûüůűýÿźżž";
    private const string Plain = "aaaaaaaacccdeeeeeegiiiiiilnnnooooooorssssttuuuuuuyyzzz";

    /// <summary>Lower-case words without accents or punctuation, one space apart: "Roll No." is "roll no".</summary>
    public static string Words(string text)
    {
        var words = new StringBuilder(text.Length);
        foreach (var original in text)
        {
            var letter = char.ToLowerInvariant(Narrow(original));
            if (letter is >= '\u0300' and <= '\u036F')
            {
                continue;
            }

            if (IsOfAWord(letter))
            {
                words.Append(
                    !char.IsAscii(letter) && Accented.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at ? Plain[at] : letter);
            }
            else if (words.Length > 0 && words[^1] != ' ')
            {
                words.Append(' ');
            }
        }

        return words.ToString().TrimEnd();
    }

    /// <summary>The same with no spaces, so that "FirstName" and "first_name" meet.</summary>
    public static string Letters(string text) => Words(text).Replace(" ", "", StringComparison.Ordinal);

    /// <summary>East Asian keyboards type full-width forms of ASCII.</summary>
    public static char Narrow(char letter) => letter is >= '\uFF01' and <= '\uFF5E' ? (char)(letter - 0xFEE0) : letter;

    // Indic scripts write their vowels as marks.
    private static bool IsOfAWord(char letter) => (char.IsLetterOrDigit(letter) && letter != 'º')
        || char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
