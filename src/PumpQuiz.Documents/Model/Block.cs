using PumpQuiz.Core.Languages;
using PumpQuiz.Documents.Drawings;

namespace PumpQuiz.Documents.Model;

/// <summary>What every writer takes. The footer stands on each page beside its number.</summary>
internal sealed record Document(string Title, IReadOnlyList<Block> Blocks, string Footer = "")
{
    public Language Language { get; init; } = Language.English;

    public bool IsSheet { get; init; }

    /// <summary>Whose sheet it is, if it was issued to a student of a class.</summary>
    public SheetOwner? Owner { get; init; }
}

internal sealed record SheetOwner(string ClassId, string StudentId);

internal abstract record Block;

/// <param name="Label">Hangs in a margin on the left.</param>
/// <param name="Aside">Stands flush right on the first line.</param>
internal sealed record Paragraph(
    IReadOnlyList<Inline> Content, IReadOnlyList<Inline>? Label = null, IReadOnlyList<Inline>? Aside = null) : Block;

/// <param name="Level">1 is the document's title.</param>
internal sealed record Heading(int Level, Paragraph Line) : Block;

internal sealed record DisplayFormula(string Tex) : Block;

/// <param name="Start">The first item's number, or null for bullets.</param>
internal sealed record ItemList(int? Start, IReadOnlyList<IReadOnlyList<Block>> Items) : Block;

/// <summary>The lettered options of a part.</summary>
internal sealed record Choices(IReadOnlyList<Paragraph> Options, TickBox TickBox = TickBox.None, FormField? Field = null) : Block;

/// <summary>As on any form, rings mean one answer and squares mean any number.</summary>
internal enum TickBox
{
    None,
    Ring,
    Square,
}

/// <summary>Every row has a cell for each column.</summary>
internal sealed record TableBlock(IReadOnlyList<Alignment> Columns, TableRow? Header, IReadOnlyList<TableRow> Rows) : Block
{
    /// <summary>Whether the first cell of each row names the row.</summary>
    public bool HasRowHeaders { get; init; }
}

internal sealed record TableRow(IReadOnlyList<IReadOnlyList<Inline>> Cells);

internal enum Alignment
{
    Left,
    Centre,
    Right,
}

/// <summary>At least so many points of blank paper. It grows to take what is left of its page.</summary>
internal sealed record WorkingRoom(double Height) : Block;

internal sealed record Illustration(Drawing Drawing) : Block;

/// <param name="Width">In points.</param>
internal sealed record Photo(Bitmap Bitmap, string Description, double Width) : Block
{
    /// <summary>Labels drawn over the picture, and of its size. Their description then stands for the picture's.</summary>
    public Drawing? Overlay { get; init; }
}

internal sealed record QrCode(string Address) : Block;

internal sealed record Group(GroupKind Kind, IReadOnlyList<Block> Blocks) : Block;

internal enum GroupKind
{
    /// <summary>On one page, if any page could hold it.</summary>
    Keep,
    Small,
    Centre,
    Indent,
    Quote,

    /// <summary>Its last block, if that is a narrow figure or a QR code, stands to the right of the others.</summary>
    Beside,
}

/// <summary>Lists the headings of levels 2 and 3 that follow it.</summary>
internal sealed record Contents : Block;

internal sealed record Rule : Block;

internal sealed record PageBreak : Block;
