namespace PumpQuiz.Cli.Tests;

/// <summary>Sections, dropped students and totals. The tank is out of 4: 1 for its area and 3 for its volume.</summary>
public class TermTests
{
    [Fact]
    public void Changed_marks_are_listed_after_a_student_is_dropped_and_brought_back()
    {
        using var course = new Course().Issued();
        course.GradeKey();
        course.Run("drop", "s1").Succeeds();
        course.Run("override", "s3", "1b", "1", "--reason", "Sample").Succeeds();
        course.GradeKey();
        Assert.Equal(["s3", "Sample Student", "4", "2"], course.Rows("class/mark-changes.csv")[1..].Single());

        course.Run("drop", "s1", "--undo").Succeeds();
        course.Grade($"id,1a,1b\ns1,{course.TankAnswers("s1")}\ns3,{course.TankAnswers("s3")}");
        Assert.Equal(["s2", "Sample Student", "4", "0"], course.Rows("class/mark-changes.csv")[1..].Single());
    }

    [Fact]
    public void A_file_with_no_answers_does_not_replace_the_marks()
    {
        using var course = new Course().Issued();
        course.Run("grade", course.PathTo("class/answers.csv")).Succeeds();
        course.GradeKey();
        var before = course.Snapshot();

        course.Run("grade", course.PathTo("class/answers.csv")).Fails("these files hold no answers");

        Assert.Equal(before, course.Snapshot());
    }

    [Fact]
    public void A_section_has_its_own_deadline_on_the_sheet_and_in_grading()
    {
        using var course = new Course("""
            problems: [tank]
            time-zone: UTC
            due: 2027-11-06 20:00
            sections: { b: { due: 2027-11-08 20:00 }, C: { due: 2027-11-09 20:00 } }
            submissions: { late-penalty: 50 % }
            """);
        course.Write("roster.csv", "id,name,section\ns1,Ann Sample,A\ns2,Bob Example,B\n");

        course.Generate().Warns("nobody in the class list is in the section 'C'");
        var graded = course.Grade(
            $"id,submitted,1a,1b\ns1,2027-11-07 12:00,{course.TankAnswers("s1")}\ns2,2027-11-07 12:00,{course.TankAnswers("s2")}");

        Assert.Equal([(2, 4), (4, 4)], [graded.MarksOf("s1"), graded.MarksOf("s2")]);
        Assert.Contains("Monday 8 November 2027", course.TextOf("class/sheets/s2.pdf"));
    }

    [Fact]
    public void Sheets_that_point_to_this_computer_get_a_warning()
    {
        using var course = new Course("problems: [tank]\nhand-in: { server: 'http://127.0.0.1:5080' }");

        course.Generate().Warns("only this computer can open");
    }

    [Fact]
    public void A_dropped_student_leaves_the_marks_and_comes_back_with_the_same_sheet()
    {
        using var course = new Course().Issued();
        var answers = $"id,1a,1b\ns1,{course.TankAnswers("s1")}\ns2,{course.TankAnswers("s2")}";

        course.Run("drop", "s2").Succeeds();
        var without = course.Grade(answers).Warns("'s2' has been dropped");
        course.Generate().Warns("still dropped");
        course.Run("drop", "s2", "--undo").Succeeds();

        Assert.Equal(["s1", "s3"], without.Json["students"].AsArray().Select(student => (string)student["id"]));
        Assert.Equal((4, 4), course.Grade(answers).MarksOf("s2"));
    }

    [Fact]
    public void Totals_add_up_the_last_grading_of_each_folder()
    {
        using Course first = new Course().Issued(), second = new Course(students: 4).Issued();
        first.Grade($"id,1a,1b\ns1,{first.TankAnswers("s1")}\ns2,{first.TankAnswers("s2", volume: 3.3)}");
        second.GradeKey();
        second.Run("drop", "s3").Succeeds();

        var totals = first.Run("totals", second.Dir, "--json", "--out", first.PathTo("term.csv")).Warns("not everyone is in this class");

        Assert.Equal([(8, 8), (5, 8), (4, 4)], [totals.MarksOf("s1"), totals.MarksOf("s2"), totals.MarksOf("s4")]);
        Assert.Equal(["id", "s1", "s2", "s4"], first.Rows("term.csv").Select(row => row[0]));
        Assert.Equal(["1", "4", "5", "8"], first.Rows("term.csv")[2][2..6]);
        first.Run("totals", first.Dir).Fails("named twice");
    }

    [Fact]
    public void Totals_take_weights_and_drop_the_result_that_costs_most()
    {
        using Course light = new Course("problems: [tank]\nweight: 1").Issued(), heavy = new Course("problems: [tank]\nweight: 20").Issued();
        using var full = new Course("problems: [tank]\nweight: 10").Issued();
        light.Grade($"id,1a,1b\ns2,{light.TankAnswers("s2")}");
        heavy.Grade($"id,1a,1b\ns1,{heavy.TankAnswers("s1", volume: 3.3)}");
        full.GradeKey();

        // s1 has 0 of 1, 5 of 20 and 10 of 10. Without the heavy one that is 91 %, and without the light one only 50 %.
        Assert.Equal((15, 31), light.Run("totals", heavy.Dir, full.Dir, "--json").MarksOf("s1"));
        Assert.Equal((10, 11), light.Run("totals", heavy.Dir, full.Dir, "--drop-lowest", "1", "--json").MarksOf("s1"));
    }

    [Fact]
    public void An_override_of_one_answer_does_not_cap_a_later_correct_one()
    {
        using var course = new Course().Issued();
        course.Run("override", "s1", "1b", "1", "--answer", "0.5", "--reason", "Right method.").Succeeds();

        Assert.Equal((1, 4), course.Grade("id,1a,1b\ns1,,0.5").MarksOf("s1"));
        Assert.Equal((4, 4), course.GradeKey().Warns("does not apply to this answer").MarksOf("s1"));
    }

    [Fact]
    public void A_rekey_is_told_to_those_whose_marks_it_changed_and_runs_the_examples()
    {
        using var course = new Course().Issued();
        var doubled = Course.Tank.Replace("V = A * h", "V = 2 * A * h");
        course.Write("bank/tank.yaml", doubled + "examples:\n  - given: { a: 2 m, b: 3 m, h: 4 m }\n    answers: { V: 24 m3 }\n");
        course.Run("rekey").Fails("24");
        course.Write("bank/tank.yaml", doubled);
        course.Run("rekey").Succeeds();

        var graded = course.Grade($"id,1a,1b\ns1,{course.TankAnswers("s1", volume: 2)}\ns2,{course.TankAnswers("s2", volume: 7.7)}");

        Assert.Contains("went from 0 marks to 3 marks", course.TextOf("class/feedback/s1.pdf").Replace('\u00A0', ' '));
        Assert.Null(graded.Student("s2")["parts"]["1b"]["note"]);
    }
}
