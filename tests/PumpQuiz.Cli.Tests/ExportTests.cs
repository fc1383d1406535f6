using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace PumpQuiz.Cli.Tests;

public class ExportTests
{
    private const string Leak = """
        title: A leak
        given:
          V: 10 to 99 L step 0.1
        text: A gland loses {{ V }} in 1000 s.
        steps:
          - Flow: Q = V / (1000 s)
        ask:
          Q: { unit: m3/s, marks: 1 }
        """;

    [Fact]
    public void A_gradebook_has_the_totals_of_the_last_grading()
    {
        using var course = new Course().Issued();
        Export(course, "moodle").Fails("has not been graded");
        course.Grade($"id,1a,1b\ns1,{course.TankAnswers("s1")}\ns2,{course.TankAnswers("s2", volume: 7)}");

        Export(course, "moodle").Warns("1 student who handed nothing in");

        Assert.Equal([["ID number", "Homework"], ["s1", "4"], ["s2", "1"]], course.Rows("out"));

        Export(course, "moodle", "--out-of", "100").Succeeds();
        Assert.Equal([["ID number", "Homework"], ["s1", "100"], ["s2", "25"]], course.Rows("out"));

        Export(course, "brightspace").Warns("give that with --out-of");
        Assert.Equal(["#s2", "1", "#"], course.Rows("out")[2]);

        course.Run("export", "--to", "moodle", "--out", course.PathTo("out.xlsx")).Warns("imports only CSV");
        using var workbook = ZipFile.OpenRead(course.PathTo("out.xlsx"));
        Assert.NotNull(workbook.GetEntry("xl/workbook.xml"));
    }

    [Fact]
    public void A_download_is_filled_in_and_never_replaced()
    {
        using var course = new Course(students: 1).Issued();
        course.GradeKey();
        var download = course.Write("download.csv", "Last Name,Username,Student ID,HW [Total Pts: 10 Score] |7\nSample,ssample,s1,");

        Export(course, "blackboard", "--into", download).Fails("Choose with --column");
        Assert.False(File.Exists(course.PathTo("out")));
        Export(course, "blackboard", "--into", download, "--column", "HW").Warns("scaled from 4");

        Assert.Equal(["Sample", "ssample", "s1", "10"], course.Rows("out")[1]);
        course.Run("export", "--to", "blackboard", "--into", download, "--out", download).Fails("still needed");
        course.Run("export", "--to", "canvas", "--out", course.PathTo("class/issued.json")).Fails("still needed");
    }

    [Fact]
    public void Moodle_variants_have_the_keys_of_their_own_statements_and_are_the_same_each_time()
    {
        using var course = new Course("problems: [suction]").Issued();

        var questions = Moodle(course, "--variants", "5").Descendants("questiontext").Select(text => text.Value).ToList();

        Assert.Equal(5, questions.Distinct().Count());
        Assert.All(questions, text =>
        {
            var height = Number(text, @"stands ([\d.]+)");
            Assert.DoesNotContain(height, new[] { "s1", "s2", "s3" }.Select(id => course.Given(id, "z")));
            Assert.Equal(-9.81 * height, Number(text, @"NUMERICAL:=([-\d.]+):"), 1e-4);
            Assert.Equal(0.0981 * height, Number(text, @"NUMERICAL:=[-\d.]+:([\d.]+)~[^}]*\} kPa"), 1e-4);
            Assert.Matches(@"[:~]=<strong>.</strong>\slower", text);
            var order = Regex.Matches(text, @"MULTICHOICE:[^=]*=(.)")
                .Select(gap => Regex.Match(text, $@"<strong>{gap.Groups[1]}</strong>\s([A-Z]\w+)"));
            Assert.Equal(["Prime", "Start", "Open"], order.Select(option => option.Groups[1].Value));
        });
        Assert.Equal(questions, Moodle(course, "--variants", "5").Descendants("questiontext").Select(text => text.Value));
    }

    [Fact]
    public void Questions_that_share_a_pool_cannot_give_a_student_one_problem_twice()
    {
        using var course = new Course("problems: [{ tag: sample, count: 2, marks: 4 }]").Issued();

        var categories = Moodle(course, "--variants", "2").Descendants("category").Select(category => category.Value.Split(". ")[1]);

        Assert.Equal(["A tank (4 marks)", "Suction (4 marks)"], categories.Order());
    }

