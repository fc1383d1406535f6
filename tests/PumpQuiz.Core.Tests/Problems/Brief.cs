using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Core.Tests.Problems;

/// <summary>A problem in one line: its givens, its steps with semicolons between, and the unit that its one part, y, is asked in.</summary>
internal sealed record Brief(string Given, string Steps, string Unit, string More = "")
{
    public string Asked { get; init; } = "y";

    public string Yaml => $"given: {{ {Given} }}\ntext: t\nsteps:\n{string.Concat(Steps.Split("; ").Select(step => $"  - {step}\n"))}"
        + $"ask: {{ {Asked}: {{ {(Unit == "" ? "" : $"unit: '{Unit}'")} }} }}\n{More}";

    public Problem Compile(Diagnostics diagnostics, ProblemRules rules = ProblemRules.Current) =>
        new ProblemSource("sample", "sample.yaml", Yaml, new Dictionary<string, string>(), new Dictionary<string, byte[]>())
            .Compile(Conventions.Default, diagnostics, rules);

    /// <summary>Fails at any diagnostic, warnings included.</summary>
    public Solution Solve()
    {
        var diagnostics = new Diagnostics();
        var problem = Compile(diagnostics);
        Assert.True(!diagnostics.Any(), string.Join('\n', diagnostics));
        return problem.Solve();
    }

    public void AssertKey(double expected)
    {
        var solution = Solve();
        Sample.AssertNear(expected, solution.KeyOf(solution.Problem.Parts[0]).Number, 5e-4);
    }

    public void AssertSays(string words, Severity severity = Severity.Error)
    {
        var diagnostics = new Diagnostics();
        Compile(diagnostics);
        Assert.True(diagnostics.Any(found => found.Severity == severity && found.ToString().Contains(words, StringComparison.Ordinal)),
            $"No {severity} says '{words}':\n{string.Join('\n', diagnostics)}");
    }
}
