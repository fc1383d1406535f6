using PumpQuiz.Core.Classes;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Documents.Tests.Reports;

public class ClassReportTests
{
    private static readonly Press Press = new();
    private static readonly Solution Jet = Course.Solve(Course.Jet);

    [Fact]
    public void The_report_gives_totals_parts_causes_queries_and_absentees()
    {
        // Of 4 marks they earn 4, 3, 1 and 0. √(9.81 × 20) = 14.0 is the named mistake.
        var report = Report(
            Student("Ana", "19.8", "137"), Student("Ben", "14.0", "137"), Student("Cai", "19.8", "lots"), Student("Dev", "14.0", "12"),
            Student("Eli", "", "") with { HandedIn = false });
        report.Print().AssertSays(
            "Hydraulic machines", "Homework 1", "4 of 5 handed in", "mean is 50 % and their median 50 %",
            "from 19 to 81 %", "A new key changed two marks.",
            "1a V sample 2 0 2 0 0 50 %", "2 1a Named mistake: The head is", "Cai Example Cai 1b lots 137.3 kW There is no number",
            "wrong answers fit a classmate", "Nothing handed in Eli Example Eli.", "For the lecturer only");
        Assert.Empty(report.Print().Warnings);
    }

    [Fact]
    public void A_doubted_key_comes_before_the_totals()
    {
        var text = Report(Student("Ana", "23.8", ""), Student("Ben", "23.8", ""),
            Student("Cai", "23.8", ""), Student("Dev", "19.8", "")).Print().Text();
        Assert.Matches("Checkthiskey1aInsample,3ofthe4studentswhoansweredgave1.2timesthekey.*Totals", text);
    }

    [Fact]
    public void Students_who_miss_a_part_in_one_unexplained_way_are_shown_as_a_possible_route()
    {
        // 23.8 is 1.2 times the key, 19.81.
        var report = Report([.. "ABC".Select(id => Student($"{id}", "23.8", "")), .. "DEFG".Select(id => Student($"{id}", "19.8", ""))]);
        report.Print().AssertSays("Possible routes", "A Example A; B Example B; C Example C");
        Assert.Empty(report.Print().Warnings);
    }

    [Fact]
    public void A_void_part_is_shown_with_its_reason_and_raises_no_doubt()
    {
        static MarkedStudent Voided(MarkedStudent student) => student with
        {
            Problems = [student.Problems[0] with { Parts =
                [student.Problems[0].Parts[0] with { IsVoid = true, Reason = "Misprint" }, student.Problems[0].Parts[1]] }],
        };
        var printout = Report([.. "ABC".Select(id => Voided(Student($"{id}", "23.8", "137")))]).Print();
        printout.AssertSays("1a is void: Misprint");
        Assert.DoesNotContain("Checkthis", printout.Text());
    }

    [Fact]
    public void A_class_in_which_nobody_handed_in_still_has_a_report() =>
        Report(Student("Ana", "", "") with { HandedIn = false }).Print().AssertSays("0 of 1 handed in.", "Nothing handed in Ana Example");

    [Fact]
    public void Names_and_answers_stay_text_in_both_forms()
    {
        const string Hostile = "<b>*x*</b> | {{ title }} $\\frac$";
        var report = Report(Student("Ana", Hostile, "137") with { Name = Hostile },
            Student("Ben", "", "") with { Name = "# <script>", HandedIn = false });
        report.Print().AssertSays("<b>*x*</b> | {{ title }}", "# <script> Ben");
        Assert.Contains("&lt;b&gt;*x*&lt;/b&gt; | {{ title }} $\\frac$", report.ToHtml());
        Assert.DoesNotMatch("<script|<b>", report.ToHtml());
    }

    [Fact]
    public void A_match_is_worded_as_evidence()
    {
        var problems = new[] { "pelton-power", "pump-discharge", "pump-npsh" }
            .Select(id => new ClassDraw(Bank.BuiltIn.Entries.Single(entry => entry.Id == id)
                .Load(Conventions.Default, new Diagnostics()).Problem, "1")).ToList();
        var sheets = Enumerable.Range(0, 8).Select(i => problems.ConvertAll(draw => draw.Next($"s{i}"))).ToList();
        var students = sheets.Select((own, i) => Student($"s{i}",
            [.. own.Zip(sheets[i == 2 ? 5 : i], (mine, used) => (mine, used.Problem.Parts.Select(part => used.KeyText(part)).ToArray()))]));
        Report([.. students]).Print().AssertSays("evidence, not proof", "No mark has been changed", "s2 Example s2 s5 Example s5 1a, 1b");
    }

    private static ClassReport Report(params MarkedStudent[] students) =>
        new(Press, ClassReview.Of(students), "Homework 1", "Hydraulic machines", ["A new key changed two marks."]);

    private static MarkedStudent Student(string id, string velocity, string power) => Student(id, [(Jet, [velocity, power])]);

    private static MarkedStudent Student(string id, List<(Solution Solution, string[] Typed)> sheet)
    {
        var problems =
            sheet.Select((each, i) => new MarkedProblem(each.Solution, [.. Marker.Mark(each.Solution, each.Typed, MarkingRules.Default)
            .Select(mark => new MarkedPart($"{i + 1}{(char)('a' + mark.Part.Index)}", mark, mark.Marks, mark.Part.Marks))])).ToList();
        var parts = problems.SelectMany(problem => problem.Parts).ToList();
        return new MarkedStudent(id, $"{id} Example", problems, parts.Sum(part => part.Marks), parts.Sum(part => part.OutOf));
    }
}
