namespace PumpQuiz.Cli.Tests;

public class GenerateTests
{
    [Fact]
    public void The_key_of_a_class_of_300_earns_everyone_full_marks()
    {
        using var course = new Course("problems: [pelton-power, pump-min-speed, pumps-in-series]", students: 300);
        course.Generate().Succeeds();

        var students = course.GradeKey().Json["students"].AsArray();

        Assert.Equal(300, students.Count(student => (double)student["marks"] == (double)student["outOf"] && (double)student["marks"] > 0));
        Assert.All(
            ["sheets", "solutions", "feedback"], kind => Assert.Equal(300, Directory.GetFiles(course.PathTo($"class/{kind}")).Length));
        Assert.Equal(["id", "name", "1a", "1b", "1c", "2a"], course.Rows("class/key.csv")[0][..6]);
        Assert.Equal(300, course.Record["students"].AsArray().DistinctBy(student => student["variants"][0].ToJsonString()).Count());
    }

    [Fact]
    public void The_key_earns_full_marks_with_pools_a_decimal_comma_negative_keys_and_choices()
    {
        using var course =
            new Course("decimal: comma\nproblems:\n- { one-of: [tank, suction], marks: 5 }\n- { tag: sample, marks: 2 }", 30).Issued();

        var graded = course.GradeKey();

        Assert.All(Enumerable.Range(1, 30), number => Assert.Equal((7, 7), graded.MarksOf($"s{number}")));
        Assert.Empty(graded.Json["warnings"].AsArray());
        var key = course.Rows("class/key.csv");
        Assert.Equal(["id", "name", "1a", "1b", "1c", "2a", "2b", "2c"], key[0]);
        Assert.All(key.Skip(1), row => Assert.True(row[4] == "" ^ row[7] == ""));
        Assert.Contains(key, row => System.Text.RegularExpressions.Regex.IsMatch(row[2], @"^'?[-−]\d+,\d+ kPa$"));
        Assert.Contains(key, row => row[2].EndsWith("m²", StringComparison.Ordinal));
    }

    [Fact]
    public void A_sheet_has_its_students_numbers_and_no_answer()
    {
        using var course = new Course().Issued();
        var volume = course.Rows("class/key.csv")[2][3].Split(' ')[0];

        var sheet = course.TextOf("class/sheets/s2.pdf");

        Assert.Contains(FormattableString.Invariant($"is {course.Given("s2", "a")} m long"), sheet, StringComparison.Ordinal);
        Assert.DoesNotContain(volume, sheet, StringComparison.Ordinal);
        Assert.Contains(volume, course.TextOf("class/solutions/s2.pdf"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_seed_gives_the_same_draws_in_any_order_of_rows_but_never_the_same_links()
    {
        using Course one = new("problems: [{ tag: sample }]", 20), other = new("problems: [{ tag: sample }]");
        other.Enrol([.. Enumerable.Range(1, 20).Reverse().Select(number => $"s{number}")]);

        one.Issued();
        other.Issued();

        Assert.Equal(one.Rows("class/key.csv").Skip(1), other.Rows("class/key.csv").Skip(1).Reverse());
        Assert.NotEqual((string)one.StudentOf("s1")["token"], (string)other.StudentOf("s1")["token"]);
        Assert.NotEqual((string)one.StudentOf("s1")["code"], (string)other.StudentOf("s1")["code"]);
    }

    [Fact]
    public void Without_a_seed_two_classes_differ()
    {
        using Course one = new(), other = new();

        one.Generate().Succeeds();
        other.Generate().Succeeds();

        Assert.NotEqual(one.Rows("class/key.csv"), other.Rows("class/key.csv"));
    }

    [Fact]
    public void Links_are_printed_and_listed_where_a_server_is_named()
    {
        using var course = new Course("problems: [tank]\nhand-in: { server: 'https://quiz.example.edu/' }").Issued();
        var (token, code) = ((string)course.StudentOf("s1")["token"], (string)course.StudentOf("s1")["code"]);

        Assert.Equal(["s1", "Sample Student", "", $"https://quiz.example.edu/s/{token}", code], course.Rows("class/links.csv")[1]);
        Assert.Contains(code, course.TextOf("class/sheets/s1.pdf"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_problem_with_too_few_variants_repeats_evenly_and_says_so()
    {
        using var course = new Course("problems: [suction]", students: 9);
        course.Write("bank/suction.yaml", Course.Suction.Replace("1 to 8 m step 0.01", "2, 3 or 4 m"));

        course.Generate().Warns("suction has only 3 different variants for 9 students");

        Assert.Equal([3, 3, 3], course.Rows("class/key.csv").Skip(1).CountBy(row => row[2]).Select(count => count.Value));
    }

    [Fact]
    public void No_id_becomes_a_path_outside_the_folder_or_another_students_file()
    {
        using var course = new Course();
        string[] ids =
            ["../../escape", "..\\escape", "/escape", "..", "a/b", "a_b", "a:b", "CON", "nul.txt", ".hidden", new('x', 100), new('த', 100)];
        course.Enrol(ids);

        var graded = course.Issued().GradeKey();

        Assert.All(ids, id => Assert.Equal((4, 4), graded.MarksOf(id)));
        Assert.All(
            ["sheets", "solutions", "feedback"],
            kind => Assert.Equal(ids.Length, Directory.GetFiles(course.PathTo($"class/{kind}")).Length));
        Assert.Equal(3 * ids.Length + 2, Directory.GetFiles(course.PathTo("."), "*.pdf", SearchOption.AllDirectories).Length);
    }

    [Fact]
    public void The_faults_of_the_assignment_and_the_roster_are_given_at_once_and_nothing_is_written()
    {
        using var course = new Course("papr: A4\nproblems: [tnak]");
        course.Write("roster.csv", "id,name\nab1,Zoë Example\nAB1,Sam Template\n");

        course.Generate().Fails("Did you mean 'paper'?").Fails("homework.yaml:4:12").Fails("Did you mean 'tank'?").Fails("duplicate id");

        Assert.False(Directory.Exists(course.Dir));
    }

    [Fact]
    public void A_folder_of_other_work_is_not_written_over()
    {
        using var course = new Course();
        course.Write("class/key.csv", "mine");

        course.Generate().Fails("no issued.json");

        Assert.Equal("mine", File.ReadAllText(course.PathTo("class/key.csv")));
    }
}
