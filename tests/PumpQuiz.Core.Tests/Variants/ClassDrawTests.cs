using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Tests.Variants;

public class ClassDrawTests
{
    private const string Small = "given: { a: 1 to 10 m step 1, b: 1 to 6 m step 1 }\ntext: t\nsteps: [y = a * b]\nask: { y: {} }";

    [Theory]
    [InlineData(60, 1, 1, false)]
    [InlineData(61, 1, 2, true)]
    [InlineData(150, 2, 3, true)]
    public void A_small_space_is_used_up_before_it_is_repeated_evenly(int students, int fewest, int most, bool repeats)
    {
        var draw = new ClassDraw(Sample.Load(Small), "seed");

        var uses = Enumerable.Range(0, students).Select(id => Givens(draw.Next($"{id}"))).CountBy(givens => givens).Select(use => use.Value)
            .ToList();

        Assert.Equal((60, fewest, most, repeats), (uses.Count, uses.Min(), uses.Max(), draw.Repeats));
    }

    [Fact]
    public void Late_joiners_get_numbers_that_nobody_has()
    {
        var problem = Sample.Load(Small);
        var first = new ClassDraw(problem, "seed");
        var issued = Enumerable.Range(0, 50).Select(id => first.Next($"{id}")).ToList();
        var second = new ClassDraw(problem, "seed");
        issued.ForEach(second.Keep);

        var late = Enumerable.Range(50, 10).Select(id => second.Next($"{id}"));

        Assert.Equal(60, issued.Concat(late).Select(Givens).Distinct().Count());
    }

    [Fact]
    public void Classmates_answers_pass_less_often_than_with_independent_draws()
    {
        var problem = Sample.Load(Sample.Pelton);
        var draw = new ClassDraw(problem, "seed");
        static int Passing(List<double> keys) => keys.Sum(mine => keys.Count(theirs => Math.Abs(theirs - mine) <= 0.01 * mine) - 1);

        var spread = Passing([.. Enumerable.Range(0, 100).Select(id => draw.Next($"{id}").Si("P"))]);
        var independent = Passing([.. Enumerable.Range(0, 100).Select(id => Draw.Fair(problem, $"{id}").Si("P"))]);

        Assert.True(spread < independent, $"{spread} against {independent}");
    }

    private static string Givens(Solution solution) => string.Join(' ', solution.Variant.Record().Values);
}
