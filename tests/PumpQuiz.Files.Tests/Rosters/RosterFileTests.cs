using System.Text;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Tests.Tables;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Tests.Rosters;

public class RosterFileTests
{
    private static readonly Student Zoe = new("004217", "Zoë Example") { Number = "004217", FirstName = "Zoë", LastName = "Example" };

    private readonly Diagnostics said = new();

    private string Said => string.Join('\n', said);

    [Fact]
    public void A_Moodle_list_keeps_its_email_addresses()
    {
        var students = Read(Made.Text(Downloads.MoodleParticipants, encoding: Encoding.UTF8));

        Assert.Equal(Zoe with { Email = "zoe@example.edu", Section = "Lab A, Lab B" }, students[0]);
        Assert.Equal("in.csv: read 2 students, with ids from 'ID number' and names from 'First name' and 'Last name'", Said);
    }

    [Fact]
    public void A_Canvas_gradebook_gives_the_university_number_and_not_its_own()
    {
        var students = Read(Made.Text(Downloads.Canvas));

        Assert.Equal(["004217", "004300"], students.Select(student => student.Id));
        Assert.Equal(Zoe with { CanvasId = "5012", Username = "zexample", Section = "Lab A" }, students[0]);
        Assert.Equal([0, 2, 3, 6], said.Select(notice => notice.Place.Line));
    }

    [Fact]
    public void A_Blackboard_xls_is_UTF16_text()
    {
        var students = Read(Made.Text(Downloads.Blackboard, "gc.xls", Encoding.Unicode));

        Assert.Equal((2, Zoe with { Username = "zexample" }), (students.Length, students[0]));
        Assert.Contains("gc.xls:4: this row is Blackboard's preview user", Said);
    }

    [Theory]
    [InlineData("id,name\n004217,Zoë Example")]
    [InlineData("```\nid,name\n004217,Zoë Example\n```")]
    [InlineData("NAME;ID\n Zoë  Example ;'004217")]
    [InlineData(
        "Dept. of Mechanical Engineering,,\nName:,Hydraulics,\n,,\nS.No,Roll No.,Name of the Student\n1,004217,Zoë Example\n,Total,1")]
    [InlineData("ID,Student Number,Surname,Given name\n1,004217,Example,Zoë")]
    [InlineData("Matrikelnummer;Name;Vorname\n\"=\"\"004217\"\"\";Example;Zoë\nGedruckt am 9.3.2026")]
    [InlineData("student_id,name,surname\n004217,Zoë Example,Example\nstudent_id,name,surname")]
    [InlineData("Apellidos,Nombre,ID de estudiante,Nombre de usuario\nExample,Zoë,004217,zexample")]
    [InlineData("LastName,FirstName,ID,SIS User ID,SIS Login ID,Section\nExample,Zoë,5012,004217,zexample,A")]
    [InlineData("id,name,role\n004217,Zoë Example,Student\n9,Tia Tutor,Teacher")]
    [InlineData("id,name\n004217,Zoë Example\n004217,Zoe Example")]
    public void A_list_is_read_however_it_is_laid_out(string text) =>
        Assert.Equal([("004217", "Zoë Example")], Read(Made.Text(text)).Select(student => (student.Id, student.Name)));

    [Fact]
    public void Without_a_number_a_student_goes_by_email_address()
    {
        Assert.Equal("zoe@example.edu", Read(Made.Text("First name,Surname,Email address\nZoë,Example,zoe@example.edu"))[0].Id);
        Assert.Equal("tia@example.edu", Read(Made.Text(Downloads.MoodleParticipants + "\nTia,Tutor,,tia@example.edu,"))[2].Id);
        Assert.Contains("in.csv:4: 'Tia Tutor' has no 'ID number', so their id is 'tia@example.edu'", Said);
    }

    [Fact]
    public void Two_numbers_are_a_question_that_an_option_answers()
    {
        var file = Made.Text("Roll No,Reg. No,Name\n17,004217,Zoë Example");

        Assert.Contains("'Roll No' (column A) and 'Reg. No' (column B) could each be", Refusal(file));
        Assert.Equal("004217", Read(file, new() { IdColumn = "reg no" })[0].Id);
        Assert.Contains("Did you mean 'Roll No'?", Refusal(file, new() { IdColumn = "Rol No" }));
    }

    [Fact]
    public void A_list_without_a_header_keeps_its_first_student()
    {
        var file = Made.Text("004217,Zoë Example\n004300,Sam Sample");

        Assert.Equal(["004217", "004300"], Read(file).Select(student => student.Id));
        Assert.Equal(["Zoë Example", "Sam Sample"], Read(file, new() { IdColumn = "A", NameColumn = "B" }).Select(student => student.Name));
    }

    [Fact]
    public void All_the_faults_of_a_list_come_at_once() => Assert.Equal(
        [
            "in.csv:3: duplicate id 'A1': row 2 gives it to 'Zoë'", "in.csv:4: 'Kim' has no id",
            "in.csv:5: a spreadsheet has rounded this id to '2.02312E+11'", "in.csv:6: this row has 3 cells under a header of 2",
        ],
        Assert.Throws<BadInputException>(() => Read(Made.Text("id,name\na1,Zoë\nA1,Sam\n,Kim\n2.02312E+11,Lee\n5,Sample, Max")))
            .Diagnostics.Select(fault => $"{fault.Place}: {fault.Message}"));

    [Fact]
    public void A_workbook_is_searched_for_its_list_and_two_lists_are_a_question()
    {
        (string, object[][]) cover =
            ("Cover", [["Hydraulics"]]), first = ("A", [["id", "name"], [4217, "Zoë"]]), second = ("B", [["id"], [9]]);

        Assert.Equal("4217", Read(Made.Workbook(cover, first))[0].Id);
        Assert.Contains("in.xlsx[A] and in.xlsx[B] each hold a class list", Refusal(Made.Workbook(first, second)));
        Assert.Equal("9", Read(Made.Workbook(first, second), new() { Sheet = "b" })[0].Id);
    }

    [Fact]
    public void A_header_alone_is_not_a_class() => Assert.Contains("no students", Refusal(Made.Text("id,name\n")));

    private ImmutableArray<Student> Read(InputFile file, TableOptions options = null) => RosterFile.Read(file, said, options);

    private string Refusal(InputFile file, TableOptions options = null) =>
        Assert.Throws<BadInputException>(() => Read(file, options)).Message;
}
