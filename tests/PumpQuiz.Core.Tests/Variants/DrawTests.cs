using PumpQuiz.Core.Input;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Tests.Variants;

public class DrawTests
{
    // Worked out from the description of Dice with Python's hashlib. Students' sheets depend on these never changing.
    [Theory]
    [InlineData("42", "004217", "pelton-power", "H", 0, 522515)]
    [InlineData("42", "004217", "pelton-power", "H", 1, 132575)]
    [InlineData("secret", "Zoë", "pump-npsh", "pa", 7, 306556)]
    public void The_generator_is_pinned(string seed, string student, string problem, string name, int attempt, long roll) =>
        Assert.Equal(roll, new Dice(seed, student, problem).Roll(name, attempt, 1_000_000));

    [Fact]
    public void Variants_lie_on_the_steps_of_their_ranges_and_meet_the_requirement()
    {
        var problem = Sample.Load(Sample.Pelton);
        var drawn = Enumerable.Range(0, 300).Select(seed => Draw.Fair(problem, $"{seed}")).ToList();

        Assert.All(drawn, solution =>
        {
            Assert.InRange(solution.Si("u") / (solution.Si("Cv") * Math.Sqrt(2 * 9.81 * solution.Si("H"))), 0.42, 0.49);
            Assert.Equal((0, 0), (solution.Si("H") % 5, solution.Si("u") % 0.5));
        });
        Assert.Equal(Enumerable.Range(160, 11),
            drawn.Select(solution => (int)Math.Round(solution.Si("deflection") * 180 / Math.PI)).Distinct().Order());
        Assert.Equal(drawn[7].Variant.Record(), Draw.Fair(Sample.Load(Sample.Pelton), "7").Variant.Record());
    }

    [Fact]
    public void With_no_possible_variant_the_error_names_the_condition_that_fails_most()
    {
        var problem = Sample.Load(Sample.Pelton.Replace("  - 0.42 < u / V1 < 0.49", "  - H > 200 m\n  - u > 10 * V1"));

        var fault = Assert.Single(Assert.Throws<BadInputException>(() => Draw.Fair(problem, "1")).Diagnostics);

        Assert.Contains("u > 10 * V1", fault.Message);
        Assert.Equal(20, fault.Place.Line);
    }

    [Fact]
    public void A_problem_that_would_take_hours_is_refused_at_the_limit_on_work()
    {
        var sum = string.Join(" + ", Enumerable.Repeat("x * y", 90));
        var problem = Sample.Load($$"""
            given: { a: 1 to 9 step 0.01 }
            text: t
            steps: ['{{sum}} + y = a', '{{sum}} + x = 2 * a']
            bounds: { x: 0.001 to 20, y: 0 to 10 }
            require: [x < 0]
            ask: { x: {} }
            """);

        Assert.Contains("sample.yaml: working this problem takes more than the limit",
            Assert.Throws<BadInputException>(() => Draw.Fair(problem, "1")).Message);
    }

    [Fact]
    public void A_set_given_may_leave_its_range_and_a_broken_requirement_is_then_a_warning()
    {
        var diagnostics = new Diagnostics();

        var solution = Draw.With(Sample.Load(Sample.Pelton), "1", [new("H=15 m", "--set"), new("u = 72 km/h", "--set")], diagnostics);

        Assert.Equal((15, 20), (solution.Si("H"), Math.Round(solution.Si("u"), 9)));
        Assert.Equal(Severity.Warning, Assert.Single(diagnostics, found => found.Message.Contains("0.42 < u / V1")).Severity);
    }

    [Theory]
    [InlineData("h=30 m", "Did you mean 'H'?")]
    [InlineData("H=30", "H needs a unit")]
    [InlineData("H=30 kg", "a length")]
    [InlineData("P=30 kW", "not a given")]
    [InlineData("H", "does not set a given")]
    [InlineData("H=-30 m", "V1 has no value")]
    public void A_wrong_setting_is_refused_with_its_cause(string setting, string cause) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(() => Sample.Load(Sample.Pelton).Solve(setting)).Message);

    [Fact]
    public void A_recorded_variant_keeps_its_numbers_under_new_ranges_and_gets_the_corrected_key()
    {
        var record = Sample.PeltonExample.Variant.Record();
        var edited = Sample.Load(Sample.Pelton.Replace("30 to 400 m", "500 to 600 m").Replace("Cv * sqrt", "sqrt"));
        var diagnostics = new Diagnostics();

        var solution = Variant.Restore(edited, record,
            Precision.Restore(edited, Sample.PeltonExample.Variant.Precision.Record(), diagnostics), diagnostics).Solve(diagnostics);

        Sample.AssertNear(Math.Sqrt(2 * 9.81 * 30), solution.Si("V1"));
        Assert.Equal("700 L/s", record["Q"]);
        Assert.Empty(diagnostics);
    }

    [Fact]
    public void A_correction_that_needs_a_given_that_was_never_issued_is_refused()
    {
        var edited = Sample.Load(Sample.Pelton.Replace("given:", "given:\n  k: [0.9, 1]"));
        var diagnostics = new Diagnostics();

        Assert.Null(Variant.Restore(edited, Sample.PeltonExample.Variant.Record(), Precision.Of(edited), diagnostics));
        Assert.Contains("no value for 'k'", Assert.Single(diagnostics).Message);
    }
}
