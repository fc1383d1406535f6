using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Answers;

/// <summary>Where a table keeps its answers: in a column for each part, or in one column beside another that names the part.</summary>
internal sealed class AnswerColumns
{
    private readonly Header header;
    private readonly PartMatcher matcher;
    private readonly OrderedDictionary<PartHeading, int> partColumns = [];
    private readonly Dictionary<PartHeading, int> unitColumns = [];
    private readonly Dictionary<PartHeading, string?> headerUnits;
    private readonly HashSet<int> used = [];
    private readonly int? problem, part, answer, unit;

    public AnswerColumns(Header header, PartMatcher matcher, AnswerOptions options)
    {
        this.header = header;
        this.matcher = matcher;
        foreach (var (label, column) in options.PartColumns)
        {
            var named = matcher.Match(label)?.Part
                ?? throw new BadInputException(Setting.Column.Place, $"there is no part {MessageText.Quote(label)}", matcher.Suggest(label));
            partColumns[named] = header.Named(column)!.Value;
            used.Add(partColumns[named]);
        }

        Quiz = QuizResponses.Find(header, matcher);
        if (Quiz is null)
        {
            MatchHeaders();
        }
        else
        {
            used.UnionWith([.. Quiz.Companions, .. Quiz.Columns.Values]);
            foreach (var (heading, column) in Quiz.Columns)
            {
                partColumns.TryAdd(heading, column);
            }
        }

        headerUnits = partColumns.ToDictionary(entry => entry.Key, entry => HeaderUnits.Differing(header.Row[entry.Value], entry.Key));
        if (partColumns.Count == 0 && HasRowAnAnswer(header))
        {
            problem = header.First(ColumnKind.Problem);
            part = header.First(ColumnKind.Part);
            answer = header.All(ColumnKind.Answer).First();
            unit = header.First(ColumnKind.Unit);
        }
    }

    /// <summary>Null unless the table is a platform's export of a quiz.</summary>
    public QuizResponses? Quiz { get; }

    public bool IsRowAnAnswer => answer is not null;

    public IEnumerable<PartHeading> Covered => IsRowAnAnswer ? matcher.Parts : partColumns.Keys;

    public string Description => answer is { } column
        ? $"a row an answer from {header.Name(column)}"
        : partColumns.All(entry => header.Row[entry.Value] == entry.Key.Label)
            ? $"answers from {MessageText.List(partColumns.Values.Select(header.Name))}"
            : string.Join(", ", partColumns.Select(entry => $"{entry.Key.Label} from {header.Name(entry.Value)}"));

    public IEnumerable<Diagnostic> UnitWarnings => headerUnits.Where(entry => entry.Value is not null).Select(entry => Diagnostic.Warning(
        header.Place, $"the header asks for {entry.Key.Label} in {entry.Value} and the sheet does not; bare numbers follow the header"));

    /// <summary>How much a row looks like the header of an answer file; 0 where it has no place for answers.</summary>
    public static int Score(Header header, PartMatcher matcher, AnswerOptions options)
    {
        var known = header.Kinds.Distinct().Count(kind => kind != ColumnKind.Unknown) + header.Called(options.Table.IdColumn).Count;

        // A bare 2 is question 2 in a header, but in any other row it is an answer.
        var titles = header.Columns.Select(column => header.Row[column]).Where(title => known > 0 || title.Any(char.IsLetter));
        var parts = titles.Select(title => matcher.Match(title)?.Part).OfType<PartHeading>().Distinct().Count()
            + options.PartColumns.Values.Count(column => header.Called(column).Count > 0);
        parts += known > 0 ? QuizResponses.Find(header, matcher)?.Columns.Count ?? 0 : 0;
        var hasAnswers = parts > 0 || HasRowAnAnswer(header) || options.PartColumns.Count > 0;
        return header.Row.FilledCells > 1 && hasAnswers ? 1 + parts + (2 * known) : 0;
    }

    public bool Uses(int column) => used.Contains(column);

