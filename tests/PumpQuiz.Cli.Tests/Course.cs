using System.Security.Cryptography;
using System.Text.Json.Nodes;
using CsvHelper;
using UglyToad.PdfPig;

namespace PumpQuiz.Cli.Tests;

/// <summary>A lecturer's folder, with problems whose answers a test can work out for itself.</summary>
internal sealed class Course : IDisposable
{
    public const string Tank = """
        title: A tank
        tags: [sample]
        given:
          a: 1.1 to 9.9 m step 0.1
          b: 1.1 to 9.9 m step 0.1
          h: 1.1 to 9.9 m step 0.1
        text: A tank is {{ a }} long, {{ b }} wide and {{ h }} deep.
        steps:
          - Floor area: A = a * b
          - Volume: V = A * h
        ask:
          A: { unit: m2, marks: 1 }
          V: { unit: m3, marks: 3 }

        """;

    public const string Suction = """
        title: Suction
        tags: [sample]
        given:
          z: 1 to 8 m step 0.01
        text: Water stands {{ z }} above its free surface in a closed pipe.
        steps:
          - Gauge pressure: p = -rho * g * z
        ask:
          p: { unit: kPa, marks: 2 }
          side:
            prompt: Against the atmosphere, the pressure is
            options: [{ text: lower, right: true }, { text: higher }, { text: the same }]
          start:
            prompt: Put these in order.
            order: [Prime, Start, Open]

        """;

    private readonly ScratchFolder folder = new();

    public Course(string assignment = "problems: [tank]", int students = 3)
    {
        Write("bank/tank.yaml", Tank);
        Write("bank/suction.yaml", Suction);
        Assign(assignment);
        Enrol([.. Enumerable.Range(1, students).Select(number => $"s{number}")]);
    }

    public string Dir => PathTo("class");

    public string[] Generation => ["generate", PathTo("homework.yaml"), "--roster", PathTo("roster.csv"), "--out", Dir];

    public JsonNode Record => JsonNode.Parse(File.ReadAllText(PathTo("class/issued.json")));

    public string PathTo(string name) => folder.PathTo(name.Split('/'));

    public string Write(string name, string text) => folder.Write(name, text);

    public void Assign(string yaml) => Write("homework.yaml", $"title: Homework\nbanks: [bank]\n{yaml}\n");

    public void Enrol(params string[] ids) =>
        Write("roster.csv", "id,name\n" + string.Concat(ids.Select(id => $"\"{id}\",Sample Student\n")));

    public Outcome Generate(params string[] more) => Outcome.Of([.. Generation, .. more]);

    public Course Issued()
    {
        Generate("--seed", "1").Succeeds();
        return this;
    }

    /// <summary>Runs a command on the class's folder.</summary>
    public Outcome Run(string command, params string[] more) => Outcome.Of([command, Dir, .. more]);

    public Outcome Grade(string answers) => Run("grade", Write("typed.csv", answers), "--json").Succeeds();

    public Outcome GradeKey() => Run("grade", PathTo("class/key.csv"), "--json").Succeeds();

    /// <summary>The number of one of a student's givens in the first question.</summary>
    public double Given(string id, string name) =>
        double.Parse(((string)StudentOf(id)["variants"][0]["givens"][name]).Split(' ')[0], CultureInfo.InvariantCulture);

    public JsonNode StudentOf(string id) => Record["students"].AsArray().Single(student => (string)student["student"]["id"] == id);

    /// <summary>Typed answers to the tank, each a multiple of the true value.</summary>
    public string TankAnswers(string id, double area = 1, double volume = 1) => FormattableString.Invariant(
        $"{area * Given(id, "a") * Given(id, "b"):0.####},{volume * Given(id, "a") * Given(id, "b") * Given(id, "h"):0.####}");

    public List<string[]> Rows(string name)
    {
        using var parser = new CsvParser(new StreamReader(PathTo(name)), CultureInfo.InvariantCulture);
        List<string[]> rows = [];
        while (parser.Read())
        {
            rows.Add(parser.Record);
        }

        return rows;
    }

    public string TextOf(string pdf)
    {
        using var document = PdfDocument.Open(PathTo(pdf));
        return string.Join(' ', document.GetPages().SelectMany(page => page.GetWords()));
    }

    /// <summary>Every file under a folder, with a hash of its bytes.</summary>
    public List<string> Snapshot(string under = "class") =>
    [
        .. Directory.GetFiles(PathTo(under), "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            .Select(path => $"{Path.GetRelativePath(PathTo(under), path)} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path)))}"),
    ];

    public void Dispose() => folder.Dispose();
}
