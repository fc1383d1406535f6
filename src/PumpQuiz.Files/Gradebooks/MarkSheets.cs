using PumpQuiz.Files.Tables.Workbooks;

namespace PumpQuiz.Files.Gradebooks;

/// <summary>The sheets of marks.xlsx.</summary>
internal static class MarkSheets
{
    private const string Number = "General";

    private static readonly string[] Verdicts = ["correct", "carried", "wrong", "unreadable", "blank"];

    public static Sheet Marks(MarkBook book) => new(
        "Marks",
        [
            .. Who(book), new("total", 9, Number), new("out of", 10, Number), new("share", 10, "0%"),
            .. book.Parts.Select(part => new SheetColumn(part.Label, 7, Number)), new("handed in", 24), new("note", 40),
        ],
        FrozenColumns: 2,
        book.Students.Select(marks => (SheetCell[])
        [
            new(marks.Student.Id), new(marks.Student.Name), new(marks.DecidedTotal), new(marks.OutOf),
            new(marks.OutOf > 0 ? marks.DecidedTotal / marks.OutOf : null),
            .. book.InColumns(marks).Select(part => part is null ? default : new SheetCell(part.DecidedMarks, TintOf(part))),
            new(marks.At?.ToString("yyyy-MM-dd HH:mm zzz", CultureInfo.InvariantCulture)), new(MarkBook.NoteOn(marks)),
        ]));

    public static Sheet Answers(MarkBook book) => new(
        "Answers",
        [
            .. Who(book), new("part", 8), new("typed", 20), new("read as", 20), new("key", 20), new("verdict", 12),
            new("marks", 10, Number), new("out of", 10, Number), new("note", 80),
        ],
        FrozenColumns: 3,
        book.Students.Where(marks => marks.HandedIn).SelectMany(marks => marks.Parts, (marks, part) => (SheetCell[])
        [
            new(marks.Student.Id), new(marks.Student.Name), new(part.Label), new(part.Typed), new(part.ReadAs), new(part.Key),
            new(part.Verdict, TintOf(part)), new(part.DecidedMarks), new(part.OutOf), new(part.Note),
        ]));

    /// <summary>Among those who handed in.</summary>
    public static Sheet Parts(MarkBook book)
    {
        var byLabel = book.Students.Where(marks => marks.HandedIn).SelectMany(marks => marks.Parts).ToLookup(part => part.Label);
        return new Sheet(
            "Parts",
            [
                new("part", 8), new(book.Title, 48), new("mean", 10, "0.00"), new("out of", 10, "0.00"),
                .. Verdicts.Select(verdict => new SheetColumn(verdict, 14, Number)),
            ],
            FrozenColumns: 1,
            book.Parts.Select(heading => (SheetCell[])
            [
                new(heading.Label), new(heading.Prompt ?? heading.Name),
                new(byLabel[heading.Label].Average(part => part.DecidedMarks)),
                new(byLabel[heading.Label].Average(part => (double?)part.OutOf)),
                .. Verdicts.Select(verdict => new SheetCell((double)byLabel[heading.Label].Count(part => part.Verdict == verdict))),
            ]));
    }

    private static SheetColumn[] Who(MarkBook book) =>
    [
        new("id", Width(book.Students.Select(marks => marks.Student.Id))),
        new("name", Width(book.Students.Select(marks => marks.Student.Name))),
    ];

    private static int Width(IEnumerable<string> texts) => Math.Clamp(texts.Select(text => text.Length).DefaultIfEmpty().Max() + 3, 10, 40);

    private static Tint TintOf(PartMarks part) => part switch
    {
        { OutOf: 0 } or { IsWaiting: true } or { Verdict: "blank", Marks: 0 } => Tint.None,
        { Verdict: "correct" } when part.Marks >= part.OutOf => Tint.Green,
        { Marks: > 0 } => Tint.Amber,
        _ => Tint.Red,
    };
}
