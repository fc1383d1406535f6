namespace PumpQuiz.Cli.Tests;

public class CorrectionTests
{
    private static readonly string Misprinted = Course.Tank.Replace("V = A * h", "V = 2 * A * h");

    [Fact]
    public void Rekey_applies_the_corrected_formula_to_the_same_givens_even_after_the_course_has_moved()
    {
        using Course first = new(), course = new();
        first.Write("bank/tank.yaml", Misprinted);
        var answers = $"id,1a,1b\ns1,{first.Issued().TankAnswers("s1")}";
        Assert.Equal((1, 4), first.Grade(answers).MarksOf("s1"));
        var (sheets, solutions, student) =
            (first.Snapshot("class/sheets"), first.Snapshot("class/solutions"), first.StudentOf("s1").ToJsonString());
        Directory.Move(first.Dir, course.Dir);

        var rekeyed = course.Run("rekey").Succeeds();

        Assert.Contains("3 keys changed, for 3 students", rekeyed.Out, StringComparison.Ordinal);
        Assert.Equal(["1b", "1b", "1b"], course.Rows("class/key-changes.csv").Skip(1).Select(row => row[1]));
        Assert.Equal(student, course.StudentOf("s1").ToJsonString());
        Assert.Equal(sheets, course.Snapshot("class/sheets"));
        Assert.Empty(solutions.Intersect(course.Snapshot("class/solutions")));
        Assert.Equal("""[{"id":"s1","was":1,"now":4}]""", course.Grade(answers).Json["changes"].ToJsonString());
        Assert.Equal((4, 4), course.GradeKey().MarksOf("s2"));
    }

    [Fact]
    public void Rekey_warns_where_a_correction_leaves_issued_variants_open_to_rounding()
    {
        using var course = new Course(students: 20).Issued();
        var sensitive = Course.Tank.Replace("V = A * h", "V = (A - 0.99 * a * b) * h");

        course.Write("bank/tank.yaml", sensitive);
        course.Run("rekey").Warns("honest rounding could now be marked wrong");

        course.Write("bank/tank.yaml", Course.Tank.Replace("unit: m3,", "unit: m3, tolerance: 5 %,"));
        Assert.DoesNotContain("honest rounding", course.Run("rekey").Succeeds().Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_built_in_problem_is_corrected_in_a_copy_which_later_rekeys_remember()
    {
        using var course = new Course("problems: [pelton-power]").Issued();
        Outcome.Of("copy", "pelton-power", course.PathTo("mended")).Succeeds();
        var mended = File.ReadAllText(course.PathTo("mended/pelton-power.yaml")).Replace("P = rho", "P = 0.9 * rho");
        course.Write("mended/pelton-power.yaml", mended[..mended.IndexOf("examples:", StringComparison.Ordinal)]);

        Assert.Contains("3 keys changed", course.Run("rekey", "--bank", course.PathTo("mended")).Succeeds().Out, StringComparison.Ordinal);

        Assert.Contains("No problem differs", course.Run("rekey").Succeeds().Out, StringComparison.Ordinal);
        Directory.Delete(course.PathTo("mended"), recursive: true);
        Assert.Contains("No problem differs", course.Run("rekey").Warns("no longer where it was").Out, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("unit: kPa", "unit: Pa", "as a number in kPa, not as a number in Pa")]
    [InlineData("  side:", "  which:", "students were asked for p, side, start")]
    [InlineData("[Prime, Start, Open]", "[Start, Prime, Open]", "in another order")]
    [InlineData(", { text: the same }", "", "students were given 3 options")]
    [InlineData("z", "y", "no value for 'y'")]
    [InlineData("g * z", "g", "suction.yaml:")]
    public void Rekey_refuses_what_the_sheets_rule_out_and_changes_nothing(string was, string now, string message)
    {
        using var course = new Course("problems: [suction]").Issued();
        var before = course.Snapshot();
        course.Write("bank/suction.yaml", Course.Suction.Replace(was, now));

        course.Run("rekey").Fails(message);

        Assert.Equal(before, course.Snapshot());
    }

    [Fact]
    public void A_void_and_an_override_survive_generate_and_rekey_and_can_be_undone()
    {
        using var course = new Course().Issued();
        var answers = $"id,1a,1b\ns1,{course.TankAnswers("s1", 7, 1)}\ns2,{course.TankAnswers("s2", 1, 7)}";
        course.Run("void", "1a", "--reason", "Misprinted.").Succeeds();
        course.Run("override", "S2", "1B", "2.5", "--reason", "Right on paper.").Succeeds();
        course.Write("bank/tank.yaml", Course.Tank + "hints: [Start from the floor.]\n");
        course.Generate().Succeeds();
        course.Run("rekey").Succeeds();

        var graded = course.Grade(answers);

        Assert.Equal([(3, 3), (2.5, 3), (0, 3)], [graded.MarksOf("s1"), graded.MarksOf("s2"), graded.MarksOf("s3")]);
        Assert.Equal("1a void; 1b overridden", course.Rows("class/marks.csv")[2][6]);
        Assert.All(
            ["Misprinted.", "Right on paper."],
            reason => Assert.Contains(reason, course.TextOf("class/feedback/s2.pdf"), StringComparison.Ordinal));
        course.Run("void", "1a", "--undo").Succeeds();
        course.Run("override", "s2", "1b", "--undo").Succeeds();
        Assert.Equal((1, 4), course.Grade(answers).MarksOf("s2"));
    }

    [Fact]
    public void A_void_in_a_pool_gives_its_marks_so_that_every_total_is_out_of_the_same()
    {
        using var course = new Course("problems: [{ tag: sample }]", students: 12).Issued();
        course.Run("void", "1b", "--reason", "Unfair.").Fails("--problem");
        course.Run("void", "1b", "--reason", "Unfair.", "--problem", "tank").Succeeds();

        var students =
            course.Grade("id,1a\n" + string.Concat(Enumerable.Range(1, 12).Select(number => $"s{number},0\n"))).Json["students"].AsArray();

        Assert.Equal(
            [("suction", 0, 4), ("tank", 3, 4)],
            students.Select(own => ((string)own["parts"]["1a"]["problem"], (double)own["marks"], (double)own["outOf"])).Distinct().Order());
    }

    [Theory]
    [InlineData("override s9 1a 1 --reason x", "there is no student 's9'", 1)]
    [InlineData("override s1 3a 1 --reason x", "The parts are 1a, 1b.", 1)]
    [InlineData("override s1 1a 1.5 --reason x", "from 0 to 1 marks", 1)]
    [InlineData("override s1 1a NaN --reason x", "from 0 to 1 marks", 1)]
    [InlineData("override s1 1a --undo", "has no override", 1)]
    [InlineData("extend s1 2027-01-01", "no deadline to extend", 1)]
    [InlineData("override s1 1a lots --reason x", "not a number of marks", 2)]
    [InlineData("override s1 1a --reason x", "MARKS is required", 2)]
    [InlineData("void 1a", "--reason is required", 2)]
    public void A_correction_that_cannot_stand_is_refused(string call, string message, int status)
    {
        using var course = new Course(students: 1).Issued();

        course.Run(call.Split(' ')[0], call.Split(' ')[1..]).Fails(message, status);
    }
}
