using System.Net;
using System.Text;
using System.Xml;
using PumpQuiz.Core.Languages;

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

    /// <summary>An entry of the catalogue as HTML, with values that are HTML already.</summary>
    public static string Say(Language language, string key, params (string Name, string Html)[] values) =>
        string.Concat(language.Pieces(key)
            .Select(piece => piece.IsName ? values.First(value => value.Name == piece.Text).Html : Html(piece.Text)));

    /// <summary>"(b) " for the second of several parts.</summary>
    public static string PartLetter(int index, QuizVariant variant) => variant.Parts.Count > 1 ? $"({(char)('a' + index)}) " : "";

    public static string OptionLetter(int index) => $"{(char)('A' + index)}";

    /// <summary>The worked solution names options by their letters.</summary>
    public static string Lettered(string option, int index) => $"<strong>{OptionLetter(index)}</strong>\u2002{option}";

    /// <summary>The options, then the items, each with its list of letters to pick from.</summary>
    public static string MatchingLists(MatchQuizPart match, Func<int, string> picker) =>
        $"<p>{string.Join("<br>", match.Options.Select(Lettered))}</p>"
        + $"<ol>{string.Concat(match.Items.Select((item, index) => $"<li>{item} {picker(index)}</li>"))}</ol>";

    public static string VariantName(string title, int index) => FormattableString.Invariant($"{title}, variant {index + 1:000}");
}
