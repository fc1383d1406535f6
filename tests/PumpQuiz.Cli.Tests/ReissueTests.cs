namespace PumpQuiz.Cli.Tests;

public class ReissueTests
{
    [Fact]
    public void A_late_joiner_moves_nobody_and_one_who_left_is_kept()
    {
        using var course = new Course().Issued();
        var (key, sheets) = (course.Rows("class/key.csv"), course.Snapshot("class/sheets"));
        course.Enrol("late", "s3", "s1");

        course.Generate().Warns("kept, though not in this class list: 's2'");

        Assert.Equal(key, course.Rows("class/key.csv")[..4]);
        Assert.Equal(sheets, course.Snapshot("class/sheets")[1..]);
        Assert.Equal(["id", "s1", "s2", "s3", "late"], course.Rows("class/answers.csv").Select(row => row[0]));
        Assert.DoesNotContain("s1", course.TextOf("class/late-sheets.pdf"), StringComparison.Ordinal);
        Assert.Equal((4, 4), course.Grade($"id,1a,1b\nlate,{course.TankAnswers("late")}").MarksOf("late"));
    }

    [Fact]
    public void An_id_that_lost_its_zeros_is_not_a_new_student()
    {
        using var course = new Course();
        course.Enrol("004217");
        course.Issued().Enrol("4217");

        course.Generate().Warns("'4217' is taken to be '004217'");

        Assert.Single(course.Record["students"].AsArray());
    }

    [Fact]
    public void A_like_id_under_another_name_gets_a_sheet_of_its_own_with_a_warning()
    {
        using var course = new Course();
        course.Enrol("004217");
        course.Issued().Write("roster.csv", "id,name\n4217,Zoë Example\n");

        course.Generate().Warns("but may be '004217'");

        Assert.Equal(2, course.Record["students"].AsArray().Count);
    }

    [Theory]
    [InlineData("V = 2 * A * h", "pumpquiz rekey")]
    [InlineData("V = A +", "used as they were issued")]
    public void After_the_bank_is_edited_everyone_keeps_the_problem_as_issued(string edit, string warning)
    {
        using var course = new Course().Issued();
        course.Write("bank/tank.yaml", Course.Tank.Replace("V = A * h", edit));
        course.Enrol("s1", "s2", "s3", "late");

        course.Generate().Warns(warning);

        var graded = course.Grade($"id,1a,1b\ns1,{course.TankAnswers("s1")}\nlate,{course.TankAnswers("late")}");
        Assert.Equal([(4, 4), (4, 4)], [graded.MarksOf("s1"), graded.MarksOf("late")]);
    }

    [Fact]
    public void Grading_needs_nothing_but_the_record_even_for_the_lecturers_own_template()
    {
        using var course = new Course("problems: [tank]\ntemplates: own");
        course.Write("own/feedback.sbn", "Well done, {{ student.id }}: {{ awarded }}");
        var answers = course.Issued().TankAnswers("s1");
        Directory.Delete(course.PathTo("bank"), recursive: true);
        Directory.Delete(course.PathTo("own"), recursive: true);

        course.Grade($"id,1a,1b\ns1,{answers}");

        Assert.Contains("Well done, s1: 4", course.TextOf("class/feedback/s1.pdf"), StringComparison.Ordinal);
    }

    [Fact]
    public void Credit_and_a_wider_tolerance_can_change_but_the_problems_cannot()
    {
        using var course = new Course().Issued();
        course.Assign("problems: [suction, tank]\ntolerance: 5 %\nmarking: { carried: 50 % }");

        course.Generate().Warns("the choice of problems and their marks cannot change").Warns("goes from 1 % to 5 %");

        var graded = course.Grade($"id,1a,1b\ns1,{course.TankAnswers("s1", 1.04, 0.96)}\ns2,{course.TankAnswers("s2", 1.3, 1.3)}");
        Assert.Equal([(4, 4), (1.5, 4)], [graded.MarksOf("s1"), graded.MarksOf("s2")]);
    }

    [Fact]
    public void A_narrower_tolerance_does_not_reach_sheets_that_are_out()
    {
        using var course = new Course("problems: [tank]\ntolerance: 5 %").Issued();
        course.Assign("problems: [tank]");

        course.Generate().Warns("stays 5 %");

        Assert.Equal((4, 4), course.Grade($"id,1a,1b\ns1,{course.TankAnswers("s1", 1.04, 0.96)}").MarksOf("s1"));
    }

    [Fact]
    public void Answers_typed_into_the_template_are_never_overwritten()
    {
        using var course = new Course().Issued();
        course.Write("class/answers.csv", "id,name,1a,1b\ns1,Sample Student,12,34\n");
        course.Enrol("s1", "s2", "s3", "late");

        var outcome = course.Generate().Warns("answers.csv: warning: this file has been written in");

        Assert.Equal(["s1", "Sample Student", "12", "34"], course.Rows("class/answers.csv")[1]);
        Assert.DoesNotContain("answers.xlsx", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Another_assignment_is_refused_the_folder()
    {
        using var course = new Course().Issued();
        var before = course.Snapshot();
        course.Write("homework.yaml", "title: Homework 2\nproblems: [pelton-power]");

        course.Generate().Fails("issued another assignment");

        Assert.Equal(before, course.Snapshot());
    }
}
