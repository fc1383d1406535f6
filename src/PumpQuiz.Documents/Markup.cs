using System.Text;

namespace PumpQuiz.Documents;

internal static class Markup
{
    /// <summary>Makes text safe between tags and in attributes, of HTML and of XML, which forbids most control characters.</summary>
    public static string Escape(string text)
    {
        var safe = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            _ = rune.Value switch
            {
                '&' => safe.Append("&amp;"),
                '<' => safe.Append("&lt;"),
                '>' => safe.Append("&gt;"),
                '"' => safe.Append("&quot;"),
                '\'' => safe.Append("&#39;"),
                < ' ' or 0xFFFE or 0xFFFF => safe.Append(' '),
                <= char.MaxValue => safe.Append((char)rune.Value),
                _ => safe.Append(rune.ToString()),
            };
        }

        return safe.ToString();
    }
}
