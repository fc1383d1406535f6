using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Tests.Tables;

namespace PumpQuiz.Files.Tests.Answers;

public class AnswerFaultTests : AnswerReading
{
    [Theory]
    [InlineData("004271,,,1,1,1", "unknown id '004271', so this row is not graded. Did you mean '004217' (Zoë Example)?")]
    [InlineData(",Zoë Example,,1,1,1", "no id is given, so this row is not graded. Did you mean '004217' (Zoë Example)?")]
    [InlineData("421.7,,,1,1,1", "unknown id '421.7', so this row is not graded")]
    [InlineData("2,,zoe@example.edu,1,1,1", "'004217' (Zoë Example) sent this row with the id of '2' (Sam Sample), so it is not graded")]
    [InlineData("004217,,,12,5,1,1", "this row has 7 cells under a header of 6, so it is not graded")]
    public void A_row_that_cannot_be_graded_is_reported_and_the_rest_go_on(string row, string report)
    {
        Assert.Equal(["2: 1a=5 1b=6 2a=7"], Spelt(Read($"student id,name,email,1a,1b,2a\n{row}\n2,,,5,6,7")));
        Assert.StartsWith($"in.csv:2: {report}", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("99,,zoe@example.edu,1,1,1", "unknown id '99'; the row is graded by its account as '004217'")]
    [InlineData("004217,Sam Sample,,1,1,1", "this row has the name of '2' (Sam Sample), but is graded by its id")]
    public void A_doubtful_row_is_graded_with_a_warning(string row, string report)
    {
        Assert.Equal("004217", Assert.Single(Read($"student id,name,email,1a,1b,2a\n{row}")).StudentId);
        Assert.StartsWith($"in.csv:2: {report}", Assert.Single(Warnings));
    }

    [Fact]
    public void Lost_zeros_are_restored_with_a_notice_only_where_one_student_fits()
    {
        var read =
            AnswerFiles.Read([Made.Text("id,1a\n4217,1\n7,1\n07,1")], [Class[0], new("007", "A"), new("07", "B")], Parts[..1], Diagnostics);

        Assert.Equal(["004217", "07"], read.Select(submission => submission.StudentId));
        Assert.Contains("in.csv:2: took '4217' as '004217'", Said);
        Assert.StartsWith("in.csv:3: unknown id '7'", Assert.Single(Warnings));
    }

    [Fact]
    public void A_column_without_a_part_and_a_part_without_a_column_are_both_reported()
    {
        Assert.Equal(["2: 1a=5 2a=7"], Spelt(Read("id,1a,Q1c,2a\n2,5,6,7")));
        Assert.Collection(
            Warnings,
            warning => Assert.StartsWith("in.csv:1: 'Q1c' matches no part, so it is not graded. The nearest part is 1b.", warning),
            warning => Assert.StartsWith("in.csv: no column holds 1b", warning));
    }

    [Fact]
    public void A_student_who_types_a_header_stops_nobody() =>
        Assert.Equal(2, Read("id,1a,1b\n2,Student ID,1a\n4217,5,6").Length);

    [Fact]
    public void An_unknown_part_in_a_row_is_reported()
    {
        Assert.Single(Read("id,part,answer\n2,1a,5\n2,1z,6"));
        Assert.Equal(["in.csv:3: there is no part '1z', so this row is not graded. The nearest part is 1b."], Warnings);
    }

    [Theory]
    [InlineData("id,1a,Q1 (a)\n2,5,6", "'1a' (column B) and 'Q1 (a)' (column C) could each be part 1a")]
    [InlineData("Roll no,Reg no,1a\n2,4217,5", "could each be the student's id")]
    [InlineData("1a,1b\n5,6", "no column says whose answers these are")]
    [InlineData("id,1a\n88,5\n99,5", "no row of this file could be graded")]
    [InlineData("id,1a,1b\n2,5,6\nid,1b,1a\n4217,6,5", "in.csv:3: a second, different header begins here")]
    public void An_ambiguous_file_stops_with_its_cause(string text, string cause) => Assert.Contains(cause, Refusal(text));
}
