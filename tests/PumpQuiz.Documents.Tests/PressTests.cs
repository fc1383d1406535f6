using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;
using PumpQuiz.Documents.Html;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Documents.Tests;

public class PressTests
{
    private static readonly Press Press = new();
    private static readonly Handout Jet = Course.Handout(Course.Jet);

    private static Press WithSheet(string template, string name = "sheet.sbn") =>
        new(new() { Templates = new Dictionary<string, SourceText> { [name] = new(template, "mine/" + name, template, 0) } });

    private static Printout Feedback(bool showsKeys, params string[] typed) =>
        Press.Feedback(Jet, Course.Marked(Language.English, typed) with { ShowsKeys = showsKeys, Notes = ["Handed in late."] });

    [Fact]
    public void A_sheet_says_all_that_a_student_needs()
    {
        var handout = Jet with
        {
            Due = "Friday 17:00 UTC",
            Instructions = new("Show *all* working.", "assignment"),
            HandIn = new("https://example.org/h/SECRET", "ABCD-EFGH"),
            Exercises = [Jet.Exercises[0] with { Labels = ["1a", "1b"], Marks = [2, 6] }],
        };
        Press.Sheet(handout).AssertSays(
            "Hydraulic machines", "Homework 1", "Zoë Example · 0042", "Due Friday 17:00 UTC · 8 marks", "Show all working.",
            "https://example.org and enter ABCD-EFGH", "within 1 %", "at least 3 significant figures", "decimal point, as in 12.5",
            "passes 700 L/s under H = 20 m.", "g = 9.81 m/s²", "ρ = 1000 kg/m³", "1a Find the jet velocity. [2] V = m/s",
            "Find the power of the jet. Tolerance: ±5 %. [6] P = kW", "Page 1 of 1");
    }

    [Fact]
    public void A_sheet_holds_no_answer_and_its_template_can_reach_none()
    {
        Assert.DoesNotMatch(@"19\.8|137", Press.Sheet(Jet).Text());
        Assert.All(["problems[0].parts[0].key", "problems[0].steps", "problems[0].parts[0].reasons"], name =>
            Assert.Contains(
                "is not known here", Assert.Throws<BadInputException>(() => WithSheet($"{{{{ {name} }}}}").Sheet(Jet)).Message));
    }

    [Fact]
    public void A_sheet_sets_out_tables_counts_and_every_kind_of_option() => Press.Sheet(Course.Handout(Course.Kinds)).AssertSays(
        "Test results", "(L/s) 12 24 36 48", "(%) 45 62 74 70", "Give a whole number.", "pumps", "Choose one.", "Yes", "Prime the pump",
        "1 Series", "Speed");

    [Fact]
    public void A_solution_shows_conversions_steps_notes_and_answers() =>
        Press.Solution(Course.Handout(Course.Jet, Course.Kinds)).AssertSays(
            "Q = 700 L/s = 0.7 m3/s", "Water power. The jet leaves at 19.81 m/s.", "1000 × 9.81 × 0.7 × 20", "137.3 kW", "4 pumps",
            "4 are needed.", "1 Series →", "Speed not used");

    [Fact]
    public void The_decimal_comma_and_Letter_paper_reach_every_document()
    {
        var press = new Press(new() { Paper = Paper.Letter, DecimalMark = DecimalMark.Comma });
        press.Sheet(Jet).AssertSays("decimal comma, as in 12,5", "9,81 m/s²");
        Assert.DoesNotMatch(@"\d\.\d", press.Solution(Jet).Text());
        Assert.Equal((612, 792), press.Sheet(Jet).Pages().Select(page => (page.Width, page.Height)).Single());
    }

    [Fact]
    public void Feedback_gives_the_verdict_the_answer_its_reading_and_its_cause() =>
        Feedback(showsKeys: true, "14.01", "137300 W").AssertSays(
            "3 of 4 marks", "Handed in late.", "Not correct 0 / 1", "You typed “14.01”, which was read as 14.01 m/s", "with a two.",
            "The answer is 19.81 m/s", "Correct 3 / 3");

    [Fact]
    public void Feedback_can_keep_the_keys_back() => Assert.DoesNotMatch(@"19\.8|137", Feedback(showsKeys: false, "5", "").Text());

    [Fact]
    public void Names_and_answers_are_printed_as_they_are()
    {
        const string Odd = @"**{{ 1+1 }}** $\x$ <b> | # [a](b)";
        Press.Sheet(Jet with { StudentName = Odd }).AssertSays(Odd + " · 0042");
        Feedback(showsKeys: false, Odd, "").AssertSays($"“{Odd}”", "Cannot be read", "Not answered");
    }

    [Fact]
    public void A_catalogue_lists_its_topics_and_solves_each_problem() =>
        Press.Catalogue("Bank", [new("Jets", [Course.Solve(Course.Jet)]), new("centrifugal-pumps", [Course.Solve(Course.Kinds)])])
            .AssertSays("2 problems", "Jets 2", "Centrifugal pumps 3", "137.3 kW", "4 pumps");

