using PumpQuiz.Core.Classes;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Tests.Classes;

public class ClassReviewTests
{
    private const string Tank = """
        given: { H: 3 to 90 m step 0.1 }
        text: A tank is {{ H }} deep.
        steps: [{ Jet: V = sqrt(2 * g * H) }]
        ask: { V: { unit: m/s } }
        """;

    // The keys are 1200, 30 and 50.
    private static readonly Solution Three = Sample.Load("""
        given: { x: 1200 mm, y: 30 m, z: 50 m }
        text: Copy them.
        steps: [a = x, b = y, c = z]
        ask: { a: { unit: mm }, b: { unit: m }, c: { unit: m, marks: 2 } }
        """).Solve();

    // Totals of 4, 3, 3, 0 and 1, out of 4.
    private static readonly List<MarkedStudent> Five = Sitting(["1200", "30", "50"], ["1200", "7", "50"],
        ["7", "30", "50"], ["7", "", "?"], ["7", "30", "7"]);

    [Fact]
    public void The_distribution_leaves_out_those_who_handed_nothing_in()
    {
        var review = ClassReview.Of([.. Five, Marked.Student(9, (Three, [])) with { HandedIn = false }]);
        var totals = review.Distribution;
        Assert.Equal((5, 0.55, 0.25, 0.75, 0.75),
            (totals.Count, Math.Round(totals.Mean, 9), totals.LowerQuartile, totals.Median, totals.UpperQuartile));
        Assert.Equal([1, 0, 1, 0, 0, 0, 0, 2, 0, 1], totals.Tenths.ToArray());
        Assert.Equal(["s9"], review.Absent.Select(student => student.Id));
    }

    [Fact]
    public void Discrimination_is_the_correlation_with_the_rest_of_the_sheet()
    {
        // Part a earns 1, 1, 0, 0, 0 and the rest 3, 2, 3, 0, 1: r = 1.4 / √(1.2 × 6.8).
        var parts = ClassReview.Of(Five).Parts;
        Assert.Equal([0.4, 0.6, 0.6], parts.Select(part => Math.Round(part.Facility, 9)));
        Assert.Equal(0.4901, parts[0].Discrimination.Value, 4);
        Assert.Equal((3, 1, 1),
            (parts[2].Verdicts[Verdict.Correct], parts[2].Verdicts[Verdict.Wrong], parts[2].Verdicts[Verdict.Unreadable]));
    }

    [Fact]
    public void A_part_that_everyone_earns_has_no_discrimination() =>
        Assert.Null(ClassReview.Of(Sitting(["1200", "30"], ["1200"], ["1200", "30"], ["1200"], ["1200"])).Parts[0].Discrimination);

    [Fact]
    public void Unreadable_and_ambiguous_answers_are_listed_until_they_are_overridden()
    {
        var students = Sitting(["1.200 mm", "30", "50"], ["1200", "thirty-ish", "50"], ["1200", "30", "?"]);
        students[2] = students[2].Changing(part => part with { IsOverridden = true });
        Assert.Equal([("s0", "1a"), ("s1", "1b")], ClassReview.Of(students).Queries.Select(query => (query.Student.Id, query.Part.Label)));
    }

    [Fact]
    public void A_slip_counts_once_for_a_student_however_many_parts_it_spoils()
    {
        var solution = Sample.Load("""
            given: { d: 70 mm, L: 3 m }
            text: A pipe.
            steps: [{ Girth: c = pi * d }, { Volume: v = pi * d^2 * L / 4 }]
            ask: { c: { unit: m }, v: { unit: m3 } }
            """).Solve();
        var cause =
            Assert.Single(ClassReview.Of([.. Enumerable.Range(0, 2).Select(i => Marked.Student(i, (solution, ["219.9", "11545"])))]).Causes);
        Assert.Equal(("1a", 2, CauseKind.UnitNotConverted), (cause.Label, cause.Students, cause.Cause.Kind));
    }

    [Theory]
    [InlineData(1.17, 0, 7, "7 of the 10 students who answered it gave 1.17 times the key")]
    [InlineData(0.70711, 0, 6, "6 of the 10 students who answered it fit one cause: left out the 2 in the step “Jet”, which finds V")]
    [InlineData(1, -3, 9, "9 of the 10 students who answered it gave 3 m/s less than the key")]
    public void A_key_is_doubted_where_most_of_the_class_departs_from_it_alike(double ratio, double offset, int students, string ending) =>
        Assert.EndsWith(ending, Assert.Single(Departing(i => i < students ? (ratio, offset) : (1, 0)).Doubts).Message);

    [Fact]
    public void Half_of_a_class_is_not_most() => Assert.Empty(Departing(i => (i < 5 ? 1.17 : 1, 0)).Doubts);

    [Fact]
    public void Scattered_errors_raise_a_doubt_only_where_nearly_everyone_fails()
    {
        Assert.Empty(Departing(i => (i < 8 ? 1.13 + (0.37 * i) : 1, 0)).Doubts);
        Assert.Contains("in no one way", Assert.Single(Departing(i => (1.13 + (0.37 * i), 0)).Doubts).Message);
    }

    [Fact]
    public void A_common_wrong_option_is_found_under_whatever_letter_it_has()
    {
        var sheets = Marked.Issue(
            "text: Which?\nask: { q: { options: [{ text: Head, right: true }, { text: Speed }, { text: Flow }, { text: Power }] } }", 8);
        var letters = sheets.ConvertAll(sheet =>
            $"{sheet.Variant.OptionsOf(sheet.Problem.Parts[0]).Single(option => option.Option.Text.Value == "Flow").Letter}");
        var review = ClassReview.Of([.. sheets.Select((sheet, i) => Marked.Student(i, (sheet, i < 6 ? [letters[i]] : sheet.Key())))]);
        Assert.True(letters.Take(6).Distinct().Count() > 2);
        Assert.EndsWith("6 of the 8 students who answered it chose “Flow”", Assert.Single(review.Doubts).Message);
    }

    [Fact]
    public void Each_problem_of_a_pool_has_its_own_statistics()
    {
        var (pelton, npsh) = (Draw.Fair(Sample.BuiltIn("pelton-power"), "1"), Draw.Fair(Sample.BuiltIn("pump-npsh"), "1"));
        var parts =
            ClassReview.Of([Marked.Student(0, (pelton, pelton.Key())), Marked.Student(1, (npsh, [])), Marked.Student(2, (pelton, []))]).Parts;
        Assert.Equal([(2, 0.5), (1, 0)], parts.Where(part => part.Label == "1a").Select(part => (part.Count, part.Facility)));
    }

    private static List<MarkedStudent> Sitting(params string[][] typed) =>
        [.. typed.Select((answers, i) => Marked.Student(i, (Three, answers)))];

    private static ClassReview Departing(Func<int, (double Ratio, double Offset)> departure) =>
        ClassReview.Of([.. Marked.Issue(Tank, 10).Select((sheet, i) =>
        Marked.Student(i,
            (sheet, [FormattableString.Invariant($"{(Math.Sqrt(19.62 * sheet.Si("H")) * departure(i).Ratio) + departure(i).Offset:G6}")])))]);
}
