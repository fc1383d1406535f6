using System.Text.RegularExpressions;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Answers;

/// <summary>The columns of a quiz's responses as Canvas or Moodle exports them. Their headers number the questions in their own way.</summary>
internal sealed partial class QuizResponses
{
    private readonly Dictionary<PartHeading, int> gaps = [];

    private QuizResponses(string platform) => Platform = platform;

    public string Platform { get; }

    public OrderedDictionary<PartHeading, int> Columns { get; } = [];

    /// <summary>The columns of points, question texts and right answers.</summary>
    public List<int> Companions { get; } = [];

    private bool IsMoodle => Platform == "Moodle";

    /// <summary>Null for any other table, and for a quiz whose questions do not line up with the parts.</summary>
    public static QuizResponses? Find(Header header, PartMatcher matcher) => OfCanvas(header, matcher) ?? OfMoodle(header, matcher);

    /// <summary>Moodle writes a dash for no answer, and for the time of an attempt that was never finished.</summary>
    public bool IsUnfinished(string time) => IsMoodle && time == "-";

    public string AnswerTo(PartHeading part, string cell)
    {
        if (gaps.TryGetValue(part, out var gap))
        {
            // "part 1: 500; part 2: 10000". Anything else stays whole, so that it is seen to be unreadable.
            var pieces = Gap().Split(cell);
            cell = pieces is ["", _, ..] ? pieces.ElementAtOrDefault(gap + 1)?.Trim() ?? "" : cell;
        }

        return IsMoodle && cell == "-" ? "" : cell;
    }

    // "501: 1a Mass flow", then a column that is headed by the question's points.
    private static QuizResponses? OfCanvas(Header header, PartMatcher matcher)
    {
        var questions = header.Columns
            .Where(column => CanvasQuestion().IsMatch(header.Row[column]) && Points().IsMatch(header.Row[column + 1])).ToList();
        var named = questions.ConvertAll(column => matcher.Match(CanvasQuestion().Replace(header.Row[column], ""))?.Part);
        var quiz = new QuizResponses("Canvas");
        var inOrder = named.TrueForAll(part => part is null) && questions.Count == matcher.Parts.Count;
        foreach (var (i, column) in questions.Index())
        {
            quiz.Companions.Add(column + 1);
            if ((inOrder ? matcher.Parts[i] : named[i]) is { } part && !quiz.Columns.TryAdd(part, column))
            {
                return null;
            }
        }

        return quiz.Columns.Count > 0 ? quiz : null;
    }

    // "Response 1", "Response 2": one for each part, or one for each question with a gap for each of its parts.
    private static QuizResponses? OfMoodle(Header header, PartMatcher matcher)
    {
        var responses = header.Columns.Where(column => MoodleResponse().IsMatch(header.Row[column])).ToList();
        var inOrder = responses.Index().All(entry => header.Row[entry.Item].EndsWith($" {entry.Index + 1}", StringComparison.Ordinal));
        var byPart = responses.Count == matcher.Parts.Count;
        var questions = matcher.Parts.GroupBy(part => byPart ? part.Label : string.Concat(part.Label.TakeWhile(char.IsAsciiDigit))).ToList();
        if (responses.Count == 0 || !inOrder || questions.Count != responses.Count)
        {
            return null;
        }

        var quiz = new QuizResponses("Moodle");
        foreach (var (question, column) in questions.Zip(responses))
        {
            foreach (var (gap, part) in question.Index())
            {
                quiz.Columns[part] = column;
                quiz.gaps[part] = gap;
            }
        }

        // Without gaps, one cell cannot answer several parts.
        var answers = header.Body.SelectMany(row => questions.Zip(responses).Where(pair => pair.First.Count() > 1).Select(pair => row[pair.Second]));
        quiz.Companions.AddRange(header.Columns.Where(column => MoodleCompanion().IsMatch(header.Row[column])));
        return answers.Take(Header.RowsSearched).All(cell => cell is "" or "-" || Gap().IsMatch(cell)) ? quiz : null;
    }

    [GeneratedRegex(@"^[0-9]+: ")]
    private static partial Regex CanvasQuestion();

    [GeneratedRegex(@"^[0-9]+([.,][0-9]+)?$")]
    private static partial Regex Points();

    [GeneratedRegex(@"^(Response|Antwort|Réponse|Respuesta|Resposta|Risposta|Antwoord|Odpowiedź|Ответ|解答) [0-9]+$", RegexOptions.IgnoreCase)]
    private static partial Regex MoodleResponse();

    [GeneratedRegex(@"^(Question|Right answer|Frage|Richtige Antwort|Réponse correcte|Pregunta|Respuesta correcta) [0-9]+$|^\p{L}+/[0-9.,]+$")]
    private static partial Regex MoodleCompanion();

    [GeneratedRegex(@"(?:^|; )\p{L}+ [0-9]+ ?:")]
    private static partial Regex Gap();
}
