using PumpQuiz.Core.Checking;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Tests.Checking;

public class ProblemCheckTests
{
    private const string Double = "given: { a: 1 to 100 m step 1 }\ntext: '{{ a }}'\nsteps: [y = 2 * a]\nask: { y: { unit: m } }\n";

    [Theory]
    [InlineData("y: 6 m", 1)]
    [InlineData("z: 2.55 m", 0)]
    public void A_number_that_no_example_tests_gets_a_warning(string answer, int warnings)
    {
        var problem = Sample.Load("given: { a: 1 to 100 m step 1 }\ntext: '{{ a }}'\nsteps: [y = 2 * a, z = 0.425 * y]\n"
            + $"ask: {{ y: {{ unit: m }}, z: {{ unit: m }} }}\nexamples: [{{ given: {{ a: 3 m }}, answers: {{ {answer} }} }}]");

        Assert.Equal(warnings, ProblemCheck.Run(problem, 100).Diagnostics.Count(found => found.Message.Contains("no example tests")));
    }

    [Fact]
    public void The_report_gives_the_accepted_share_the_range_and_the_variety()
    {
        var report = ProblemCheck.Run(Sample.Load(Double + "require: [a > 60 m]\n"
            + "examples: [{ given: { a: 3 m }, answers: { y: 6.05 m }, tolerance: 1 % }]"));

        Assert.Equal((true, 1000, "122 m", "200 m", 40),
            (report.Passed, report.Variants, report.Answers[0].Least.ToText(), report.Answers[0].Most.ToText(), report.Distinct));
        Assert.InRange(report.Accepted, 0.36, 0.44);
        Assert.Empty(report.Diagnostics);
    }

    [Theory]
    [InlineData("examples: [{ given: { a: 3 m }, answers: { y: 6.001 m } }]", Severity.Error,
        "expects y = 6.001 m, and the steps give 6.000000 m")]
    [InlineData("examples: [{ given: { a: 3.2 m }, answers: { y: 6 m } }]", Severity.Error, "expects y = 6 m")]
    [InlineData("examples: [{ given: { a: 3 m }, answers: { y: 6 s } }]", Severity.Error, "expects y = 6 s")]
    [InlineData("examples: [{ answers: { y: 6 m } }]", Severity.Error, "no value for 'a'")]
    [InlineData("examples: [{ given: { a: 3 m }, answers: { y: 6.1 m }, tolerance: 1 % }]", Severity.Error, "expects y = 6.1 m")]
    [InlineData("", Severity.Warning, "has no example")]
    [InlineData("symbols: { y: a }", Severity.Warning, "'a' and 'y' both print as a")]
    [InlineData("require: [a > 200 m]", Severity.Error, "no variant")]
    [InlineData("require: [a > 99 m]", Severity.Warning, "y hardly varies")]
    [InlineData("mistakes: [{ with: y = 2.001 * a, say: So. }]", Severity.Warning, "nearly always marked right")]
    public void A_fault_is_reported(string addition, Severity severity, string message) =>
        Assert.Contains(ProblemCheck.Run(Sample.Load(Double + addition), 100).Diagnostics, found => found.Severity == severity
            && found.Message.Contains(message));

    [Theory]
    [InlineData("y = 2 * a", "y = a - 50.5 m", Severity.Error, "absolute tolerance")]
    [InlineData("y = 2 * a", "{ Twice: y = 2 * a, also: y = a + 1 m }", Severity.Error, "not give the same y")]
    [InlineData("y = 2 * a", "y = 0 * a", Severity.Error, "absolute tolerance")]
    [InlineData("y = 2 * a", "y = sqrt((a - 20 m) * 1 m)", Severity.Warning, "y has no value")]
    [InlineData("y = 2 * a", "y = 2 * a + 0.5 m", Severity.Warning, "leaving 0.5 out earns full marks")]
    [InlineData("y = 2 * a", "y_1 = a, y1 = a, y = y1 + y_1", Severity.Warning, "both print as y₁")]
    [InlineData("{ a: 1", "{ b: 2 m, a: 1", Severity.Warning, "no answer depends on the given 'b'")]
    [InlineData("'{{ a }}'", "Nothing.", Severity.Warning, "does not print it")]
    public void A_fault_in_the_steps_or_givens_is_reported(string sound, string faulty, Severity severity, string message) =>
        Assert.Contains(ProblemCheck.Run(Sample.Load(Double.Replace(sound, faulty)), 100).Diagnostics, found => found.Severity == severity
            && found.ToString().Contains(message));

    [Theory]
    [InlineData("steps: [b = 2 * a, y = C * a]", "leaving C out earns")]
    [InlineData("steps: [b = a - a / 20, y = a - a * a / (20 * b)]", "out of b here")]
    [InlineData("steps: [b = 2 * a, y = a - a / 20]", null)]
    public void A_given_or_a_term_that_can_be_left_out_unnoticed_is_reported(string steps, string message)
    {
        var problem = Sample.Load($"given: {{ a: 10 to 99 m step 1, C: 0.995 }}\ntext: t\n{steps}\nask: {{ b: {{}}, y: {{}} }}");

        var found = ProblemCheck.Run(problem, 100).Diagnostics.Where(each => each.Message.StartsWith("leaving", StringComparison.Ordinal));

        Assert.Equal(message is null ? [] : [true], found.Select(each => each.Message.Contains(message ?? "")));
    }
}
