using System.Text;
using System.Text.RegularExpressions;

namespace PumpQuiz.Files.Quizzes;

/// <summary>The text of a Moodle "embedded answers" question: HTML with a gap in braces for each answer.</summary>
internal static partial class Cloze
{
    private const int FinestScale = 120;

    // Moodle makes a box as wide as its longest answer, which would give away a round key. This one is as long as any key can be,
    // and earns nothing. Padding the key would not do, since Moodle drops its trailing zeros.
    private const string Widener = "~%0%-1.234567E+99:0";

    public static string Of(QuizVariant variant)
    {
        // Weights must be whole numbers, so marks of 1.5 and 1 go in as 3 and 2.
        var scale = Enumerable.Range(1, FinestScale).FirstOrDefault(
            scale => variant.Parts.All(part => double.IsInteger(Math.Round(MarksOfGap(part) * scale, 5))), FinestScale);
        var parts = variant.Parts.Select((part, index) =>
            $"<div>{QuizXml.PartLetter(index, variant)}{Outside(part.Prompt)}</div>{Gaps(part, scale)}");
        return Outside(variant.Statement.Html) + string.Concat(parts.Select(part => $"<div style=\"margin-bottom:1em\">{part}</div>"));
    }

    private static double MarksOfGap(QuizPart part) => part is MatchQuizPart match ? part.Marks / match.Items.Count : part.Marks;

    private static string Gaps(QuizPart part, int scale)
    {
        var weight = (long)Math.Round(MarksOfGap(part) * scale);
        string Gap(string type, string answers) => $"{{{weight}:{type}:{answers}}}";
        switch (part)
        {
            case NumberQuizPart number:
                var box = Gap("NUMERICAL", $"={Number(number.Key)}:{Number(number.Tolerance)}{Widener}");
                return $"<p>{box} {Outside(QuizXml.Html(number.Unit))}</p>";

            // Buttons and not a drop-down list, which could not show maths.
            case ChoiceQuizPart choice:
                var options = Options(choice.Options.Select(QuizXml.Lettered), choice.Right);
                return $"<div>{Gap(choice.Several ? "MULTIRESPONSE" : "MULTICHOICE_V", options)}</div>";
            default:
                var match = (MatchQuizPart)part;
                var letters = match.Options.Select((_, index) => QuizXml.OptionLetter(index));
                return QuizXml.MatchingLists(
                    match with { Items = [.. match.Items.Select(Outside)], Options = [.. match.Options.Select(Outside)] },
                    item => Gap("MULTICHOICE", Options(letters, [match.Right[item]])));
        }
    }

    private static string Number(double value) => (value + 0.0).ToString("G7", CultureInfo.InvariantCulture);

    private static string Options(IEnumerable<string> options, IReadOnlyList<int> right) =>
        string.Join('~', options.Select((option, index) => (right.Contains(index) ? "=" : "") + Inside(option)));

    // Moodle decodes entities once and then drops the backslash from \} and \#, but not from \~.
    private static string Inside(string html) => new StringBuilder(html)
        .Replace("~", "&#126;").Replace("&", "&amp;").Replace("#", @"\#").Replace("}", @"\}")
        .Append(html.EndsWith('\\') ? " " : "").ToString();

    private static string Outside(string html) => GapOpening().Replace(html, "&#123;");

    [GeneratedRegex(@"\{(?=[0-9]*:[A-Z]|#[0-9])")]
    private static partial Regex GapOpening();
}
