using CsCheck;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Tests.Solving;

public class RootTests
{
    [Fact]
    public void Both_roots_of_a_quadratic_are_found_however_close() =>
        Gen.Select(Gen.Double[1, 90], Gen.OneOf(0.001, 0.1, 5.0)).ForAll(drawn =>
        {
            var (first, second) = (drawn.Item1, drawn.Item1 + drawn.Item2);
            var roots = Roots.Between(x => (x - first) * (x - second), -5, 100);

            Assert.Equal(2, roots.Count);
            Sample.AssertNear(first, roots[0], 1e-8);
            Sample.AssertNear(second, roots[1], 1e-8);
        });

    [Fact]
    public void A_pole_and_a_jump_are_not_roots()
    {
        Assert.Empty(Roots.Between(x => 1 / (x - 3.3), 0, 10));
        Assert.Empty(Roots.Between(x => x < 3.3 ? -1 : 1, 0, 10));
    }

    [Fact]
    public void A_root_beside_the_edge_of_the_domain_is_found() =>
        Sample.AssertNear(3.3001, Assert.Single(Roots.Between(x => Math.Sqrt(x - 3.3) - 0.01, 0, 100)));

    [Theory]
    [InlineData("-10 to 10", "more than one root")]
    [InlineData("5 to 10", "no root")]
    public void A_search_says_when_there_is_not_exactly_one_root(string bounds, string message)
    {
        var problem = Sample.Load($"given: {{ c: 6 }}\ntext: t\nsteps: [x^2 + x = c]\nbounds: {{ x: {bounds} }}\nask: {{ x: {{}} }}");

        Assert.Contains(message, Assert.Throws<BadInputException>(() => problem.Solve()).Message);
    }

    [Fact]
    public void Two_unknowns_that_each_need_a_search_are_found_together()
    {
        // x = 2 and y = 3 by construction.
        var solution = Sample.Load("""
            given: { a: 35, b: 14 }
            text: t
            steps:
              - y^3 + y * x + x = a
              - z = x * y
              - x^3 + z = b
            bounds: { x: 0.1 to 10, y: 0.1 to 10 }
            ask: { x: {}, y: {} }
            """).Solve();

        Sample.AssertNear(2, solution.Si("x"));
        Sample.AssertNear(3, solution.Si("y"));
    }

    [Fact]
    public void Colebrook_gives_the_friction_factor_of_the_Moody_chart()
    {
        var problem = Sample.Load("""
            given: { Re: 100000, k: 0.001 }
            text: t
            steps: [1 / sqrt(f) = -2 * log10(k / 3.7 + 2.51 / (Re * sqrt(f)))]
            bounds: { f: 0.005 to 0.1 }
            ask: { f: {} }
            """);

        Sample.AssertNear(0.022175, problem.Solve().Si("f"), 1e-4);
    }
}
