using PumpQuiz.Core.Classes;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;
using PumpQuiz.Documents.Handouts;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents.Reports;

/// <summary>What the report's template can say.</summary>
internal static class ReportModel
{
    private const int MostCauses = 12;

    // A large class can give thousands. The rest are counted, and marks.xlsx has them all.
    private const int MostListed = 200;
    private const int LongestTyped = 60;

    public static TemplateModel Of(ClassReview review)
    {
        var absent = review.Absent.ToList();
        var queries = review.Queries.ToList();
        var standing = review.Parts.Where(part => !part.Sample.Part.IsVoid).ToList();
        return new()
        {
            ["students"] = review.Size,
            ["handed_in"] = review.Size - absent.Count,
            ["totals"] = review.Distribution is { } distribution ? Of(distribution) : null,
            ["doubts"] = TemplateModel.ListOf(review.Doubts.Select(doubt => Of(doubt, review.Parts[0].Sample.Part.Mark.DecimalMark))),
            ["parts"] = TemplateModel.ListOf(review.Parts.Select(Of)),
            ["parts_chart"] = ReportCharts.Facility(standing),
            ["causes"] = TemplateModel.ListOf(review.Causes.Take(MostCauses).Select(Of)),
            ["routes"] = TemplateModel.ListOf(review.Routes.Select(Of)),
            ["queries"] = TemplateModel.ListOf(queries.Take(MostListed).Select(Query)),
            ["query_count"] = queries.Count,
            ["matches"] = TemplateModel.ListOf(review.Matches.Select(match => Of(match, review))),
            ["absent"] = TemplateModel.ListOf(absent.Take(MostListed).Select(Of)),
            ["absent_count"] = absent.Count,
        };
    }

    private static int Percent(double share) => (int)Math.Round((100 * share) + 1e-9, MidpointRounding.AwayFromZero);

    private static List<Inline> Worded(SourceText text, Solution solution, DecimalMark mark) =>
        InlineReader.RunTogether(new AuthorTextRenderer(solution, mark).Posed(text));

    private static TemplateModel Of(MarkedStudent student) => new() { ["id"] = student.Id, ["name"] = student.Name };

    private static TemplateModel Of(Distribution totals) => new()
    {
        ["mean"] = Percent(totals.Mean),
        ["lower_quartile"] = Percent(totals.LowerQuartile),
        ["median"] = Percent(totals.Median),
        ["upper_quartile"] = Percent(totals.UpperQuartile),
        ["chart"] = ReportCharts.Totals(totals),
    };

    private static TemplateModel Of(KeyDoubt doubt, DecimalMark mark) => new()
    {
        ["label"] = doubt.Label,
        ["problem"] = doubt.Sample.Problem.Id,
        ["agreeing"] = doubt.Agreeing,
        ["answered"] = doubt.Answered,
        ["departure"] = new InlineFragment([new Text(doubt.Departure), .. doubt.Quoted.SelectMany(IEnumerable<Inline> (text, i) =>
            [new Text(i == 0 ? " “" : ", “"), .. Worded(text, doubt.Sample, mark), new Text("”")])]),
    };

    private static TemplateModel Of(PartStatistics statistics)
    {
        var (_, problem, part) = statistics.Sample;
        var facts = new TemplateModel
        {
            ["label"] = statistics.Label,
            ["problem"] = problem.Solution.Problem.Id,
            ["title"] = problem.Solution.Problem.Title,
            ["symbol"] = part.Mark.Part.Symbol is { } symbol ? InlineFragment.OfTex(symbol) : null,
            ["count"] = statistics.Count,
            ["facility"] = Percent(statistics.Facility),
            ["discrimination"] = statistics.Discrimination,
            ["discrimination_text"] = statistics.Discrimination is { } r ? TwoPlaces(r, part.Mark) : "–",
            ["void"] = part.IsVoid,
            ["reason"] = part.IsVoid && !string.IsNullOrWhiteSpace(part.Reason) ? part.Reason : null,
        };
        foreach (var verdict in Enum.GetValues<Verdict>())
        {
            facts[verdict.ToString().ToLowerInvariant()] = statistics.Verdicts.GetValueOrDefault(verdict);
        }

        return facts;
    }

    private static string TwoPlaces(double number, PartMark mark) =>
        (Math.Round(number, 2) + 0.0).ToString("0.00", CultureInfo.InvariantCulture)
        .Replace('-', '−').Replace('.', mark.DecimalMark == DecimalMark.Comma ? ',' : '.');

    private static TemplateModel Of(CommonCause common) => new()
    {
        ["label"] = common.Label,
        ["problem"] = common.Sample.Problem.Solution.Problem.Id,
        ["students"] = common.Students,
        ["named"] = common.Cause.Say is not null,
        ["text"] = FeedbackInlines.Of(common.Cause.SummaryText,
            new AuthorTextRenderer(common.Sample.Problem.Solution, common.Sample.Part.Mark.DecimalMark)),
    };

    private static TemplateModel Of(PossibleRoute route) => new()
    {
        ["label"] = route.Label,
        ["problem"] = route.Responses[0].Problem.Solution.Problem.Id,
        ["count"] = route.Responses.Count,
        ["unexplained"] = route.Unexplained,
        ["relation"] = InlineFragment.OfTex(route.Relation),
        ["students"] = TemplateModel.ListOf(route.Responses.Take(MostListed).Select(response => Of(response.Student))),
    };

    private static TemplateModel Query(Response response)
    {
        var mark = response.Part.Mark;
        var typed = string.Join(' ', mark.Typed.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return new()
        {
            ["student"] = Of(response.Student),
            ["label"] = response.Part.Label,
            ["typed"] = Shortened.To(LongestTyped, typed),
            ["ambiguous"] = mark.OtherConventionIsRight,
            ["read_as"] = mark.Reading.ToText(mark.DecimalMark),
            ["remark"] = Shortened.To(2 * LongestTyped, mark.Remark),
            ["key"] = response.Problem.Solution.KeyText(mark.Part, mark.DecimalMark).Replace(' ', '\u00A0'),
        };
    }

    private static TemplateModel Of(Match match, ClassReview review) => new()
    {
        ["student"] = Of(review[match.Id]),
        ["sources"] = TemplateModel.ListOf(match.AlsoFits.Prepend(match.Fits).Select(id => Of(review[id]))),
        ["parts"] = string.Join(", ", match.Parts),
        ["odds"] = match.Odds,
    };
}
