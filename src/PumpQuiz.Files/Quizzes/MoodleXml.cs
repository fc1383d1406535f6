using System.Xml.Linq;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Quizzes;

/// <summary>Writes a Moodle question bank: a category for each question, holding a cloze question for each variant.</summary>
public static class MoodleXml
{
    private const int LongestName = 200;

    public static void Write(Stream output, Quiz quiz, Diagnostics diagnostics)
    {
        using var xml = QuizXml.Open(output);
        xml.WriteStartElement("quiz");
        foreach (var pool in quiz.Pools)
        {
            var path = $"$course$/top/{PathStep(quiz.Title)}/{PathStep(pool.Title)}";
            new XElement("question", new XAttribute("type", "category"), new XElement("category", Text(path))).WriteTo(xml);
            foreach (var (index, variant) in pool.Variants.Index())
            {
                Question(QuizXml.VariantName(pool.Title, index), variant).WriteTo(xml);
            }
        }

        xml.WriteEndElement();

        // Moodle gives a random question one mark, whatever the questions behind it are worth.
        var marks = quiz.Pools.Select(pool => ((Cell)pool.Variants[0].Parts.Sum(part => part.Marks)).ToString());
        diagnostics.Notice(
            new Place("Moodle"), $"add one random question from each category to a quiz, and set their marks to {MessageText.List(marks)}");
    }

    private static XElement Question(string name, QuizVariant variant) => new(
        "question",
        new XAttribute("type", "cloze"),
        new XElement("name", Text(name)),
        Formatted("questiontext", variant.Statement with { Html = Cloze.Of(variant) }),
        Formatted("generalfeedback", variant.Solution));

    private static XElement Formatted(string element, QuizHtml content) => new(
        element,
        new XAttribute("format", "html"),
        Text(QuizImage.Locate(content.Html, "@@PLUGINFILE@@")),
        content.Images.DistinctBy(image => image.Name).Select(image => new XElement(
            "file",
            new XAttribute("name", image.Name),
            new XAttribute("path", "/"),
            new XAttribute("encoding", "base64"),
            Convert.ToBase64String(image.Bytes))));

    private static XElement Text(string text) => new("text", QuizXml.Legal(text));

    // A slash parts the path unless it is doubled, which is ambiguous at either end of a name.
    private static string PathStep(string name) =>
        name[..Math.Min(name.Length, LongestName)].Trim('/', ' ').Replace("/", "//", StringComparison.Ordinal);
}