    /// <summary>The columns that hold answers or their units.</summary>
    public IEnumerable<int> AnswerCells => IsRowAnAnswer
        ? new[] { problem, part, answer, unit }.OfType<int>()
        : partColumns.Values.Concat(unitColumns.Values).Distinct();

    public bool HasAnswers(Row row) =>
        IsRowAnAnswer ? row[answer].Length > 0 : partColumns.Any(entry => Typed(row, entry.Key, entry.Value).Length > 0);

    /// <summary>The row's answers by label; null, with a report, when the part that it names is unknown.</summary>
    public Dictionary<string, string>? Read(Row row, RowDiagnostics reports)
    {
        if (!IsRowAnAnswer)
        {
            return partColumns.ToDictionary(entry => entry.Key.Label, entry => Typed(row, entry.Key, entry.Value));
        }

        var written = $"{row[problem]} {row[part]}".Trim();
        if ((matcher.Match(row[part]) is { } whole && !row[part].All(char.IsAsciiDigit) ? whole : matcher.Match(written)) is { } match)
        {
            return new() { [match.Part.Label] = HeaderUnits.Join(row[answer], row[unit]) };
        }

        reports.Add(Diagnostic.Warning(
            header.Table.At(row), $"there is no part {MessageText.Quote(written)}, so this row is not graded", matcher.Suggest(written)));
        return null;
    }

    private static bool HasRowAnAnswer(Header header) =>
        header.Kinds.Contains(ColumnKind.Answer) && (header.Kinds.Contains(ColumnKind.Part) || header.Kinds.Contains(ColumnKind.Problem));

    private string Typed(Row row, PartHeading heading, int column)
    {
        var beside = unitColumns.TryGetValue(heading, out var units) ? row[units] : "";
        return HeaderUnits.Join(Quiz?.AnswerTo(heading, row[column]) ?? row[column], beside.Length > 0 ? beside : headerUnits[heading]);
    }

    private void MatchHeaders()
    {
        var headers = header.Columns.Select(column => header.Row[column]).ToHashSet();
        var found = new List<(PartHeading Part, int Column)>();
        foreach (var column in header.Columns.Where(column => !used.Contains(column)))
        {
            var match = HeaderWords.Exactly(header.Row[column]) == ColumnKind.Unknown ? matcher.Match(header.Row[column]) : null;
            if (IsCompanion(header.Row[column], headers)
                || match?.Remainder is "score" or "mark" or "marks" or "points" or "feedback" or "comment" or "comments" or "working")
            {
                used.Add(column);
            }
            else if (match is { Remainder: "unit" or "units" })
            {
                used.Add(unitColumns[match.Value.Part] = column);
            }
            else if (match is { Part: var matched } && !partColumns.ContainsKey(matched))
            {
                found.Add((matched, column));
            }
        }

        foreach (var rivals in found.GroupBy(entry => entry.Part, entry => entry.Column))
        {
            List<int> filled = [.. rivals.Where(header.IsFilled).DefaultIfEmpty(rivals.First())];
            partColumns[rivals.Key] = filled.Skip(1).All(other => header.SameValues(filled[0], other))
                ? filled[0]
                : throw new BadInputException(
                    header.Place,
                    $"{header.NamesWithLetters(filled)} could each be part {rivals.Key.Label}",
                    $"Choose one by its letter, with {Setting.Column}, as in {rivals.Key.Label}={ColumnLetters.Of(filled[0])}.");
            used.UnionWith(rivals);
        }
    }

    // A form in quiz mode adds "<title> [Score]" or "Points - <title>" for each question, in the user's language.
    private static bool IsCompanion(string header, HashSet<string> headers)
    {
        var open = header.EndsWith(']') ? header.LastIndexOf(" [", StringComparison.Ordinal) : -1;
        return (open > 0 && headers.Contains(header[..open].TrimEnd()))
            || (header.Split(" - ", 2) is [var prefix, var title] && !prefix.Any(char.IsDigit) && headers.Contains(title));
    }
}