    [Fact]
    public void No_statement_is_parted_from_its_first_part_nor_on_a_sheet_from_any_box()
    {
        var handout = Course.Handout([.. Enumerable.Range(10, 14).Select(i => Course.Kinds
            .Replace("Pumps that each", $"start{i}x {string.Concat(Enumerable.Repeat("padding ", 3 * i))}")
            .Replace("count: pumps", $"count: pumps, prompt: first{i}x").Replace("text: Speed", $"text: last{i}x"))]);
        var catalogue = Press.Catalogue("Bank", [new("All", [.. handout.Exercises.Select(exercise => exercise.Solution)])]);
        foreach (var (printout, word) in new[] { (Press.Sheet(handout), "last"), (Press.Solution(handout), "first"), (catalogue, "first") })
        {
            var pages = printout.Pages();
            Assert.All(Enumerable.Range(10, 14), i => Assert.True(pages.Single(page => page.Says($"start{i}x")).Says($"{word}{i}x")));
        }
    }

    [Fact]
    public void The_sample_template_in_the_manual_makes_a_sheet()
    {
        var sample = Regex.Match(
            File.ReadAllText(Repository.PathTo("docs", "templates.md")), "```scriban\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;
        WithSheet(sample).Sheet(Jet).AssertSays("Zoë Example (0042)", "Find the jet velocity.", "Zoë Example Page 1 of 1");
    }

    [Fact]
    public void A_fault_in_a_lecturers_template_names_their_file()
    {
        var fault = Assert.Throws<BadInputException>(() => WithSheet("# A\n{{ student.nmae }}").Sheet(Jet));
        Assert.Equal("mine/sheet.sbn:2:12: 'nmae' is not known here. Did you mean 'name'?", fault.Message);
        Assert.Contains("Did you mean 'sheet.sbn'?", Assert.Throws<BadInputException>(() => WithSheet("x", "shet.sbn")).Message);
    }

    [Fact]
    public void A_named_font_that_is_no_font_is_refused() =>
        Assert.Contains(
            "font 1 is not", Assert.Throws<BadInputException>(() => new Press(new() { Fonts = [new byte[] { 1, 2, 3 }] })).Message);

    [Fact]
    public void A_template_cannot_make_a_document_without_end() => Assert.Contains(
        "limit of 100,000 lines",
        Assert.Throws<BadInputException>(() => WithSheet("{{ for i in 1..110000; room 1; end }}").Sheet(Jet)).Message);

    [Fact]
    public void A_problems_picture_is_placed_on_paper_and_on_the_web()
    {
        var handout = Course.Handout(Course.Jet + "\nfigures:\n  - { kind: picture, file: a.png, description: Two pixels }");
        Assert.Single(Press.Sheet(handout).Pages()[0].GetImages());
        Assert.Contains("alt=\"Two pixels\"", new ProblemHtml(handout.Exercises[0].Solution).Statement());
    }

    [Fact]
    public void Checking_places_every_fault_in_the_problems_file()
    {
        var diagnostics = new Diagnostics();
        var broken = Course.Jet.Replace("$H =", @"$\Hh =").Replace("{{ V }}.", "{{ V.sii }}.").Replace("Start from", "{{ 1 + }}")
            .Replace("$V^2/2g$", "$V^{2$");
        Press.Check(Course.Solve(broken), diagnostics);
        Assert.Equal([6, 10, 14, 17], diagnostics.Select(found => found.Place.Line).Order());
        Assert.Equal("sample.yaml:6:37", diagnostics.First().Place.ToString());
    }

    [Fact]
    public void A_fault_in_a_problem_keeps_its_place_when_a_sheet_meets_it() => Assert.StartsWith(
        "sample.yaml:6:", Assert.Throws<BadInputException>(
            () => Press.Sheet(Course.Handout(Course.Jet.Replace("{{ Q }}", "{{ Q.x }} {{ Q }}")))).Message);

    [Fact]
    public void Every_problem_in_the_bank_prints_cleanly()
    {
        var diagnostics = new Diagnostics();
        List<Solution> solutions =
            [.. Bank.BuiltIn.LoadAll(Conventions.Default, new()).Select(loaded => Draw.Fair(loaded.Problem, "print"))];
        solutions.ForEach(solution => Press.Check(solution, diagnostics));
        Assert.Empty(diagnostics);
        Assert.Empty(Press.Catalogue("Bank", [new("All", solutions)]).Warnings);
    }

    [Fact]
    public void The_web_gets_each_piece_by_itself()
    {
        var solution = Jet.Exercises[0].Solution;
        var html = new ProblemHtml(solution);
        Assert.DoesNotMatch(
            @"19\.8|137\.3", Regex.Replace(html.Statement() + html.Hints()[0], " (d|transform|viewBox|width|height)=\"[^\"]*\"", ""));
        Assert.Equal("Find the power of the jet.", html.Prompt(solution.Problem.Parts[1]));
        Assert.Equal("<p>Start from 20\u00A0m.</p>", Assert.Single(html.Hints()));
        Assert.Equal([false, true], html.Steps().Select(step => step.Contains("137.3 kW", StringComparison.Ordinal)));

        var kinds = Course.Solve(Course.Kinds);
        Assert.Equal([('A', "Yes"), ('B', "No")], new ProblemHtml(kinds).Options(kinds.Problem.Parts[2]).ToList());
        Assert.Contains("are needed.", new ProblemHtml(kinds).WorkedSolution());
    }
}
