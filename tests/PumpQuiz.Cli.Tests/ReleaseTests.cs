using System.Text.Json.Nodes;

namespace PumpQuiz.Cli.Tests;

/// <summary>Every later version must open what a released one wrote, and mark it alike. Never write these files again.</summary>
public class ReleaseTests
{
    [Fact]
    public void The_record_of_version_0_1_grades_its_answers_alike()
    {
        using var course = Reopened("0.1");

        var students = course.Grade(Released("0.1", "answers.csv")).Json["students"].AsArray();

        // Out of 23: all right; a wrong jet velocity carried at half credit; a day late, with 2 of 3 given for an unreadable part;
        // extended, with three blanks beside the void part and one wrong choice; nothing handed in.
        Assert.Equal([23, 19.5, 20, 18, 0], students.Select(student => (double)student["marks"]));
        Assert.Equal(["wrong", "carried", "carried"], students[1]["parts"].AsObject().Take(3).Select(part => (string)part.Value["verdict"]));
    }

    [Fact]
    public void The_key_of_version_0_1_still_earns_full_marks_but_for_the_override()
    {
        using var course = Reopened("0.1");

        var students = course.Grade(Released("0.1", "key.csv")).Json["students"].AsArray();

        Assert.Equal([23, 23, 22, 23, 23], students.Select(student => (double)student["marks"]));
    }

    [Fact]
    public void No_mark_of_version_0_1_falls_until_the_lecturer_accepts_it()
    {
        using var course = Reopened("0.1");

        // Version 0.1 dropped the (pi) and found the key, and could not read TeX.
        var answers = course.Write("typed.csv", "id,1a\n004217,40.43(pi)\n004218,7.6580 \\times 10^{1}");
        var held = course.Run("grade", answers, "--json").Warns("1 now earn more, and 1 would earn less but keep their marks");
        var changes = course.Rows("class/marking-changes.csv");
        course.Run("grade", answers, "--accept-lower-marks").Succeeds();
        var accepted = course.Run("grade", answers, "--json").Succeeds();

        double Share(Outcome graded, string id) => (double)graded.Student(id)["parts"]["1a"]["marks"] / (double)graded.Student(id)["parts"]["1a"]["outOf"];
        Assert.Equal([1, 1, 0, 1], [Share(held, "004217"), Share(held, "004218"), Share(accepted, "004217"), Share(accepted, "004218")]);
        Assert.Equal(["id", "004217", "004218"], changes.Select(row => row[0]));
        Assert.False(File.Exists(course.PathTo("class/marking-changes.csv")));
    }

    [Fact]
    public void A_seed_draws_what_it_drew_in_version_0_1()
    {
        using var course = new Course();
        static IEnumerable<string> Draws(JsonNode record) =>
            record["students"].AsArray().Select(student => student["variants"].ToJsonString());

        Outcome.Of(["generate", PathTo("0.1", "homework.yaml"), "--roster", PathTo("0.1", "roster.csv"), "--out", course.Dir, "--seed",
            "2026"])
            .Succeeds();

        Assert.Equal(Draws(JsonNode.Parse(Released("0.1", "issued.json"))), Draws(course.Record));
    }

    [Fact]
    public void The_record_and_scans_of_version_0_2_grade_alike()
    {
        using var course = Reopened("0.2");
        foreach (var file in Directory.GetFiles(PathTo("0.2", "returned"), "*", SearchOption.AllDirectories))
        {
            var target = Path.Combine(course.Dir, "returned", Path.GetRelativePath(PathTo("0.2", "returned"), file));
            Directory.CreateDirectory(Path.GetDirectoryName(target));
            File.Copy(file, target);
        }

        var graded = course.Grade(Released("0.2", "answers.csv")).Warns("'s4' has been dropped");

        // Out of 4: right but late; on time for section B; 2 given for a wrong volume; and a scan that waits for review.
        Assert.Equal([(2, 4), (4, 4), (3, 4), (0, 0)], [graded.MarksOf("s1"), graded.MarksOf("s2"), graded.MarksOf("s3"), graded.MarksOf("s5")]);
        Assert.True((bool)graded.Student("s5")["waiting"]);
        Assert.Contains("Calcula lo siguiente: floor area", course.TextOf("class/feedback/s1.pdf"));
        Assert.Contains("con un retraso", course.TextOf("class/feedback/s1.pdf"));
    }

    private static Course Reopened(string version)
    {
        var course = new Course();
        course.Write("class/issued.json", Released(version, "issued.json"));
        return course;
    }

    private static string Released(string version, string name) => File.ReadAllText(PathTo(version, name));

    private static string PathTo(string version, string name) => Repository.PathTo("tests", "PumpQuiz.Cli.Tests", "Releases", version, name);
}
