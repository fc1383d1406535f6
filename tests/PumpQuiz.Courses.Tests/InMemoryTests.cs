using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Correcting;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Banks;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Courses.Tests;

/// <summary>What a server does, with no folder.</summary>
public class InMemoryTests
{
    private static readonly IssuedClass Issued = Issuer.Issue(
        AssignmentFile.Read(InputFile.FromBytes("upload", "title: Homework\nproblems: [pelton-power]"u8.ToArray()), null, []),
        Bank.BuiltIn, [new Student("a", "Zoë Example") { CanvasId = "77" }, new Student("b", "Sam Template")], null, "1", []).Class;

    [Fact]
    public void A_record_that_was_stored_marks_one_student_as_it_marks_the_class()
    {
        using var stored = new MemoryStream();
        Corrections.Override(Issued, "a", "1c", 0.5, "Partly right.").Write(stored);
        var answers = ClassTables.KeysOf(Issued, Issued.Students[0]);
        Submission[] submissions = [new("a", answers, null, new Place("the web"))];

        var restored = IssuedClass.Open(IssueRecord.Read(InputFile.FromBytes("database", stored.ToArray())));

        Assert.Equal(Issued.Students[0].Student, restored.Students[0].Student);
        Assert.Equal(4.5, Grader.Grade(restored, restored.Find("a"), submissions, []).Marks);
        Assert.Equal([4.5, 0], Grader.Grade(restored, submissions, []).Students.Select(student => student.Marks));
    }

    [Fact]
    public void A_correction_made_in_the_record_is_not_undone_by_a_rekey_from_the_bank()
    {
        var source = Issued.Record.Problems[0].Source;
        var withoutExamples = source.Yaml[..source.Yaml.IndexOf("examples:", StringComparison.Ordinal)];

        var rekeyed = Rekeying.Rekey(Issued, source with { Yaml = withoutExamples.Replace("P = rho", "P = 0.9 * rho") }, []);

        Assert.Equal([("a", "1b"), ("b", "1b")], rekeyed.Changes.Select(change => (change.StudentId, change.Label)));
        Assert.Empty(Rekeying.Rekey(rekeyed.Class, bank: null, []).Edited);
    }

    [Fact]
    public void Replacing_a_link_changes_that_students_secrets_and_nothing_else()
    {
        var (was, now) = (Issued.Students, Corrections.ReplaceLink(Issued, "a").Students);

        Assert.True(was[0].Token != now[0].Token && was[0].Code != now[0].Code);
        Assert.Equal([was[0], was[1]], [now[0] with { Token = was[0].Token, Code = was[0].Code }, now[1]]);
    }

    [Theory]
    [InlineData(" 7kq2m x9pro ", "7KQ2M-X9PR0")]
    [InlineData("il234–56789", "11234-56789")]
    [InlineData("7KQ2M-X9PR", null)]
    [InlineData("7KQ2M-X9PRU", null)]
    public void A_code_is_read_as_a_student_would_type_it(string typed, string? code) => Assert.Equal(code, Secrets.TidyCode(typed));
}
