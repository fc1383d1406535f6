using System.Text.Json.Nodes;

namespace PumpQuiz.Cli.Tests;

public class StarterTests
{
    [Fact]
    public void The_demo_shows_every_verdict_a_cause_and_the_copied_sheet_and_can_run_twice()
    {
        using var course = new Course();
        var (demo, sample) = (course.PathTo("demo"), course.PathTo("demo/sample-class"));
        Outcome.Of("demo", demo).Succeeds();
        var marks = course.Rows("demo/sample-class/marks.csv");

        var again = Outcome.Of("demo", demo).Succeeds();

        Assert.DoesNotContain("warning", again.Error, StringComparison.Ordinal);
        Assert.Equal(marks, course.Rows("demo/sample-class/marks.csv"));
        var graded = Outcome.Of("grade", sample, Path.Combine(sample, "sample-answers.csv"), "--json").Succeeds().Json;
        var parts = graded["students"].AsArray().SelectMany(student => student["parts"].AsObject(), (_, part) => part.Value).ToList();
        Assert.Equal(
            ["blank", "carried", "correct", "unreadable", "wrong"], parts.Select(part => (string)part["verdict"]).Distinct().Order());
        Assert.Contains(parts, part => part["cause"] is not null);
        Assert.Equal([("1006", "1001")], graded["matches"].AsArray().Select(match => ((string)match["id"], (string)match["fits"])));
    }

    [Fact]
    public void Init_never_overwrites()
    {
        using var course = new Course();
        var roster = course.Write("mine/roster.csv", "id,name\n7,Mine\n");

        var outcome = Outcome.Of("init", course.PathTo("mine")).Succeeds();

        Assert.Equal("id,name\n7,Mine\n", File.ReadAllText(roster));
        Assert.Contains("Left as they are: roster.csv.", outcome.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_starter_file_points_an_editor_at_a_schema_that_is_there()
    {
        using var course = new Course();
        Outcome.Of("init", course.PathTo("mine")).Succeeds();

        Assert.All(Directory.GetFiles(course.PathTo("mine"), "*.yaml", SearchOption.AllDirectories), file =>
        {
            var schema = File.ReadLines(file).First().Split("# yaml-language-server: $schema=")[1];
            var keys = JsonNode.Parse(File.ReadAllText(Path.Combine(Path.GetDirectoryName(file), schema)))["properties"].AsObject();
            Assert.Contains(File.ReadLines(file).Contains("ask:") ? "ask" : "problems", keys);
        });
    }

    [Fact]
    public void Every_starter_homework_issues_without_a_warning_and_its_key_earns_full_marks()
    {
        using var course = new Course();
        Outcome.Of("init", course.PathTo("mine")).Succeeds();
        var homeworks = Directory.GetFiles(course.PathTo("mine"), "*.yaml");

        Assert.True(homeworks.Length >= 10);
        Assert.All(homeworks, homework =>
        {
            var folder = Path.ChangeExtension(homework, null);
            var issued =
                Outcome.Of("generate", homework, "--roster", course.PathTo("roster.csv"), "--out", folder, "--seed", "1").Succeeds();
            var graded = Outcome.Of("grade", folder, Path.Combine(folder, "key.csv"), "--json").Succeeds();
            Assert.DoesNotContain("warning", issued.Error + graded.Error, StringComparison.Ordinal);
            Assert.All(["s1", "s2", "s3"], id => Assert.Equal(graded.MarksOf("s1").OutOf, graded.MarksOf(id).Marks));
        });
    }
}
