using System.Text.RegularExpressions;
using CsCheck;
using PumpQuiz.Core.Checking;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;
using PumpQuiz.Core.Working;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Core.Tests.Problems;

public class ProblemReaderTests
{
    private static readonly string BrokenFolder = Repository.PathTo("tests", "PumpQuiz.Core.Tests", "Problems", "Broken");

    public static TheoryData<string> BrokenFiles => [.. Directory.GetFiles(BrokenFolder, "*.yaml").Select(Path.GetFileName)];

    /// <summary>Under each faulty line stands a comment with a caret at the fault's column and words of its message.</summary>
    [Theory]
    [MemberData(nameof(BrokenFiles))]
    public void A_broken_problem_gets_each_of_its_faults_once_at_its_place(string file)
    {
        var (yaml, diagnostics) = (File.ReadAllText(Path.Combine(BrokenFolder, file)), new Diagnostics());
        var expected = yaml.Split('\n').Select((line, index) => (Line: index, Match: Regex.Match(line, @"^#\s*(\^) (.*)")))
            .Where(note => note.Match.Success).ToList();

        Assert.Null(Sample.Compile(yaml, diagnostics));
        var found = diagnostics.OrderBy(fault => fault.Place.Line).ToList();
        Assert.True(expected.Count == found.Count, string.Join('\n', found));
        foreach (var ((line, note), fault) in expected.Zip(found))
        {
            Assert.StartsWith($"sample.yaml:{line}:{note.Groups[1].Index + 1}: ", fault.ToString());
            Assert.All(note.Groups[2].Value.Split(" … "), words => Assert.Contains(words, fault.ToString()));
        }
    }

    [Theory]
    [InlineData("problem-format.md")]
    [InlineData("authoring.md")]
    public void Every_problem_in_the_manual_loads_and_passes_check(string page)
    {
        using var folder = new ScratchFolder();
        var blocks = Regex.Matches(File.ReadAllText(Repository.PathTo("docs", page)), "```yaml\n(.*?)```", RegexOptions.Singleline);

        Assert.NotEmpty(blocks);
        foreach (var block in blocks.Select(block => block.Groups[1].Value))
        {
            var diagnostics = new Diagnostics();
            var problem = Bank.At(folder.Write("block.yaml", block)).LoadAll(Conventions.Default, diagnostics);
            diagnostics.ThrowIfErrors();
            Assert.DoesNotContain(ProblemCheck.Run(problem[0].Problem, 50).Diagnostics, found => found.Severity == Severity.Error);
        }
    }

    [Fact]
    public void A_computed_given_is_rounded_before_the_key_uses_it()
    {
        var solution = Sample.Load("""
            given: { a: 1 in, d: { formula: a, unit: m, step: 0.001 } }
            text: '{{ d }}'
            steps: [y = 2 * d]
            ask: { y: { unit: m } }
            """).Solve();

        Assert.Equal("0.025 m", solution.Variant.Givens.Last().ToText());
        Sample.AssertNear(0.05, solution.Si("y"));
    }

    [Fact]
    public void A_linked_choice_keeps_its_row_together_also_when_one_member_is_set()
    {
        var problem = Sample.Load("""
            given:
              liquid: [{ name: water, S: 1 }, { name: oil, S: 0.8 }, { name: brine, S: 1.2 }]
            text: '{{ liquid }} {{ S }}'
            steps: [y = S * rho]
            ask: { y: {} }
            """);

        Assert.Equal(["brine 1.2", "oil 0.8", "water 1"],
            Enumerable.Range(0, 40).Select(seed => Draw.Fair(problem, $"{seed}").Variant.Fill(problem.Text)).Distinct().Order());
        Assert.Equal("oil 0.8", problem.Solve("S=0.8").Variant.Fill(problem.Text));
        Assert.Equal("brine 1.2", problem.Solve("liquid=brine").Variant.Fill(problem.Text));
    }

