using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Tests.Problems;
using PumpQuiz.Core.Working;

namespace PumpQuiz.Core.Tests.Solving;

public class NetworkTests
{
    private const string Nodes = "q + AB + AC = Q; BD = AB - 50 L/s - BC; CD = AC + BC - 100 L/s; ";

    private static readonly string[] Loops =
    [
        "loss(200, AB) + loss(500, BC) = loss(300, AC)", "loss(300, AC) + loss(250, CD) = loss(900, q)",
        "loss(500, BC) + loss(250, CD) = loss(350, BD)",
    ];

    /// <summary>Six pipes join four nodes. The flows are from the Hardy Cross method, run separately.</summary>
    [Theory]
    [InlineData(0, 1, 2)]
    [InlineData(2, 0, 1)]
    [InlineData(1, 2, 0)]
    public void Three_loops_are_solved_in_any_order(int first, int second, int third)
    {
        var solution = Network(Loops[first], Loops[second], Loops[third]).Solve();

        Sample.AssertNear(0.12532732, solution.Si("AB"), 1e-6);
        Sample.AssertNear(0.1088155, solution.Si("AC"), 1e-6);
        Sample.AssertNear(0.065857175, solution.Si("q"), 1e-6);
        Sample.AssertNear(0.028665528, solution.Si("BC"), 1e-6);
        Assert.Equal(Verdict.Correct, solution.Mark("65.9")[0].Verdict);
        Assert.Equal(Verdict.Wrong, solution.Mark("100")[0].Verdict);
        Assert.NotNull(WorkedSolution.Of(solution));
    }

    [Fact]
    public void An_equation_may_settle_an_unknown_that_was_not_the_last_to_be_named() => new Brief("a: 6",
        "s = x + z + y; x * z = 2; z - x = 1; s = a", "", "bounds: { x: 0 to 9, z: 0 to 9, y: 0 to 9 }").AssertKey(3);

    [Theory]
    [InlineData("-9 to 9", "more than one solution")]
    [InlineData("4 to 9", "no solution")]
    public void Equations_with_several_solutions_or_none_are_not_issued(string bounds, string words)
    {
        var brief = new Brief("a: 14", "x^2 + z^2 + y^2 = a; z = 2 * x; y = 3 * x", "",
            $"bounds: {{ x: {bounds}, z: {bounds}, y: {bounds} }}");

        Assert.Contains(words, Assert.Throws<BadInputException>(brief.Solve).Message);
    }

    private static Brief Network(params string[] loops) => new("Q: 300 L/s", Nodes + string.Join("; ", loops), "L/s", """
        laws:
          loss(k, Q): k * Q * abs(Q)
        bounds: { AB: 0 to 300 L/s, AC: 0 to 300 L/s, BC: -300 to 300 L/s }
        """)
    { Asked = "q" };
}
