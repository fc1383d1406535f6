namespace PumpQuiz.Documents.Templates;

/// <summary>Shortens what a student typed, so that one answer cannot fill a page.</summary>
internal static class Clipped
{
    public static string To(int length, string text) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "…";
}
