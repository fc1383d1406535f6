using PumpQuiz.Files.Gradebooks;
using PumpQuiz.Files.Tests.Tables;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Tests.Gradebooks;

public class MarkBookTests
{
    private static readonly MarkBook Book = new(
        "Pumps 1",
        [new("1a", Prompt: "the power"), new("1b")],
        [
            new(
                new("004217", "=2*3"),
                0.5,
                5,
                [new("1a", 2, 2, "correct") { Typed = "-254\u0001", ReadAs = "−254 N", Key = "−250 N" }, new(
                    "1b", -1.5, 3, "wrong") { Typed = "=1+1" }]),
            new(new("2", "Sam Sample"), 0, 5, [new("1a", 0, 5, "blank")]) { HandedIn = false },
        ]);

    [Fact]
    public void The_CSV_file_keeps_text_as_text_and_marks_as_numbers() => Assert.Equal(
        [
            ["id", "name", "1a", "1b", "total", "out of", "note"],
            ["004217", "'=2*3", "2", "-1.5", "0.5", "5", ""],
            ["2", "Sam Sample", "0", "", "0", "5", "nothing handed in"],
        ],
        Made.CsvRows(Made.Bytes(Book.WriteCsv)));

    [Fact]
    public void The_workbook_has_marks_answers_and_parts_under_frozen_headers()
    {
        var bytes = Made.Bytes(Book.WriteWorkbook);

        Assert.Equal(["004217", "=2*3", 0.5, 5.0, 0.1, 2.0, -1.5], Made.SheetRows(bytes, "Marks")[1][..7]);
        Assert.Equal(["1a", "-254", "−254 N", "−250 N", "correct", 2.0, 2.0], Made.SheetRows(bytes, "Answers")[1][2..9]);
        Assert.Equal(["1a", "the power", 2.0, 2.0, 1.0, 0.0, 0.0, 0.0, 0.0], Made.SheetRows(bytes, "Parts")[1]);
        Assert.All([1, 2, 3], sheet =>
        {
            var xml = Made.ZipText(bytes, $"xl/worksheets/sheet{sheet}.xml");
            Assert.Matches("<pane [^>]*ySplit=\"1\"[^>]*state=\"frozen\"", xml);
            Assert.DoesNotContain("<f>", xml);
        });
    }

    [Fact]
    public void A_student_with_fewer_marks_to_earn_keeps_their_share() => Assert.Equal(
        [7, 5],
        GradeColumn.Of("T", [new(new("1", "A"), 7, 10, []), new(new("2", "B"), 4, 8, [])], new()).Grades.Select(grade => grade.Marks));

    [Fact]
    public void Totals_are_read_back_with_no_grade_for_nothing_handed_in()
    {
        var file = InputFile.FromBytes("marks.csv", Made.Bytes(Book.WriteCsv));

        var column = GradeColumn.Read(file, "Pumps 1", [.. Book.Students.Select(marks => marks.Student)], new());

        Assert.Equal(5, column.OutOf);
        Assert.Equal([0.5, null], column.Grades.Select(grade => grade.Marks));
    }
}
