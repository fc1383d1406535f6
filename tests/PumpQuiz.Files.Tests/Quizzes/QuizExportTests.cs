using System.IO.Compression;
using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Quizzes;
using PumpQuiz.Files.Tests.Tables;

namespace PumpQuiz.Files.Tests.Quizzes;

public class QuizExportTests
{
    private static readonly QuizImage Rig = new("<svg/>"u8.ToArray(), "svg");
    private static readonly string[] Options = [@"\(\frac{a}{b}\)", "=#1 ~ &lt;b&gt;", "%50% it&#39;s"];

    private static readonly Quiz Sample = new("Pumps <1>/A\u0001", "<p>Work alone.</p>", [new("1. Head", [Variant(-250), Variant(12.5)])]);

    private readonly Diagnostics said = new();

    [Fact]
    public void Moodle_gets_a_category_of_cloze_questions_with_their_figures_and_solutions()
    {
        var questions = Moodle(Sample).Elements("question").ToList();

        Assert.Equal(["category", "cloze", "cloze"], questions.Select(question => (string)question.Attribute("type")));
        Assert.Equal("$course$/top/Pumps <1>//A/1. Head (5.5 marks)", questions[0].Value);
        var file = questions[1].Element("questiontext").Element("text").ElementsAfterSelf("file").Single();
        Assert.Equal("<svg/>"u8, Convert.FromBase64String(file.Value));
        Assert.Contains($"src=\"@@PLUGINFILE@@/{file.Attribute("name").Value}\"", questions[1].Element("questiontext").Value);
        Assert.Equal("<p>So ]]&gt; it is.</p>", questions[1].Element("generalfeedback").Value);
    }

    [Fact]
    public void Gaps_have_whole_weights_and_absolute_tolerances_and_nothing_else_looks_like_a_gap()
    {
        var text = Moodle(Sample).Descendants("questiontext").First().Element("text").Value;

        var gaps = Regex.Matches(text, @"\{(\d*):([A-Z_]+):(.*?)(?<!\\)\}").Select(gap => gap.Groups).ToList();
        Assert.Equal(["3 NUMERICAL", "4 NUMERICAL", "2 NUMERICAL", "2 MULTICHOICE_V"], gaps.Select(gap => $"{gap[1]} {gap[2]}"));
        Assert.Equal(["=-250:2.5", "=3.2E-05:3.2E-07", "=3:0"], gaps[..3].Select(gap => gap[3].Value.Split('~')[0]));

        // The box is as wide as the longest answer, which is one that earns nothing.
        Assert.All(gaps[..3], gap => Assert.Matches("^[^~]+~%0%[^:]{13}:0$", gap[3].Value));
        Assert.DoesNotContain("{#", text);

        // Moodle's own order: split, take the credit, decode entities, drop the backslashes.
        var options =
            Regex.Split(gaps[3][3].Value, @"(?<!\\)~").Select(option => Regex.Match(option, @"^(=?)((?:\\#|[^#])*)$").Groups).ToList();
        Assert.Equal(["", "=", ""], options.Select(option => option[1].Value));
        Assert.Equal(
            Options.Zip("ABC", (option, letter) => $"<strong>{letter}</strong>\u2002{WebUtility.HtmlDecode(option)}"),
            options.Select(
                option => WebUtility.HtmlDecode(WebUtility.HtmlDecode(option[2].Value).Replace(@"\}", "}").Replace(@"\#", "#"))));
    }

    [Fact]
    public void Moodle_gets_its_HTML_as_CDATA_in_which_it_keeps_the_spaces_between_tags() => Assert.All(
        Moodle(Sample).Descendants("text").SelectMany(text => text.Nodes()), node => Assert.IsType<XCData>(node));

    [Fact]
    public void A_large_bank_is_split_into_files_that_a_stock_Moodle_takes_and_each_names_its_category()
    {
        var heavy = Variant(1) with { Solution = new("", [new QuizImage(new byte[300_000], "png")]) };
        var quiz = Sample with { Pools = [new("1. Head", [.. Enumerable.Repeat(heavy, 6)]), new("2. Flow", [heavy])] };

        var files = MoodleXml.Split(quiz, said).ConvertAll(Made.Bytes);

        Assert.All(files, bytes => Assert.InRange(bytes.Length, 1, 2 * 1024 * 1024));
        Assert.Equal(
            ["category cloze cloze cloze cloze", "category cloze cloze category cloze"],
            files.Select(
                bytes => string.Join(' ', XElement.Load(new MemoryStream(bytes)).Elements().Select(one => (string)one.Attribute("type")))));
    }

    [Fact]
    public void The_Canvas_manifest_lists_exactly_the_files_in_the_package()
    {
        var (bytes, manifest, quiz) = Canvas(Sample);
        using var zip = new ZipArchive(new MemoryStream(bytes));
        var files = Named(manifest, "file").Select(file => (string)file.Attribute("href")).ToList();

        Assert.Equal("http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1", manifest.Name.NamespaceName);
        Assert.Equal(zip.Entries.Select(entry => entry.FullName).Order(), files.Append("imsmanifest.xml").Order());
        var settings = XElement.Parse(Made.ZipText(bytes, files[1]));
        Assert.Equal((string)Named(quiz, "assessment").Single().Attribute("ident"), (string)settings.Attribute("identifier"));
        Assert.Equal("5.5", Named(settings, "points_possible").Single().Value);
        Assert.Contains($"src=\"%24IMS-CC-FILEBASE%24/{files[2]}\"", Named(quiz, "mattext").First().Value);
    }