    [Fact]
    public void Steps_work_over_the_columns_of_a_table()
    {
        var solution = Sample.Load("""
            tables:
              - columns:
                  t: { heading: Hours, values: '6, 12, 6 h' }
                  W: { heading: Load, values: [10 MW, 30.5 MW, 20 MW] }
                  x: { heading: Mark, formula: 10 * row }
            text: t
            steps:
              - E = W * t
              - total = sum(E)
              - at = best(x, W)
              - between = interp(25, x, W)
              - average = mean(W) - W.1
            ask: { total: { unit: MWh } }
            """).Solve();

        Sample.AssertNear(546 * 3.6e9, solution.Si("total"));
        Assert.Equal(20, solution.Si("at"));
        Sample.AssertNear(25.25e6, solution.Si("between"));
        Sample.AssertNear((60.5e6 / 3) - 10e6, solution.Si("average"));
        Assert.Equal(["10.0", "30.5", "20.0"], solution.Variant.Tables.Single().Columns[1].Cells.Select(cell => cell.ToText()));
    }

    [Fact]
    public void A_problem_s_own_g_comes_before_the_assignment_s_and_the_sheet_states_only_what_is_used()
    {
        const string Yaml = "given: { h: 2 m }\ntext: '{{ h }}'\nsteps: [y = g * h]\nask: { y: {} }";
        var assignment = new Conventions(new Quantity(10, Unit.Parse("m/s2")));

        Assert.Equal(20, Sample.Load(Yaml, assignment).Solve().Si("y"));
        Assert.Equal(["g 9.8 m/s²"],
            Sample.Load("g: 9.8 m/s2\n" + Yaml, assignment).Solve().Variant.Unstated.Select(value => $"{value.Name} {value.ToText()}"));
    }

    [Fact]
    public void A_damaged_problem_gives_diagnostics_or_works_and_never_throws()
    {
        string[] insertions = [" ", "\n", "-", ":", "{", "]", "'", "0", "1e308", "x", " to ", "^", "[rpm]", "=", "&a ", "*a", "\t", ".1", "%",
            "sum(", ", ", "- ", "?"];
        var manual = Regex.Matches(File.ReadAllText(Repository.PathTo("docs", "problem-format.md")), "```yaml\n(.*?)```",
            RegexOptions.Singleline)
            .Select(block => "laws:\n  area(d): pi * d^2 / 4\n  rim_speed(D, N): D * N[rpm] / 19 s\n  velocity_head(V): V^2 / g\n  water_power(Q, H): rho * g * Q * H\n" + block.Groups[1].Value);
        var loaded = 0;

        Gen.Select(Gen.OneOf(manual.ToArray()),
            Gen.Select(Gen.Int[0, 9999], Gen.Int[0, 6], Gen.OneOf<string>([.. insertions, "", "", ""])).Array[1, 2]).ForAll(drawn =>
        {
            var yaml = drawn.Item2.Aggregate(drawn.Item1,
                (text, edit) => text.Remove(edit.Item1 % (text.Length - 6), edit.Item2).Insert(edit.Item1 % (text.Length - 6), edit.Item3));
            var diagnostics = new Diagnostics();
            var problem = Sample.Compile(yaml, diagnostics);
            Assert.True(problem is not null || diagnostics.HasErrors, yaml);
            try
            {
                if (problem is not null && Draw.Fair(problem, "1") is var solution)
                {
                    Assert.NotNull(WorkedSolution.Of(solution));
                    Assert.All(solution.Mark([.. problem.Parts.Select(part => solution.KeyText(part))]),
                        mark => Assert.Equal(1, mark.Credit));
                    Assert.Equal(problem.Parts.Length, solution.Mark([.. problem.Parts.Select(_ => "7")]).Length);
                    loaded++;
                }
            }
            catch (BadInputException refusal)
            {
                Assert.Contains("no variant", refusal.Message);
            }
        }, 3000);
        Assert.True(loaded > 100);
    }
}
