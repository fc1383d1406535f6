namespace PumpQuiz.Cli.Tests;

public class GradeTests
{
    private const string Timed = "problems: [tank]\ndue: 2027-02-12 17:00\ntime-zone: Asia/Kolkata\n";

    [Fact]
    public void Each_verdict_reaches_the_json_the_marks_and_the_feedback()
    {
        using var course = new Course(students: 4).Issued();

        var graded = course.Grade($"id,1a,1b\ns1,{course.TankAnswers("s1", 1.3, 1.3)}\ns2,no idea,\ns3,{course.TankAnswers("s3", 1, -1)}");

        string[] Verdicts(string id) => [.. graded.Student(id)["parts"].AsObject().Select(part => (string)part.Value["verdict"])];
        Assert.Equal(["wrong", "carried"], Verdicts("s1"));
        Assert.Equal(["unreadable", "blank"], Verdicts("s2"));
        Assert.Equal(["correct", "wrong"], Verdicts("s3"));
        Assert.Equal("sign", (string)graded.Student("s3")["parts"]["1b"]["causeKind"]);
        Assert.Equal(["3", "0", "1", "0"], course.Rows("class/marks.csv").Skip(1).Select(row => row[4]));
        Assert.Equal("nothing handed in", course.Rows("class/marks.csv")[4][6]);
        Assert.Contains("no idea", course.TextOf("class/feedback/s2.pdf"), StringComparison.Ordinal);
    }

    [Fact]
    public void One_who_handed_nothing_in_is_not_shown_the_key()
    {
        using var course = new Course().Issued();
        var key = course.Rows("class/key.csv");

        course.Grade("id,1a,1b\ns1,1,1");

        Assert.Contains(key[1][3].Split(' ')[0], course.TextOf("class/feedback/s1.pdf"), StringComparison.Ordinal);
        Assert.DoesNotContain(key[2][3].Split(' ')[0], course.TextOf("class/feedback/s2.pdf"), StringComparison.Ordinal);
    }

    [Fact]
    public void Grading_again_leaves_no_stale_feedback_and_lists_the_changed_totals()
    {
        using var course = new Course().Issued();
        course.GradeKey();
        course.Write("class/feedback/gone.pdf", "");

        var graded = course.Grade($"id,1a,1b\ns1,{course.TankAnswers("s1")}\ns2,{course.TankAnswers("s2", 1, 7)}");

        Assert.Equal(["s2", "s3"], graded.Json["changes"].AsArray().Select(change => (string)change["id"]));
        Assert.Equal(["s2", "Sample Student", "4", "1"], course.Rows("class/mark-changes.csv")[1]);
        Assert.Equal(3, Directory.GetFiles(course.PathTo("class/feedback")).Length);
        Assert.Contains("No answers of yours", course.TextOf("class/feedback/s3.pdf"), StringComparison.Ordinal);
        course.Run("grade", course.PathTo("typed.csv")).Succeeds();
        Assert.False(File.Exists(course.PathTo("class/mark-changes.csv")));
    }

    [Fact]
    public void Lateness_is_judged_in_the_assignments_zone_and_an_extension_lifts_the_penalty()
    {
        using var course = new Course(Timed + "submissions: { late-penalty: 10 %, late-penalty-per-day: 20 % }").Issued();
        var answers = $"""
            id,timestamp,1a,1b
            s1,2027-02-12T11:30:00Z,{course.TankAnswers("s1")}
            s2,2027-02-12 17:01,{course.TankAnswers("s2")}
            s3,2027-02-13 17:01,{course.TankAnswers("s3")}
            """;

        var graded = course.Grade(answers);
        course.Run("extend", "s3", "2027-02-13").Succeeds();

        Assert.Equal([4, 2.8, 2], [graded.MarksOf("s1").Marks, graded.MarksOf("s2").Marks, graded.MarksOf("s3").Marks]);
        Assert.Equal((4, 4), course.Grade(answers).MarksOf("s3"));
        Assert.Contains("late by 1 min, which costs 1.2 marks", course.TextOf("class/feedback/s2.pdf"), StringComparison.Ordinal);
        course.Run("extend", "s3", "--undo").Succeeds();
        Assert.Equal((2, 4), course.Grade(answers).MarksOf("s3"));
    }

    [Fact]
    public void An_extension_never_leaves_a_student_less_time_than_the_class()
    {
        using var course = new Course(Timed + "submissions: { late-penalty: 100 % }").Issued();
        course.Run("extend", "s1", "2027-02-13").Succeeds();
        course.Assign(Timed.Replace("02-12", "02-20") + "submissions: { late-penalty: 100 % }");

        course.Generate().Warns("the deadline changes from Friday 12 February 2027, 17:00 (Asia/Kolkata) to Saturday 20");

        Assert.Equal((4, 4), course.Grade($"id,timestamp,1a,1b\ns1,2027-02-19 12:00,{course.TankAnswers("s1")}").MarksOf("s1"));
    }

    [Theory]
    [InlineData("first", 1)]
    [InlineData("best", 4)]
    [InlineData("latest", 3)]
    public void The_assignment_says_which_submission_counts(string keep, double marks)
    {
        using var course = new Course(Timed + $"submissions: {{ keep: {keep} }}").Issued();

        var graded = course.Grade($"""
            id,timestamp,1a,1b
            s1,2027-02-11 12:00,{course.TankAnswers("s1", 7, 1)}
            s1,2027-02-11 10:00,{course.TankAnswers("s1", 1, 7)}
            s1,2027-02-11 11:00,{course.TankAnswers("s1")}
            """);

        Assert.Equal(marks, graded.MarksOf("s1").Marks);
    }

    [Fact]
    public void The_lecturer_hears_where_the_other_decimal_convention_would_be_right()
    {
        using var course = new Course(students: 1);
        course.Write("bank/tank.yaml", Course.Tank.Replace("1.1 to 9.9 m step 0.1", "1.5 m"));

        var graded = course.Issued().Grade("id,1a,1b\ns1,2.25,\"3,375\"");

        Assert.Equal((1, 4), graded.MarksOf("s1"));
        Assert.Contains("would be right with a decimal comma", (string)graded.Json["warnings"][0], StringComparison.Ordinal);
    }

    [Fact]
    public void A_terminal_is_sent_no_escape_code_from_a_file()
    {
        using var course = new Course("problems: [\"\\e[2Jtank\"]");

        Assert.DoesNotContain('\u001b', course.Generate().Fails("there is no problem").Error);
    }

    [Fact]
    public void The_marks_are_not_taken_for_answers()
    {
        using var course = new Course().Issued();
        course.GradeKey();

        course.Run("grade", course.PathTo("class/marks.csv")).Fails("not a file of answers");
    }
}
