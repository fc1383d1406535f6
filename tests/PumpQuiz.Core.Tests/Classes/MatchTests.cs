using PumpQuiz.Core.Classes;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Tests.Classes;

public class MatchTests
{
    private const string Wide = "given: { x: 10 to 400 m step 0.01 }\ntext: '{{ x }}'\nsteps: [y = 3 * x]\nask: { y: { unit: m } }";
    private const string Narrow = "given: { x: 10 to 40 m step 10 }\ntext: '{{ x }}'\nsteps: [y = 3 * x]\nask: { y: { unit: m } }";

    // Four parts that are one piece of evidence, since each fixes the others.
    private const string Linked = """
        given: { x: 10 to 40 m step 1 }
        text: '{{ x }}'
        steps: [a = 2 * x, b = 3 * x, c = 5 * x, d = 7 * x]
        ask: { a: { unit: m }, b: { unit: m }, c: { unit: m }, d: { unit: m } }
        """;

    [Theory]
    [InlineData(3)]
    [InlineData(300)]
    public void A_copied_sheet_is_traced_to_its_source_in_a_class_of_any_size(int size)
    {
        var match = Assert.Single(MatchesOf(Sheets(size, Wide, Wide, Wide, Wide), (student, _) => student == 0 ? 2 : student));
        Assert.Equal(("s0", "s2"), (match.Id, match.Fits));
        Assert.Equal(["1a", "2a", "3a", "4a"], match.Parts.ToArray());
        Assert.Contains("A mixed-up sheet would look the same", match.Evidence);
    }

    [Fact]
    public void Only_the_copied_problems_are_listed() => Assert.Equal(
        ["1a", "3a", "4a"], Assert.Single(MatchesOf(Sheets(30, Wide, Wide, Wide, Wide), (student, problem) => student == 0 && problem != 1 ? 2
            : student)).Parts.ToArray());

    [Fact]
    public void Two_students_who_swapped_sheets_are_both_listed() => Assert.Equal(
        [("s0", "s1"), ("s1", "s0")], MatchesOf(Sheets(30, Wide, Wide, Wide), (student, _) => student < 2 ? 1 - student : student)
            .Select(match => (match.Id, match.Fits)).Order());

    [Fact]
    public void Answers_that_fit_different_classmates_list_nobody() =>
        Assert.Empty(MatchesOf(Sheets(30, Wide, Wide, Wide, Wide), (student, problem) => student == 0 ? 1 + problem : student));

    [Fact]
    public void A_fit_that_counts_in_a_small_class_is_chance_in_a_large_one()
    {
        // One key in about 2000 fits each problem so well: 1 in 4 million for the pair, against 9 classmates, or 999 for each of 500
        // students.
        static int Source(int student, int problem) => student == 0 ? 2 : student % 2 == 1 && student > 10 ? student - 1 - problem : student;
        Assert.Single(MatchesOf(Sheets(10, Wide, Wide), Source));
        Assert.Empty(MatchesOf(Sheets(1000, Wide, Wide), Source));
    }

    [Fact]
    public void Parts_that_rise_and_fall_together_count_once()
    {
        // Both problems fit 1 classmate in 31², and there are 29 of them.
        var sheets = Sheets(30, Linked, Linked);
        Assert.All(sheets, problem => Assert.NotEqual(problem[0].Key(), problem[2].Key()));
        Assert.Empty(MatchesOf(sheets, (student, _) => student == 0 ? 2 : student));
    }

    [Fact]
    public void Givens_that_many_students_share_are_no_evidence() =>
        Assert.Empty(MatchesOf(Sheets(40, Narrow, Narrow, Narrow, Narrow), (student, _) => student == 0 ? 2 : student));

    [Fact]
    public void Classmates_with_the_same_sheet_are_all_named()
    {
        var sheets = Sheets(20, Wide, Wide, Wide, Wide);
        sheets.ForEach(problem => problem[7] = problem[2]);
        var match = Assert.Single(MatchesOf(sheets, (student, _) => student == 0 ? 7 : student));
        Assert.Equal(["s2", "s7"], match.AlsoFits.Prepend(match.Fits));
    }

    [Fact]
    public void A_pool_may_put_the_copied_problems_in_other_places_and_the_source_need_not_hand_in()
    {
        var sheets = Array.ConvertAll(["pelton-power", "pump-npsh", "pump-discharge", "pump-min-speed"],
            id => new ClassDraw(Sample.BuiltIn(id), "1") is var draw
                ? Enumerable.Range(0, 2).Select(i => draw.Next($"s{i}")).ToList() : null);
        var copier = Marked.Student(0, sheets.Select(problem => (problem[0], problem[1].Key())));
        var unanswered = sheets[..3].Reverse().Select(problem => (problem[1], Array.Empty<string>()));
        var source = Marked.Student(1, unanswered) with { HandedIn = false };
        var match = Assert.Single(ClassReview.Of([copier, source]).Matches);
        Assert.Equal("123", string.Concat(match.Parts.Select(label => label[0]).Distinct()));
    }

    [Fact]
    public void The_chance_counts_every_way_of_fitting_as_well()
    {
        // One key in 10 fits the first problem, and one in 100 each of the others. As surprising as the first two: any two or all three.
        MatchProbability[] problems = [new(Enumerable.Repeat(1, 10), 1, 100), new([1], 1, 100), new([1], 1, 100)];
        var chance = MatchProbability.ChanceOf(problems[0].SurpriseAt(1) + problems[1].SurpriseAt(1), problems);
        Assert.Equal((2 * 0.1 * 0.01 * 0.99) + (0.01 * 0.01), chance, 12);
    }

    [Theory]
    [InlineData(0.0034, "1 in 200")]
    [InlineData(2.6e-5, "1 in 30,000")]
    [InlineData(1e-12, "1 in a million")]
    public void Odds_never_overstate_the_evidence(double chance, string odds) => Assert.Equal(odds, new Match("a", "b", [], chance).Odds);

    private static List<List<Solution>> Sheets(int size, params string[] problems) =>
        [.. problems.Select((yaml, i) => Marked.Issue(yaml, size, $"seed {i}"))];

    /// <param name="source">Whose key a student types for a problem.</param>
    private static IReadOnlyList<Match> MatchesOf(List<List<Solution>> sheets, Func<int, int, int> source) =>
        ClassReview.Of([.. Enumerable.Range(0, sheets[0].Count)
        .Select(student =>
            Marked.Student(student, sheets.Select((problem, i) => (problem[student], problem[source(student, i)].Key()))))]).Matches;
}
