using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Tests.Problems;

/// <summary>The keys here are those that version 0.1.0 prints.</summary>
public class ReleasedRulesTests
{
    internal static readonly Brief HumpedCurve = new("H: 41 m", "y = interp(H, Ht, Qt)", "L/s",
        "tables: [{ columns: { Qt: { values: '0, 2, 4, 6 L/s' }, Ht: { values: '40, 42, 38, 30 m' } } }]");

    [Theory]
    [InlineData("F: 320 N, a: 35 deg", "y = F * cos(a[deg])", "N", -289.18)]
    [InlineData("x: 0.75", "y[deg] = atan(x)", "deg", 0.6435)]
    [InlineData("T: 430 lbf ft, w: 77 rad/s", "y = T * w / 550", "hp", 0.10945)]
    [InlineData("p: 40 psig, T: 315 K, R: 287 J/(kg K)", "p = y * R * T", "kg/m3", 3.0506)]
    [InlineData("f: 50 Hz", "y = f", "rad/s", 50)]
    public void A_wrong_key_that_was_issued_stands_with_a_warning(string given, string steps, string unit, double key)
    {
        var diagnostics = new Diagnostics();
        var solution = new Brief(given, steps, unit).Compile(diagnostics, ProblemRules.Released).Solve();

        Sample.AssertNear(key, solution.KeyOf(solution.Problem.Parts[0]).Number, 1e-4);
        Assert.Equal(Severity.Warning, Assert.Single(diagnostics).Severity);
        Assert.Contains("issued with a key that may be wrong", diagnostics.Single().Message);
    }

    [Fact]
    public void The_first_of_two_answers_in_a_table_stands_with_a_warning()
    {
        var diagnostics = new Diagnostics();
        var solution = HumpedCurve.Compile([], ProblemRules.Released).Solve().Variant.Solve(diagnostics);

        Sample.AssertNear(0.001, solution.Si("y"));
        Assert.Contains("two values of y", Assert.Single(diagnostics).Message);
    }

    [Fact]
    public void Pressures_that_were_printed_as_psi_are_restored_and_marked_as_psi()
    {
        var diagnostics = new Diagnostics();
        var problem = new Brief("p: 20 to 60 psig step 1, pa: 14.7 psia", "y = p + pa", "psia").Compile(diagnostics, ProblemRules.Released);
        var precision = Precision.Restore(problem, new Dictionary<string, string> { ["y"] = "0.5 psi" }, diagnostics);
        var variant = Variant.Restore(problem, new Dictionary<string, string> { ["p"] = "54 psi", ["pa"] = "14.7 psi" }, precision,
            diagnostics);

        Assert.Equal("68.70 psi", variant.Solve(diagnostics).KeyText(problem.Parts[0]));
        Assert.Equal(Verdict.Correct, variant.Solve(diagnostics).Mark("68.7 psig")[0].Verdict);
        Assert.Empty(diagnostics);
    }

    [Fact]
    public void A_problem_s_own_law_or_name_still_wins_over_a_function_or_a_unit_that_came_later()
    {
        new Brief("x: 1", "y = sinh(x)", "", "laws: { sinh(x): 2 * x }").AssertKey(2);
        new Brief("H: 4 m", "y = 10 m/H", "").AssertKey(2.5);
        new Brief("H1: 4 m", "y = 10 m/H1", "").AssertKey(2.5);
        new Brief("Rs: 4 ohm", "y = 10 V/Rs", "A").AssertKey(2.5);
    }
}
