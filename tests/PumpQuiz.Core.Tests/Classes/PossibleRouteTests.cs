using PumpQuiz.Core.Classes;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Tests.Classes;

public class PossibleRouteTests
{
    private static readonly List<Solution> Sheets = Marked.Issue("""
        given: { a: 2 to 90 m step 0.1, b: 1 to 50 m step 0.1, k: 1.2 to 1.9 step 0.01 }
        text: '{{ a }} {{ b }} {{ k }}'
        steps: [x = k * a, y = sqrt(7 * b * b + 3 m * b)]
        ask: { x: { unit: m }, y: { unit: m } }
        """, 40);

    [Fact]
    public void Answers_that_go_with_a_power_of_an_earlier_one_are_found_across_different_sheets()
    {
        double[] errors = [1.37, 0.71, 1.23, 0.83, 1.49];
        var route = Assert.Single(Review(errors.Length, (sheet, i) => [sheet.Si("x") * errors[i], sheet.Si("y") * Math.Pow(errors[i], 2.5)])
            .Routes);
        Assert.Equal(("1b", @"\text{key} \times \left(\text{their }x/x\right)^{2.5}"), (route.Label, route.Relation));
        Assert.Equal(["s0", "s1", "s2", "s3", "s4"], route.Responses.Select(response => response.Student.Id));
    }

    [Fact]
    public void Answers_with_one_of_the_problems_values_added_are_found() => Assert.Equal(@"\text{key} + a",
        Assert.Single(Review(6, (sheet, _) => [sheet.Si("x"), sheet.Si("y") + sheet.Si("a")]).Routes).Relation);

    [Fact]
    public void Stray_answers_show_no_route()
    {
        var random = new Random(1);
        double Stray() => Math.Pow(2, (2 * random.NextDouble()) - 1);
        var found = Enumerable.Range(0, 20).Sum(_ =>
            Review(18, (sheet, _) => [sheet.Si("x") * Stray(), sheet.Si("y") * Stray()]).Routes.Count);
        Assert.InRange(found, 0, 2);
    }

    /// <summary>The first few students answer in one way, and the rest rightly.</summary>
    private static ClassReview Review(int few, Func<Solution, int, double[]> answers) => ClassReview.Of([.. Sheets.Select((sheet, i) =>
        Marked.Student(i,
            (sheet, i < few ? [.. answers(sheet, i).Select(value => value.ToString("G4", CultureInfo.InvariantCulture))] : sheet.Key())))]);
}