    [Fact]
    public void Figures_and_maths_go_with_the_worked_solution()
    {
        using var course = new Course("problems: [pelton-power]", students: 1).Issued();

        var feedback = Moodle(course, "--variants", "1").Descendants("generalfeedback").Single();

        var figure = feedback.Elements("file").First();
        Assert.Contains($"@@PLUGINFILE@@/{figure.Attribute("name").Value}", feedback.Element("text").Value);
        Assert.Equal("svg", XElement.Load(new MemoryStream(Convert.FromBase64String(figure.Value))).Name.LocalName);
        Assert.Matches(@"overflow-x:auto;contain:inline-size.>\\\[[^<]*\\sqrt[^<]*\\\]</div>", feedback.Element("text").Value);
    }

    [Fact]
    public void A_figure_stores_each_letter_once_and_every_reference_finds_its_outline()
    {
        using var course = new Course("problems: [pelton-power]", students: 1).Issued();

        var file = Moodle(course, "--variants", "1").Descendants("file").First();

        var figure = XElement.Load(new MemoryStream(Convert.FromBase64String(file.Value)));
        List<string> All(string attribute) => [.. figure.Descendants().Attributes(attribute).Select(found => found.Value)];
        Assert.Distinct(figure.Descendants().Where(letter => letter.Attribute("id") is not null).Attributes("d").Select(outline => outline.Value));
        Assert.NotEmpty(All("href"));
        Assert.All(All("href"), reference => Assert.Contains(reference[1..], All("id")));
    }

    [Fact]
    public void A_quiz_is_in_the_language_of_its_assignment_and_a_decimal_comma_gets_a_warning()
    {
        using var course = new Course("language: es\ndecimal: comma\nproblems: [leak]");
        course.Write("bank/leak.yaml", Leak);

        Export(course.Issued(), "canvas-qti", "--variants", "1").Warns("in English 1,5 is not 1.5");

        using var zip = ZipFile.OpenRead(course.PathTo("out"));
        var quiz = XElement.Load(zip.Entries.Single(entry => entry.Name.StartsWith("pumpquiz", StringComparison.Ordinal)).Open()).Value;
        Assert.Matches("(?s)Conserva al menos.*Tolerancia.*Da tu respuesta en mL/s", quiz);
        Assert.DoesNotMatch("Keep at least|Tolerance|Answer:", quiz);
    }

    [Fact]
    public void Canvas_is_asked_for_a_small_flow_in_a_unit_that_keeps_its_digits()
    {
        using var course = new Course("instructions: Find $Q$.\nproblems: [leak]");
        course.Write("bank/leak.yaml", Leak);

        Export(course.Issued(), "canvas-qti").Warns("is asked in mL/s");

        using var zip = ZipFile.OpenRead(course.PathTo("out"));
        var quiz = XElement.Load(zip.Entries.Single(entry => entry.Name.StartsWith("pumpquiz", StringComparison.Ordinal)).Open());
        var items = quiz.Descendants(quiz.Name.Namespace + "item").Select(item => item.ToString()).ToList();
        Assert.Contains(@"Find \(Q\).", XElement.Load(zip.Entries.Single(entry => entry.Name == "assessment_meta.xml").Open()).Value);
        Assert.Equal(30, items.Count);
        Assert.All(items, item =>
        {
            Assert.Equal(0.99 * Number(item, @"loses ([\d.]+)"), Number(item, @">([\d.]+)</vargte"), 1e-4);
            Assert.Equal(1.01 * Number(item, @"loses ([\d.]+)"), Number(item, @">([\d.]+)</varlte"), 1e-4);
        });
    }

    [Theory]
    [InlineData("moodle-xml", "--into", "x.csv")]
    [InlineData("moodle-xml", "--out-of", "100")]
    [InlineData("moodle", "--out-of", "0")]
    [InlineData("moodle", "--out-of", "ten")]
    [InlineData("moodle", "--column", "A")]
    [InlineData("canvas", "--variants", "3")]
    [InlineData("canvas-qti", "--variants", "0")]
    public void An_option_that_cannot_apply_is_a_wrong_call(string to, string option, string value) =>
        Outcome.Of("export", "nowhere", "--to", to, "--out", "x", option, value).Fails(option, status: 2);

    private static Outcome Export(Course course, string to, params string[] more) =>
        course.Run("export", ["--to", to, "--out", course.PathTo("out"), .. more]);

    private static XElement Moodle(Course course, params string[] more)
    {
        Export(course, "moodle-xml", more).Succeeds();
        return XElement.Load(course.PathTo("out"));
    }

    private static double Number(string text, string pattern) =>
        double.Parse(Regex.Match(text, pattern).Groups[1].Value, CultureInfo.InvariantCulture);
}
