using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Documents.Tests;

/// <summary>Problems with fixed numbers, so that what must be printed can be worked out by hand.</summary>
internal static class Course
{
    // V = √(2 × 9.81 × 20) = 19.81 m/s, and P = 1000 × 9.81 × 0.7 × 20 = 137.3 kW.
    public const string Jet = """
        title: Power of a jet
        tags: [jets]
        given:
          H: 20 m
          Q: 700 L/s
        text: A nozzle passes {{ Q }} under $H = {{ H }}$.
        steps:
          - Jet velocity: V = sqrt(2 * g * H)
          - Water power: P = rho * g * Q * H
            note: The jet leaves at {{ V }}.
        ask:
          V: { unit: m/s }
          P: { unit: kW, marks: 3, tolerance: 5 %, prompt: the power of the jet }
        hints: ['Start from {{ H }}.']
        mistakes:
          - with: V = sqrt(g * H)
            say: The head is $V^2/2g$, with a *two*.
        """;

    public const string Kinds = """
        title: Pumps together
        given:
          H: 100 m
          Hm: 30 m
        tables:
          - caption: Test results
            columns:
              Qt: { heading: Discharge, formula: row * 12 L/s, unit: L/s, step: 1 }
              eta: { heading: Efficiency, values: [45 %, 62 %, 74 %, 70 %] }
        text: Pumps that each give {{ Hm }} must together give {{ H }}.
        steps:
          - Number of pumps: n = ceil(H / Hm)
          - Best discharge: Qb = best(Qt, eta)
        ask:
          n: { count: pumps }
          Qb: { unit: L/s }
          enough:
            prompt: Would three pumps do?
            shuffle: false
            options:
              - { text: 'Yes', when: n <= 3 }
              - { text: 'No', when: n > 3, why: '{{ n }} are needed.' }
          start:
            prompt: Put the steps of starting in order.
            order: [Prime the pump, Start the motor, Open the delivery valve]
          pairs:
            prompt: Match each arrangement with what it adds up.
            match:
              - { item: Series, text: Head, why: The same water passes through each pump. }
              - { item: Parallel, text: Flow }
              - { text: Speed }
        """;

    public const string Ticks = """
        title: Parts of a pump
        text: A centrifugal pump is opened.
        ask:
          turning:
            prompt: Which parts turn?
            multiple: true
            options:
              - { text: Impeller, right: true }
              - { text: Shaft, right: true }
              - { text: Volute }
              - { text: Gland }
              - { text: Strainer }
        """;

    /// <summary>The marks of <see cref="Jet"/>, with keys shown.</summary>
    public static Result Marked(Language language, params string[] typed)
    {
        var marks = Marker.Mark(Solve(Jet), typed, MarkingRules.Default with { Language = language });
        return new([[.. marks.Select(mark => new PartResult(mark, mark.Marks, mark.Part.Marks))]], marks.Sum(mark => mark.Marks), 4, true);
    }

    public static Solution Solve(string yaml, byte[] picture = null)
    {
        var diagnostics = new Diagnostics();
        var source = new ProblemSource(
            "sample", "sample.yaml", yaml, new Dictionary<string, string>(),
            new Dictionary<string, byte[]> { ["a.png"] = picture ?? PdfTests.Png });
        var problem = source.Compile(Conventions.Default, diagnostics);
        diagnostics.ThrowIfErrors();
        return Draw.With(problem, "seed", [], diagnostics);
    }

    public static Handout Handout(params string[] problems) => new("Homework 1", [.. problems.Select(yaml => new Exercise(Solve(yaml)))])
    {
        Course = "Hydraulic machines",
        StudentName = "Zoë Example",
        StudentId = "0042",
    };
}
