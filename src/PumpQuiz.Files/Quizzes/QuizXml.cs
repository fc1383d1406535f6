using System.Net;
using System.Text;
using System.Xml;

namespace PumpQuiz.Files.Quizzes;

/// <summary>What the two quiz formats share.</summary>
internal static class QuizXml
{
    public static XmlWriter Open(Stream output) =>
        XmlWriter.Create(output, new XmlWriterSettings { Indent = true, Encoding = new UTF8Encoding(false), NewLineChars = "\n" });

    /// <summary>XML has no way to write most control characters, even escaped.</summary>
    public static string Legal(string text) =>
        string.Concat(text.EnumerateRunes().Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value)));

    public static string Html(string text) => WebUtility.HtmlEncode(text);

    /// <summary>"(b) " for the second of several parts.</summary>
    public static string Letter(int index, QuizVariant variant) => variant.Parts.Count > 1 ? $"({(char)('a' + index)}) " : "";

    public static string VariantName(string title, int index) => FormattableString.Invariant($"{title}, variant {index + 1:000}");
}
