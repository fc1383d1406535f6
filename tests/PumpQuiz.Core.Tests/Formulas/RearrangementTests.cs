using CsCheck;

namespace PumpQuiz.Core.Tests.Formulas;

public class RearrangementTests
{
    // Each wraps a value in (0, 1.5) in something that can be undone; the test computes the same thing in C#.
    private static readonly (string Form, Func<double, double> Apply)[] Wrappers =
    [
        ("(# + 0.3)", x => x + 0.3), ("(0.2 + #)", x => 0.2 + x), ("(2 - #)", x => 2 - x), ("(# - 0.01)", x => x - 0.01),
            ("(0.5 * # * 1.2)", x => 0.6 * x),
        ("(# / 1.7)", x => x / 1.7), ("(0.4 / (2 * #))", x => 0.2 / x), ("(3 + -#)", x => 3 - x), ("(#)^2", x => x * x),
            ("(#)^(3/4)", x => Math.Pow(x, 0.75)),
        ("(#)^-0.2", x => Math.Pow(x, -0.2)), ("1.2^(#)", x => Math.Pow(1.2, x)), ("sqrt(#)", Math.Sqrt), ("cbrt(#)", Math.Cbrt),
            ("exp(#)", Math.Exp),
        ("ln(1 + #)", x => Math.Log(1 + x)), ("log10(2 + #)", x => Math.Log10(2 + x)), ("sin(# * 1 rad)", Math.Sin),
            ("cos(# * 1 rad)", Math.Cos),
        ("tan(# * 1 rad)", Math.Tan), ("cot(# * 1 rad)", x => 1 / Math.Tan(x)), ("sec(# * 1 rad)", x => 1 / Math.Cos(x)),
            ("(atan(#) / 1 rad)", Math.Atan),
    ];

    [Fact]
    public void Any_chain_of_operations_on_an_unknown_is_undone() =>
        Gen.Select(Gen.Int[20, 140], Gen.OneOf(Wrappers).Array[1, 5], Gen.Bool).ForAll(drawn =>
        {
            var (x, side, value) = (drawn.Item1 / 100.0, "x", drawn.Item1 / 100.0);
            foreach (var (form, apply) in drawn.Item2.TakeWhile(_ => value is > 0.05 and < 1.5))
            {
                (side, value) = (form.Replace("#", side), apply(value));
            }

            var equation = drawn.Item3 ? $"{side} = y" : $"y = {side}";
            var problem = Sample.Load(
                FormattableString.Invariant($"given: {{ y: {value:R} }}\ntext: t\nsteps: ['{equation}']\nask: {{ x: {{}} }}"));

            Sample.AssertNear(x, problem.Solve().Si("x"), 1e-7);
        }, 500);

    [Fact]
    public void An_unknown_under_a_fractional_power_gets_its_dimension()
    {
        var problem = Sample.Load("""
            given: { omega: 100 rad/s, Q: 0.25 m3/s, K: 0.5 }
            text: t
            steps: [K = omega * sqrt(Q) / (g * H)^(3/4)]
            ask: { H: { unit: m } }
            """);

        Sample.AssertNear(Math.Pow(100, 4.0 / 3) / 9.81, problem.Solve().Si("H"));
    }

    [Fact]
    public void A_value_that_only_satisfies_the_squared_equation_is_no_solution()
    {
        var problem = Sample.Load("given: { y: -2 }\ntext: t\nsteps: [sqrt(x) = y]\nask: { x: {} }");

        Assert.Contains("no x satisfies", Assert.Throws<Input.BadInputException>(() => problem.Solve()).Message);
    }

    [Theory]
    [InlineData("omega = N", "rad/s", 104.71975512)]
    [InlineData("omega = 2 * pi * N[rpm] / 60 s", "rad/s", 104.71975512)]
    [InlineData("omega = N * (1 - 0.5)", "rad/s", 52.35987756)]
    [InlineData("omega[rad/s] = N[rad/s]", "rpm", 104.71975512)]
    [InlineData("omega = pi * D * N[rpm] / 60 s", "m/s", 15.70796327)]
    [InlineData("omega = pi * D * N / 1 rev", "m/s", 15.70796327)]
    public void A_thousand_rpm_is_104_7_radians_a_second(string step, string unit, double si) =>
        Sample.AssertNear(si, Sample.Load(
            $"given: {{ N: 1000 rpm, D: 0.3 m }}\ntext: t\nsteps: ['{step}']\nask: {{ omega: {{ unit: {unit} }} }}").Solve().Si("omega"));

    [Theory]
    [InlineData("y = pi * D * N / 60", "m/s")]
    [InlineData("y = pi * D * N", "m/s")]
    [InlineData("y = 2 * pi * N / 60", "rad/s")]
    [InlineData("y = 2 * pi * N", "rad/s")]
    [InlineData("y = 15 m/s / (pi * D)", "rpm")]
    [InlineData("y = 10 rad/s", "Hz")]
    public void An_equation_that_could_confuse_revolutions_with_radians_does_not_load(string step, string unit) =>
        Assert.Throws<Input.BadInputException>(() =>
            Sample.Load($"given: {{ N: 1000 rpm, D: 0.3 m }}\ntext: t\nsteps: ['{step}']\nask: {{ y: {{ unit: {unit} }} }}"));
}
