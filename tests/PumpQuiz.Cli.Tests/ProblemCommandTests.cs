namespace PumpQuiz.Cli.Tests;

public class ProblemCommandTests
{
    private static readonly string[] Pelton =
        ["pelton-power", "--set", "H=30 m", "--set", "Q=700 L/s", "--set", "u=10 m/s", "--set", "deflection=160 deg", "--set", "Cv=0.98"];

    [Fact]
    public void Solve_gives_full_precision_in_si_and_warns_of_a_broken_condition()
    {
        var jet = 0.98 * Math.Sqrt(2 * 9.81 * 30);

        var solved = Outcome.Of(["solve", .. Pelton, "--json"]).Succeeds().Json;
        var broken = Outcome.Of("solve", "pelton-power", "--set", "H=30 m", "--set", "u=20 m/s", "--json").Warns("warning");

        Assert.Equal("pelton-power", (string)solved["problem"]);
        Assert.Equal("""{"si":30,"text":"30 m"}""", solved["given"]["H"].ToJsonString());
        Assert.Equal(160 * Math.PI / 180, (double)solved["given"]["deflection"]["si"], 12);
        Assert.Equal(700 * (jet - 10) * (1 + Math.Cos(Math.PI / 9)) * 10, (double)solved["values"]["P"]["si"], 6);
        Assert.Equal(("187.0 kW", true), ((string)solved["values"]["P"]["text"], (bool)solved["values"]["P"]["asked"]));
        Assert.False((bool)solved["values"]["phi"]["asked"]);
        Assert.NotEmpty(broken.Json["warnings"].AsArray());
    }

    [Fact]
    public void Solve_shows_its_working_as_plain_text_and_as_a_pdf()
    {
        using var course = new Course();

        var text = Outcome.Of(["solve", .. Pelton, "--pdf", course.PathTo("new/solution.pdf")]).Succeeds().Out;

        Assert.Contains("0.98 × √(2 × 9.81 × 30)", text, StringComparison.Ordinal);
        Assert.DoesNotContain(text, "\\${".Contains);
        Assert.Contains("187.0", course.TextOf("new/solution.pdf"), StringComparison.Ordinal);
    }

    [Fact]
    public void Solve_prints_prices_as_prices_and_refuses_a_text_that_calculates()
    {
        using var course = new Course();
        const string Bill = "given: { c: 0.12 $/kWh, E: 9 kWh }\nsteps: [y = c * E]\nask: { y: {} }\n";

        var priced = course.Write("priced.yaml", Bill + @"text: 'A fee of $5 and {{ c }} for {{ E }}, with $\eta$ = 1.'");
        var halved = course.Write("halved.yaml", Bill + "text: 'Half is {{ E / 2 }}.'");

        Assert.Contains("A fee of $5 and 0.12 $/kWh for 9 kWh, with η = 1.",
            Outcome.Of("solve", priced).Succeeds().Out, StringComparison.Ordinal);
        Outcome.Of("solve", halved).Fails("a text cannot calculate with E");
    }

    [Fact]
    public void A_missing_picture_of_a_linked_choice_is_reported_where_it_is_named()
    {
        using var course = new Course();
        var path = course.Write("beam.yaml", """
            given: { L: 2 m, support: [{ name: fixed, pic: a.png }] }
            figures:
              - kind: picture
                file: '{{ pic }}'
                description: A beam.
            text: '{{ L }}'
            steps: [y = 2 * L]
            ask: { y: {} }
            """);

        Outcome.Of("solve", path).Fails("beam.yaml:4:");
    }

    [Fact]
    public void Mark_has_the_fixed_shape()
    {
        var marked = Outcome.Of(["mark", .. Pelton, "--answer", "P=187 kW", "--answer", "V1=-23.8", "--json"]).Succeeds().Json;

        Assert.Equal((3, 6), ((double)marked["marks"], (double)marked["outOf"]));
        Assert.StartsWith(
            """{"verdict":"correct","marks":3,"outOf":3,"readAs":{"si":187000,"text":"187 kW"},"cause":null,""",
            marked["parts"]["P"].ToJsonString(), StringComparison.Ordinal);
        Assert.Contains("sign", (string)marked["parts"]["V1"]["cause"], StringComparison.Ordinal);
        Assert.Equal(("blank", null), ((string)marked["parts"]["eta_h"]["verdict"], marked["parts"]["eta_h"]["readAs"]));
    }

    [Fact]
    public void Solve_and_mark_agree_on_a_seed_for_numbers_and_options()
    {
        using var course = new Course();
        string[] variant = [course.PathTo("bank/suction.yaml"), "--seed", "42", "--json"];
        var keys = Outcome.Of(["solve", .. variant]).Succeeds().Json["values"].AsObject();

        var marked = Outcome.Of(["mark", .. variant, .. keys.SelectMany(key => new[] { "--answer", $"{key.Key}={key.Value["text"]}" })]);

        Assert.Equal(4, (double)marked.Succeeds().Json["marks"]);
    }

    [Fact]
    public void List_filters_by_tag()
    {
        var listed = Outcome.Of("list", "--tag", "pelton", "--json").Succeeds().Json.AsArray();

        Assert.All(listed, problem => Assert.Contains("pelton", problem["tags"].AsArray().GetValues<string>()));
        Assert.True((bool)listed.Single(problem => (string)problem["id"] == "pelton-power")["numeric"]);
        Assert.Empty(Outcome.Of("list", "--tag", "peltn", "--json").Warns("Did you mean 'pelton'?").Json.AsArray());
    }

    [Fact]
    public void The_catalogue_has_each_problem_of_a_folder()
    {
        using var course = new Course();

        Outcome.Of("catalogue", course.PathTo("."), "--out", course.PathTo("all.pdf")).Succeeds();

        Assert.All(["A tank", "Suction"], title => Assert.Contains(title, course.TextOf("all.pdf"), StringComparison.Ordinal));
    }

    [Fact]
    public void Check_reports_on_a_course_with_its_assignment()
    {
        using var course = new Course();

        var report = Outcome.Of("check", course.PathTo("."), "--json").Succeeds().Json;

        var tank = report["problems"].AsArray().Single(problem => (string)problem["id"] == "tank");
        Assert.Equal((1000, 1.0), ((int)tank["variants"], (double)tank["accepted"]));
        Assert.InRange((double)tank["answers"][0]["most"]["si"], 80, 9.9 * 9.9);
        Assert.True((bool)Assert.Single(report["assignments"].AsArray())["passed"]);
    }

    [Theory]
    [InlineData("V = A * h", "V = A + h", "tank.yaml:10:")]
    [InlineData("deep.", "deep, $\\frac{1$.", "tank.yaml:7:")]
    [InlineData("ask:", "examples:\n  - given: { a: 2 m, b: 3 m, h: 4 m }\n    answers: { V: 25 m3 }\nask:", "25")]
    public void Check_fails_on_bad_dimensions_bad_tex_and_a_wrong_example(string was, string now, string message)
    {
        using var course = new Course();
        course.Write("bank/tank.yaml", Course.Tank.Replace(was, now));

        var outcome = Outcome.Of("check", course.PathTo("bank")).Fails(message);

        Assert.Contains("1 passed, 1 failed", outcome.Out, StringComparison.Ordinal);
    }
}
