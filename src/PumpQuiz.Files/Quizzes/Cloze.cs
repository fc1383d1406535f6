using System.Text;
using System.Text.RegularExpressions;

namespace PumpQuiz.Files.Quizzes;

/// <summary>The text of a Moodle "embedded answers" question: HTML with a gap in braces for each part.</summary>
internal static partial class Cloze
{
    private const int FinestScale = 100;

    public static string Of(QuizVariant variant)
    {
        var text = new StringBuilder(Outside(variant.Statement.Html));
        var scale = Scale(variant);
        foreach (var (index, part) in variant.Parts.Index())
        {
            var weight = (long)Math.Round(part.Marks * scale);
            text.Append("<p>").Append(QuizXml.Letter(index, variant)).Append(Outside(part.Prompt)).Append(part switch
            {
                NumberQuizPart number =>
                    $"<br>{{{weight}:NUMERICAL:={Number(number.Key)}:{Number(number.Tolerance)}}} {Outside(QuizXml.Html(number.Unit))}</p>",

                // A drop-down list could not show maths.
                ChoiceQuizPart choice => $"</p><div>{{{weight}:MULTICHOICE_V:{Options(choice)}}}</div>",
                _ => throw new ArgumentException("Unknown kind of part.", nameof(variant)),
            });
        }

        return text.ToString();
    }

    // Weights must be whole numbers, so marks of 1.5 and 1 go in as 3 and 2.
    private static int Scale(QuizVariant variant) => Enumerable.Range(1, FinestScale)
        .FirstOrDefault(
            scale => variant.Parts.All(part => Math.Abs((part.Marks * scale) - Math.Round(part.Marks * scale)) < 1e-6), FinestScale);

    private static string Number(double value) => (value + 0.0).ToString("G7", CultureInfo.InvariantCulture);

    // Every option starts with its credit, so that one beginning with = or % is not taken for a credit.
    private static string Options(ChoiceQuizPart choice) =>
        string.Join('~', choice.Options.Select((option, index) => (index == choice.Correct ? "=" : "%0%") + Inside(option)));

    // Moodle decodes entities once and then drops the backslash from \} and \#, but not from \~.
    private static string Inside(string html) => new StringBuilder(html)
        .Replace("~", "&#126;").Replace("&", "&amp;").Replace("#", @"\#").Replace("}", @"\}")
        .Append(html.EndsWith('\\') ? " " : "").ToString();

    private static string Outside(string html) => GapOpening().Replace(html, "&#123;");

    [GeneratedRegex(@"\{(?=[0-9]*:[A-Z]|#[0-9])")]
    private static partial Regex GapOpening();
}
