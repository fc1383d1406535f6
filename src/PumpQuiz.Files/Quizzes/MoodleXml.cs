using System.Text;
using System.Xml.Linq;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Quizzes;

/// <summary>Writes a Moodle question bank: a category for each question, holding a cloze question for each variant.</summary>
public static class MoodleXml
{
    /// <summary>In bytes. PHP takes uploads of 2 MiB unless its administrator has allowed more.</summary>
    internal const int LargestUpload = 2_000_000;

    private const int LongestName = 200;

    // More than the tags round a question and its category take.
    private const int Markup = 2000;

    public static void Write(Stream output, Quiz quiz, Diagnostics diagnostics)
    {
        Write(output, Entries(quiz));
        Advise(diagnostics);
    }

    /// <summary>
    /// The quiz as the fewest files that Moodle will take. A category that runs on into the next file is named again there.
    /// </summary>
    internal static List<Action<Stream>> Split(Quiz quiz, Diagnostics diagnostics)
    {
        List<List<Entry>> files = [[]];
        var room = LargestUpload;
        foreach (var entry in Entries(quiz))
        {
            var size = Encoding.UTF8.GetByteCount(entry.Question.Value) + Markup;
            if (size > room && files[^1].Count > 0)
            {
                files.Add([]);
                room = LargestUpload;
            }

            files[^1].Add(entry);
            room -= size;
        }

        Advise(diagnostics);
        return files.ConvertAll<Action<Stream>>(entries => output => Write(output, entries));
    }

    // Moodle gives a random question one mark, whatever the questions behind it are worth.
    private static void Advise(Diagnostics diagnostics) => diagnostics.Notice(
        new Place("Moodle"), "add one random question from each category to a quiz, and set its marks to those in the category's name");

    private static IEnumerable<Entry> Entries(Quiz quiz) => quiz.Pools.SelectMany(pool =>
    {
        var marks = (Cell)pool.Variants[0].Parts.Sum(part => part.Marks);
        var category = $"$course$/top/{PathStep(quiz.Title)}/{PathStep(pool.Title)} ({marks} {(marks.Number == 1 ? "mark" : "marks")})";
        return pool.Variants.Select((variant, index) => new Entry(category, Question(QuizXml.VariantName(pool.Title, index), variant)));
    });

    private static void Write(Stream output, IEnumerable<Entry> entries)
    {
        using var xml = QuizXml.Open(output);
        xml.WriteStartElement("quiz");
        string? current = null;
        foreach (var (category, question) in entries)
        {
            if (category != current)
            {
                new XElement("question", new XAttribute("type", "category"), new XElement("category", Text(category))).WriteTo(xml);
                current = category;
            }

            question.WriteTo(xml);
        }

        xml.WriteEndElement();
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

    // Moodle's reader drops a space that stands alone between escaped tags, and keeps it in CDATA.
    private static XElement Text(string text) => new("text", new XCData(QuizXml.Legal(text)));

    // A slash parts the path unless it is doubled, which is ambiguous at either end of a name.
    private static string PathStep(string name) =>
        name[..Math.Min(name.Length, LongestName)].Trim('/', ' ').Replace("/", "//", StringComparison.Ordinal);

    private sealed record Entry(string Category, XElement Question);
}
