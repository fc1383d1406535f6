using System.Text;

namespace PumpQuiz.Documents.Maths;

internal static class TexText
{
    /// <summary>Mends what looks harmless and is not: a bare % silently drops the rest, and NUL or half a surrogate pair throws.</summary>
    public static string Tidy(string tex)
    {
        var tidy = new StringBuilder(tex.Length);
        var escaped = false;
        foreach (var rune in tex.EnumerateRunes())
        {
            tidy.Append(rune.Value switch
            {
                '%' when !escaped => @"\%",
                '\u00B5' => "\u03BC",
                '\u2126' => "\u03A9",
                '\u00A0' or '\u202F' => "~",
                _ => Rune.IsControl(rune) ? " " : rune.ToString(),
            });
            escaped = !escaped && rune.Value == '\\';
        }

        return tidy.ToString();
    }
}
