namespace PumpQuiz.Core.Input;

/// <summary>Shortens what somebody typed, so that one text cannot fill a page or a message.</summary>
internal static class Shortened
{
    /// <summary>At most so many characters, then an ellipsis. A letter is never parted from its accents.</summary>
    public static string To(int length, string text)
    {
        if (text.Length <= length)
        {
            return text;
        }

        var end = 0;
        for (var next = 0; next <= length; next += StringInfo.GetNextTextElementLength(text, next))
        {
            end = next;
        }

        return text[..end] + "…";
    }
}
