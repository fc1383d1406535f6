using System.Text;
using CsCheck;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Gradebooks;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tests.Tables;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Tests.Answers;

/// <summary>Whatever a file holds, each reader gives a result or a refusal that names the file.</summary>
public class FuzzTests : AnswerReading
{
    private const string Form = """
        Timestamp,Email,Student number,Q1 (a) [W],1b,1b unit,Q2
        2026/03/09 2:05:33 PM GMT+1,zoe@example.edu,004217,"12,5",85,%,'-7
        3/4/26 14:05,sam@example.edu,2,1,2,,3
        """;

    private static readonly string[] Pieces =
    [
        "\"", ",", ";", "\t", "\n", "\0", "'", "=", "-", "9", "99999999999", "1e999", "NaN", "id", "1a", "(", "|1", "<", "/>",
        "ß", "٣", "\uD83D",
    ];

    [Fact]
    public void Damaged_text_is_read_or_refused() =>
        Gen.OneOf(Form, Downloads.Canvas, Downloads.Blackboard, Downloads.MoodleGrades, "id,question,part,answer\n2,1,a,5\n2,2,,7")
            .SelectMany(Damaged).ForAll(text => ReadEveryWay(Made.Text(text, "in")), 1500);

    [Fact]
    public void Damaged_workbook_XML_is_read_or_refused()
    {
        var parts = Made.WorkbookParts(
            """
            <row r="1"><c r="A1" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="inlineStr"><is><t>Date</t></is></c></row>
            <row r="2"><c r="A2" s="2"><v>4217</v></c><c s="1"><f>1/2</f><v>0.5</v></c><c s="4"><v>46090.5</v></c></row>
            """,
            "<si><t>id</t></si><si><t>1a</t></si>");
        Gen.Int[1, parts.Length - 1].SelectMany(which => Damaged(parts[which].Xml).Select(xml => (which, xml))).ForAll(
            damage =>
                ReadEveryWay(Made.Zip([.. parts.Select((part, i) => i == damage.which ? (part.Path, Whole(damage.xml)) : part)])), 600);

        static string Whole(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text));
    }

    [Fact]
    public void Damaged_bytes_are_read_or_refused()
    {
        var sound =
            Gen.OneOf(Made.Zip(Made.WorkbookParts("<row><c><v>1</v></c></row>")), Made.Text(Form), Made.Text(Form, "in", Encoding.Unicode));
        Gen.Select(sound, Gen.Select(Gen.Int[0, 9999], Gen.Byte).Array[1, 8]).ForAll(damage =>
        {
            var bytes = damage.Item1.Bytes.ToArray();
            Array.ForEach(damage.Item2, change => bytes[change.Item1 % bytes.Length] = change.Item2);
            ReadEveryWay(InputFile.FromBytes("in", bytes));
        });
    }

    [Fact]
    public void Every_row_with_an_answer_is_returned_or_reported() =>
        Gen.Select(Gen.OneOf<string>("2", "4217", "004217", "", "77", "x y"), Gen.OneOf<string>("5", "\"5", "5,5", "6\" pipe", "=1")).Array[1,
            6].ForAll(rows =>
        {
            var said = new Diagnostics();
            var text = string.Concat(rows.Select(row => $"\n{row.Item1},{row.Item2},1"));
            var read = AnswerFiles.Read([Made.Text($"id,1a,1b\n2,1,1{text}")], Class, Parts, said);

            var lines = read.Select(submission => submission.Place.Line).Concat(said.Select(report => report.Place.Line));
            Assert.Empty(Enumerable.Range(2, rows.Length + 1).Except(lines));
        });

    private static Gen<string> Damaged(string text) => Gen.Select(Gen.Int[0, 9999], Gen.Int[0, 6], Gen.OneOf(Pieces)).Array[1, 4].Select(
        changes => changes.Aggregate(text, (damaged, change) =>
        {
            var at = change.Item1 % damaged.Length;
            return damaged.Remove(at, Math.Min(change.Item2, damaged.Length - at)).Insert(at, change.Item3);
        }));

    private static void ReadEveryWay(InputFile file)
    {
        var grades = new GradeColumn("Pumps 1", 10, [.. Class.Select(student => new Grade(student, 5))]);
        Action[] readers =
        [
            () => RosterFile.Read(file, new()),
            () => AnswerFiles.Read([file], Class, Parts, new(), new() { Deadline = DateTimeOffset.UnixEpoch.AddYears(57) }),
            .. new[] { Gradebook.Moodle, Gradebook.Canvas, Gradebook.Blackboard }
                .Select(platform => (Action)(() => platform.Fill(Stream.Null, grades, file, null, new()))),
        ];
        foreach (var failure in readers.Select(Record.Exception).OfType<Exception>())
        {
            Assert.True(failure is BadInputException, failure.ToString());
            Assert.StartsWith(file.Name, failure.Message);
        }
    }
}
