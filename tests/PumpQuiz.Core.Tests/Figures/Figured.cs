using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Core.Tests.Figures;

/// <summary>Problems to try figures on.</summary>
internal static partial class Figured
{
    // The outlet triangle has u = 16, Vw = 12 and Vf = 4 m/s. The figure stands on line 18.
    private const string Sample = """
        given:
          u: 16 m/s
          Vf: 4 m/s
          phi: 45 deg
          hidden: 3 m
          H0: 40 m
        tables:
          - columns:
              Qt: { heading: Discharge, values: '10, 20, 30 L/s' }
        text: '{{ u }}, {{ Vf }}, {{ phi }}, {{ H0 }}'
        steps:
          - Whirl: Vw = u - Vf / tan(phi)
          - Head: H = u * Vw / g
          - Power: P = rho * g * Qt * H0
        ask:
          H: { unit: m }
        figures:
        """;

    private static readonly JsonSerializerOptions Everything = new()
    {
        IncludeFields = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    private static readonly Dictionary<string, byte[]> Pictures = new()
    {
        ["casing.png"] = [0x89, .. "PNG\r\n"u8],
        ["cantilever.png"] = [0x89, .. "PNG\r\n1"u8],
        ["simple.png"] = [0x89, .. "PNG\r\n2"u8],
        ["drawing.png"] = [.. "<svg/>"u8],
    };

    public static List<Problem> InTheManual() =>
    [
        .. YamlBlock().Matches(File.ReadAllText(Repository.PathTo("docs", "figures.md"))).Select(block => Load(block.Groups[1].Value)),
    ];

    public static IEnumerable<Problem> InTheBank() =>
        Bank.BuiltIn.Entries.Select(entry => entry.Load(Conventions.Default, new Diagnostics()).Problem);

    public static Solution Solved(string figure) => Draw.Fair(Load($"{Sample}\n  - {figure}"), "1");

    public static T On<T>(FigurePage page, string figure)
        where T : Diagram
    {
        var solution = Solved(figure);
        return (T)solution.Problem.Figures[0].For(solution, page);
    }

    public static Diagnostics FaultsOf(string figure)
    {
        var diagnostics = new Diagnostics();
        Assert.Null(Compile($"{Sample}\n  - {figure}", diagnostics));
        return diagnostics;
    }

    /// <summary>Every number and label in a diagram.</summary>
    public static string Dump(Diagram diagram) => JsonSerializer.Serialize<object>(diagram, Everything);

    private static Problem Load(string yaml)
    {
        var diagnostics = new Diagnostics();
        var problem = Compile(yaml, diagnostics);
        diagnostics.ThrowIfErrors();
        return problem;
    }

    private static Problem Compile(string yaml, Diagnostics diagnostics) =>
        new ProblemSource("sample", "sample.yaml", yaml, new Dictionary<string, string> { ["area(d)"] = "pi * d^2 / 4" }, Pictures)
            .Compile(Conventions.Default, diagnostics);

    [GeneratedRegex("```yaml\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex YamlBlock();
}