    [Fact]
    public void Canvas_gets_a_group_for_each_part_with_ranges_and_the_right_choice()
    {
        var quiz = Canvas(Sample).Quiz;
        var items = Named(quiz, "item").ToList();

        Assert.Equal(["1.5", "2", "1", "1"], Named(quiz, "points_per_item").Select(points => points.Value));
        Assert.Equal(["-252.5 -247.5", "12.375 12.625", "31.68 32.32", "31.68 32.32", "3 3", "3 3"], items[..6].Select(Range));
        Assert.Matches("Find the force.*answer only this part.*Find the leak.*Give your answer in mL/s", items[2].Value);
        var right = Named(items[6], "varequal").Single().Value;
        Assert.EndsWith(Options[1], Named(items[6], "response_label").Single(label => (string)label.Attribute("ident") == right).Value);
        Assert.All(items, item => Assert.Contains("it is.", Named(item, "itemfeedback").Single().Value));
        Assert.Distinct(items.Select(item => (string)item.Attribute("ident")));
    }

    [Theory]
    [InlineData(0.85, "", "0.8415 0.8585", "Type a plain number")]
    [InlineData(0.123456, "m", "0.1222 0.1247", "in m,")]
    [InlineData(0.0123, "m", "12.177 12.423", "in mm,")]
    [InlineData(2e-5, "Pa·s", "19.8 20.2", "in units of 10<sup>−6</sup> Pa")]
    public void Canvas_is_asked_in_a_unit_that_keeps_its_digits(double key, string unit, string range, string request)
    {
        var variant = Variant(1) with { Parts = [new NumberQuizPart("Find it.", 1, key, key / 100, unit)] };

        var item = Named(Canvas(Sample with { Pools = [new("1", [variant])] }).Quiz, "item").Single();

        Assert.Equal(range, Range(item));
        Assert.Contains(request, item.Value);
    }

    [Fact]
    public void Ticking_and_matching_use_each_platforms_own_kinds()
    {
        QuizPart[] parts =
            [new ChoiceQuizPart("Tick.", 1, ["x", "y", "z"], [0, 2], true), new MatchQuizPart("Match.", 1, ["p", "q"], ["x", "y"], [1, 0])];
        var quiz = Sample with { Pools = [new("1", [Variant(1) with { Parts = parts }])] };

        var cloze = Regex.Replace(Moodle(quiz).Descendants("questiontext").Single().Value, "</?strong>|\u2002", "");
        Assert.Contains("{2:MULTIRESPONSE:=Ax~By~=Cz}", cloze);
        Assert.Contains("<li>p {1:MULTICHOICE:A~=B}</li><li>q {1:MULTICHOICE:=A~B}</li>", cloze);

        var items = Named(Canvas(quiz).Quiz, "item").ToList();
        IEnumerable<char> Right(XElement item) => Named(item, "varequal").Where(test => test.Parent.Name.LocalName != "not")
            .Select(test => Named(item, "response_label").Single(label => (string)label.Attribute("ident") == test.Value).Value[^1]);
        Assert.Equal(["xz", "BA"], items.Select(item => string.Concat(Right(item))));
        Assert.Contains("<li>q [item2]</li>", items[1].Value);
        Assert.Equal(["response_item1", "response_item2"], Named(items[1], "response_lid").Select(list => (string)list.Attribute("ident")));
    }

    private static QuizVariant Variant(double force) => new(
        new($"<p>Not gaps: {{1:NM:=2}} {{#1}}</p><img src=\"{Rig.Source}\" alt=\"Rig\">", [Rig]),
        [
            new NumberQuizPart("Find the force.", 1.5, force, Math.Abs(force) / 100, "N"),
            new NumberQuizPart("Find the leak.", 2, 3.2e-5, 3.2e-7, "m³/s"),
            new NumberQuizPart("How many pumps?", 1, 3, 0, ""),
            new ChoiceQuizPart("Which?", 1, Options, [1], Several: false),
        ],
        new("<p>So ]]&gt; it is.</p>", []));

    private static IEnumerable<XElement> Named(XElement root, string name) =>
        root.Descendants().Where(element => element.Name.LocalName == name);

    private static string Range(XElement item) => $"{Named(item, "vargte").Single().Value} {Named(item, "varlte").Single().Value}";

    private XElement Moodle(Quiz quiz) => XElement.Load(new MemoryStream(Made.Bytes(output => MoodleXml.Write(output, quiz, said))));

    private (byte[] Bytes, XElement Manifest, XElement Quiz) Canvas(Quiz quiz)
    {
        var bytes = Made.Bytes(output => CanvasQti.Write(output, quiz, said));
        var manifest = XElement.Parse(Made.ZipText(bytes, "imsmanifest.xml"));
        var resource = Named(manifest, "resource").Single(entry => (string)entry.Attribute("type") == "imsqti_xmlv1p2");
        return (bytes, manifest, XElement.Parse(Made.ZipText(bytes, (string)Named(resource, "file").Single().Attribute("href"))));
    }
}
