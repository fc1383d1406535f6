using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Core.Tests;

/// <summary>Problems from YAML text, solved for chosen givens and marked.</summary>
internal static class Sample
{
    public const string Pelton = """
        title: Power of a Pelton wheel
        tags: [turbines, pelton]
        given:
          H: 30 to 400 m step 5
          Q: 200 to 900 L/s step 10
          u: 10 to 40 m/s step 0.5
          deflection: 160 to 170 deg step 1
          Cv: [0.97, 0.98, 0.99]
        text: |
          A Pelton wheel takes {{ Q }} of water under a net head of {{ H }}. Its buckets move at {{ u }}
          and turn the jet through {{ deflection }}. The nozzle has $C_v$ = {{ Cv }}.
        steps:
          - Jet velocity: V1 = Cv * sqrt(2 * g * H)
          - Bucket outlet angle: phi + deflection = 180 deg
          - Whirl at outlet: Vw2 = (V1 - u) * cos(phi) - u
          - Runner power: P = rho * Q * (V1 + Vw2) * u
          - Hydraulic efficiency: eta_h = 2 * (V1 + Vw2) * u / V1^2
        require:
          - 0.42 < u / V1 < 0.49
        ask:
          V1: { unit: m/s, marks: 1 }
          P: { unit: kW, marks: 3, prompt: the power given to the runner }
          eta_h: { unit: '%', marks: 2 }
        mistakes:
          - with: phi = deflection
            say: The outlet angle is 180° less the angle that the jet turns through.
        """;

    /// <summary>The course's example: V1 = 23.776 m/s, P = 187.05 kW, eta_h = 94.54 %.</summary>
    public static Solution PeltonExample => Load(Pelton).Solve("H=30 m", "Q=700 L/s", "u=10 m/s", "deflection=160 deg", "Cv=0.98");

    public static Problem Load(string yaml, Conventions conventions = null)
    {
        var diagnostics = new Diagnostics();
        var problem = Compile(yaml, diagnostics, conventions);
        diagnostics.ThrowIfErrors();
        return problem;
    }

    public static Problem Compile(string yaml, Diagnostics diagnostics, Conventions conventions = null) =>
        new ProblemSource("sample", "sample.yaml", yaml, new Dictionary<string, string>(), new Dictionary<string, byte[]>())
            .Compile(conventions ?? Conventions.Default, diagnostics);

    public static Problem BuiltIn(string id)
    {
        var diagnostics = new Diagnostics();
        var loaded = Bank.BuiltIn.Find(new SourceText(id, "test"), "", diagnostics)?.Load(Conventions.Default, diagnostics);
        diagnostics.ThrowIfErrors();
        return loaded.Problem;
    }

    /// <summary>A problem whose one part, y, has the given key.</summary>
    public static Solution Keyed(string key, string part) =>
        Load($"given: {{ x: '{key}' }}\ntext: Copy it.\nsteps: [y = x]\nask: {{ y: {{ {part} }} }}").Solve();

    public static Solution Solve(this Problem problem, params string[] settings) =>
        Draw.With(problem, "1", settings.Select(setting => new SourceText(setting, "--set")), new Diagnostics());

    public static double Si(this Solution solution, string name) =>
        solution.Values.Concat(solution.Variant.Givens).Single(value => value.Name == name).Quantity.Value.Si;

    public static ImmutableArray<PartMark> Mark(this Solution solution, params string[] typed) =>
        Marker.Mark(solution, typed, MarkingRules.Default);

    public static void AssertNear(double expected, double actual, double share = 1e-9) =>
        Assert.True(Math.Abs(actual - expected) <= share * Math.Abs(expected),
            FormattableString.Invariant($"Expected {expected}, found {actual}."));
}
