using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Tests.Tables;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Tests.Answers;

public class AnswerShapeTests : AnswerReading
{
    [Theory]
    [InlineData("id,name,1a,1b,2a\n004217,Zoë,5 kW,6,7")]
    [InlineData("Homework 1\n\nRoll No.;Q1 (a) Power;Q1(b);Question 2\n4217;5 kW;6;7\n;;;")]
    [InlineData("2A,Answer 1.b,part_1a (kW),STUDENT ID,Notes\n7,6,5 kW,4217.0,neat")]
    [InlineData("id,Power given to the runner,eta_h (%),N\n004217,5 kW,6,7")]
    [InlineData("id,1a,1a unit,1b,2a,1a marks\n004217,5,kW,6,7,3")]
    [InlineData("Roll no,Q1,,Q2\n,(a),(b),\n004217,5 kW,6,7")]
    [InlineData("Please enter your student number (six digits),1a,1b,2a\n004 217,5 kW,6,7")]
    [InlineData("Αριθμός μητρώου,1a,1b,2a\n004217,5 kW,6,7")]
    [InlineData("Email,1a,1b,2a\nZOE@example.edu,5 kW,6,7")]
    [InlineData("Name,1a,1b,2a\n\"Example, Zoe\",5 kW,6,7")]
    [InlineData("id,1a,1b,2a\n2,,,\nid,1a,1b,2a\n004217,5 kW,6,7")]
    public void A_row_a_student_is_read_however_it_is_headed(string text)
    {
        Assert.Equal(["004217: 1a=5 kW 1b=6 2a=7"], Spelt(Read(text)));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("id,part,answer\n004217,1a,5 kW\n2,Q2,7\n2,1b,")]
    [InlineData("Student number,Question,Part,Value,Unit\n004217,1,a,5,kW\n2,2,,7,")]
    [InlineData("id,question,response\n004217,P,5 kW\n2,2(a),7")]
    public void A_row_an_answer_is_read(string text)
    {
        Assert.Equal(["004217: 1a=5 kW", "2: 2a=7"], Spelt(Read(text)));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_Google_quiz_is_read_past_its_scores()
    {
        var read = Read("""
            "Timestamp","Username","Total score","Student number","Student number [Score]","Q1a","Q1a [Score]","Q1a [Feedback]","Q1b","Q2"
            "2026/03/09 2:05:33 PM GMT+1","zoe@example.edu","0.00 / 0","004217","-- / 0","12,5 kW","-- / 0","","","7"
            """);

        Assert.Equal(["004217: 1a=12,5 kW 1b= 2a=7"], Spelt(read));
        Assert.Equal(new DateTimeOffset(2026, 3, 9, 13, 5, 33, TimeSpan.Zero), read[0].At);
        Assert.Equal(
            "in.csv: read 1 row: students by 'Student number'; times from 'Timestamp'; 1a from 'Q1a', 1b from 'Q1b', 2a from 'Q2'", Said);
    }

    [Theory]
    [InlineData("Start time", "Completion time", "Points")]
    [InlineData("Aloitusaika", "Valmistumisaika", "Pisteet")]
    public void The_counter_of_Microsoft_Forms_is_not_a_student_id_in_any_language(string start, string completion, string points)
    {
        var read = Read(Made.Workbook(("Sheet1",
        [
            ["ID", start, completion, "Email", "Name", "Q1a\u00A0", $"{points} - Q1a\u00A0", "Q1b", "Q2a"],
            [2, new DateTime(
                2026, 3, 9, 13, 0, 0), new DateTime(2026, 3, 9, 14, 0, 0), "zoe@example.edu", "Zoë Example", "5 kW", 0, 6, 7.5],
        ])));

        Assert.Equal(["004217: 1a=5 kW 1b=6 2a=7.5"], Spelt(read));
        Assert.Equal(14, read[0].At.Value.Hour);
    }

    [Fact]
    public void A_number_in_a_workbook_is_spelt_as_the_assignment_will_read_it() => Assert.Equal(
        ["2: 1a=1,234 1b=1.234"],
        Spelt(Read(Made.Workbook(("S", [["id", "1a", "1b"], [2, 1.234, "1.234"]])), new() { DecimalComma = true })));

    [Fact]
    public void A_header_in_another_unit_gives_it_to_bare_numbers()
    {
        var read = Read("id,1a (W),1b (%),2a (N)\n2,5e3,6,7\n4217,5 kW,6,7");

        Assert.Equal(["2: 1a=5e3 W 1b=6 2a=7", "004217: 1a=5 kW 1b=6 2a=7"], Spelt(read));
        Assert.Contains("asks for 1a in W", Assert.Single(Warnings));
        Assert.Equal(["2: 2a=150 rad/s"], Spelt(Read("id,Q2 [rad/s]\n2,150")));
    }

    [Fact]
    public void Every_sheet_is_read_or_reported()
    {
        var read = Read(Made.Workbook(
            ("A", [["id", "1a", "1b"], [2, 5, 6]]), ("B", [["id", "2a"], [4217, 7]]), ("Notes", [["Marked by", "Tia"]])));

        Assert.Equal(["2: 1a=5 1b=6", "004217: 2a=7"], Spelt(read));
        Assert.Equal(["in.xlsx[Notes]: no header on this sheet names a part, so it is not graded"], Warnings);
    }

    [Fact]
    public void Options_name_the_columns_that_cannot_be_recognised()
    {
        const string Text = "who,first go,second go\n2,5,6";
        var options = new AnswerOptions
        {
            Table = new() { IdColumn = "A" },
            PartColumns = new Dictionary<string, string> { ["1a"] = "second go", ["1b"] = "B" },
        };

        Assert.Contains("no header names a part; this row has 'who', 'first go' and 'second go'", Refusal(Text));
        Assert.Equal(["2: 1a=6 1b=5"], Spelt(Read(Text, options)));
    }

    [Fact]
    public void The_column_of_names_can_be_chosen_over_wrong_ids() =>
        Assert.Equal(["2: 1a=5"], Spelt(Read("id,name,1a\n4217,Sam Sample,5", new() { Table = new() { IdColumn = "name" } })));

    [Fact]
    public void The_template_has_text_cells_and_is_read_back()
    {
        var bytes = Made.Bytes(output => AnswerTemplate.Write(output, Class, Parts));

        var rows = Made.SheetRows(bytes, "Answers");
        Assert.Equal(["id", "name", "1a (kW)", "1b (%)", "2a (rpm)"], rows[0]);
        Assert.Equal("004217", rows[1][0]);
        Assert.All(Made.NumberFormats(bytes, "C2", "E3", "A2"), format => Assert.Equal("49", format));
        Assert.Empty(Read(InputFile.FromBytes("answers.xlsx", bytes)));
        Assert.Equal(["answers.xlsx: there are no answers under the header"], Warnings);
    }
}
