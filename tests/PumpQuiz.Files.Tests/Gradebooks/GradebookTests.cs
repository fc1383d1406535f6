using System.Text;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Gradebooks;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tests.Tables;

namespace PumpQuiz.Files.Tests.Gradebooks;

public class GradebookTests
{
    private readonly Diagnostics said = new();

    private string Said => string.Join('\n', said);

    [Fact]
    public void Moodle_gets_only_users_and_grades_and_no_identifier_that_anyone_lacks()
    {
        Assert.Equal(
            ["Email address|ID number|Pumps 1", "zoe@example.edu|004217|7.13"],
            Write(Gradebook.Moodle, Column(Downloads.MoodleParticipants)));
        Assert.Equal(
            ["Email address|a, b", "zoe@example.edu|7.13", "sam@example.edu|0"],
            Write(Gradebook.Moodle, Column(Downloads.MoodleParticipants.Replace("004300", ""), others: 0) with { Title = "a, b\\" }));
    }

    [Fact]
    public void Canvas_gets_its_columns_in_its_order_and_points_only_where_the_lecturer_named_them()
    {
        const string Header = "Student|ID|SIS User ID|SIS Login ID|Section|Pumps 1";

        Assert.Equal([Header, "Example, Zoë|5012|004217|zexample|Lab A|7.13"], Write(Gradebook.Canvas, Column(Downloads.Canvas)));
        Assert.Equal(
            [Header, "    Points Possible|||||100", "Example, Zoë|5012|004217|zexample|Lab A|71.25"],
            Write(Gradebook.Canvas, Column(Downloads.Canvas).RescaledTo(100)));
    }

    [Fact]
    public void No_platform_gets_a_row_that_would_erase_a_grade() => Assert.All(
        [Gradebook.Moodle, Gradebook.Canvas, Gradebook.Blackboard, Gradebook.Brightspace],
        platform => Assert.DoesNotContain("004300", string.Concat(Write(platform, Column(Downloads.Canvas)))));

    [Fact]
    public void Brightspace_gets_its_marked_identifiers_and_a_mark_at_the_end_of_each_row() => Assert.Equal(
        ["OrgDefinedId|Username|Pumps 1 Points Grade|End-of-Line Indicator", "#004217|#zexample|7.13|#"],
        Write(Gradebook.Brightspace, Column(Downloads.Blackboard)));

    [Fact]
    public void A_Brightspace_download_is_filled_in_to_the_points_of_its_column()
    {
        var download = Made.Text("""
            OrgDefinedId,Username,Jets Points Grade,Pumps 1 Points Grade <Numeric MaxPoints:20 Weight:25>,End-of-Line Indicator
            #004217,#zexample,4,,#
            #004300,#ssample,,11,#
            """);

        var rows =
            Made.CsvRows(Made.Bytes(output => Gradebook.Brightspace.Fill(output, Column(Downloads.Blackboard), download, null, said)));

        Assert.Equal(["#004217|#zexample|4|14.25|#", "#004300|#ssample||11|#"], rows.Skip(1).Select(row => string.Join('|', row)));
    }

    [Fact]
    public void A_university_number_never_goes_in_the_ID_column_of_Canvas() =>
        Assert.Equal("'=Zoë||5013|||7.13", Write(Gradebook.Canvas, Column("id,name\n5013,=Zoë"))[1]);

    [Theory]
    [InlineData("Final Score test", "Final-Score test")]
    [InlineData("Pumps (2026)", "Pumps [2026]")]
    public void A_title_that_Canvas_would_misread_is_changed(string title, string header) =>
        Assert.EndsWith($"|{header}", Write(Gradebook.Canvas, Column(Downloads.Canvas) with { Title = title })[0]);

    [Fact]
    public void Blackboard_gets_usernames_in_quoted_cells_and_a_warning_about_the_new_column()
    {
        var bytes = Made.Bytes(output => Gradebook.Blackboard.Write(output, Column(Downloads.Blackboard), said));

        Assert.Equal("\"Example\",\"Zoë\",\"zexample\",\"004217\",\"7.13\"", Encoding.UTF8.GetString(bytes).Split("\r\n")[1]);
        Assert.Contains("new text column", Said);
    }

    [Fact]
    public void A_download_comes_back_with_one_cell_changed()
    {
        var column = Column("id,name\n4217,Zoë\n4300,Sam");
        void Check(Gradebook platform, string download, string before, string after, Encoding encoding, string separator = ",")
        {
            var filled = Made.Bytes(output => platform.Fill(output, column, Made.Text(download, encoding: encoding), null, said));

            Assert.Equal(Made.CsvRows(Encoding.UTF8.GetBytes(download.Replace(before, after)), separator), Made.CsvRows(filled, separator));
            Assert.Equal(encoding.GetPreamble(), filled[..encoding.Preamble.Length]);
        }

        Check(Gradebook.Moodle, Downloads.MoodleGrades, "-,-1.50", "7.13,-1.50", Encoding.UTF8);
        Check(Gradebook.Canvas, Downloads.Canvas, "4.00,,", "4.00,7.13,", Encoding.UTF8);
        Check(Gradebook.Canvas, Downloads.Canvas.Replace(',', ';').Replace('.', ',').Replace("t; T", "t, T"), "4,00;;", "4,00;7.13;",
            Encoding.UTF8, ";");
        Check(Gradebook.Blackboard, Downloads.Blackboard, "Needs Grading", "7.13", Encoding.Unicode, "\t");
        Assert.DoesNotContain(said, report => report.Severity == Severity.Warning);
    }

    [Fact]
    public void Marks_are_scaled_to_the_column_and_an_excused_student_stays_excused()
    {
        var column = new GradeColumn("Other", 10, [new(new("004217", "Zoë"), 7), new(new("004300", "Sam"), 2), new(new("9", "Kim"), 1)]);

        var rows = Made.CsvRows(Made.Bytes(output => Gradebook.Canvas.Fill(output, column, Made.Text(Downloads.Canvas), "Jets", said)));

        Assert.Equal(("3.5", "EX"), (rows[3][5], rows[4][5]));
        Assert.Contains("'Jets (880)' is out of 5, so the marks are scaled from 10", Said);
        Assert.Contains("the gradebook lacks them: '9' (Kim)", Said);
        Assert.Contains("which is replaced: '004217' (Zoë)", Said);
    }

    [Fact]
    public void The_wrong_download_is_refused_with_its_cause()
    {
        string Refusal(Gradebook platform, GradeColumn column) =>
            Assert.Throws<BadInputException>(() => platform.Fill(Stream.Null, column, Made.Text(Downloads.Canvas), null, said)).Message;

        Assert.Contains(
            "among 'Jets (880)' (column F) and", Refusal(Gradebook.Canvas, Column(Downloads.Canvas) with { Title = "Pumps 2" }));
        Assert.Contains("no grade column such as Blackboard exports", Refusal(Gradebook.Blackboard, Column(Downloads.Canvas)));
        Assert.Contains("none of this class", Refusal(Gradebook.Canvas, Column("id,name\n5012,Kim")));
    }

    // The first student has 7.125 marks, and the rest handed nothing in unless they are given marks.
    private static GradeColumn Column(string roster, double? others = null) =>
        new(
            "Pumps 1",
            10,
            [.. RosterFile.Read(Made.Text(roster), new()).Select((student, i) => new Grade(student, i == 0 ? 7.125 : others))]);

    private string[] Write(Gradebook platform, GradeColumn column) =>
        [.. Made.CsvRows(Made.Bytes(output => platform.Write(output, column, said))).Select(row => string.Join('|', row))];
}
