using PumpQuiz.Core.Languages;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>Sets drawings, pictures and QR codes, centred, and scaled down where they would not fit.</summary>
internal static class FigureLayout
{
    /// <summary>In points: this leaves a page room for a question beneath it.</summary>
    public const double Tallest = 420;

    private const double QrSide = 84;

    /// <summary>The width that it would like, or null for a block of another kind.</summary>
    public static double? Width(Block block) => block switch
    {
        Illustration illustration => illustration.Drawing.Width,
        Photo photo => photo.Width,
        QrCode => QrSide,
        _ => null,
    };

    public static Slice Of(Block block, ColumnStyle column)
    {
        var wanted = Width(block)!.Value;
        var aspect = block switch
        {
            Illustration illustration => illustration.Drawing.Height / wanted,
            Photo photo => photo.Bitmap.Aspect,
            _ => 1,
        };
        var width = Math.Min(Math.Min(wanted, column.Width), Tallest / aspect);
        var slice = new Slice(width * aspect);
        var x = column.Left + ((column.Width - width) / 2);
        var tag = column.Tag?.Add("Figure", DescriptionOf(block, column.Language), "/O/Layout/Placement/Block");
        slice.Marks.Add(new BoundsItem(x, 0, width, slice.Height) { Tag = tag });
        if (block is Photo { Bitmap: var bitmap })
        {
            slice.Marks.Add(new BitmapItem(x, 0, width, slice.Height, bitmap) { Tag = tag });
        }

        if (((block as Illustration)?.Drawing ?? (block as Photo)?.Overlay) is { } drawing)
        {
            slice.Marks.Add(new ShapesItem(x, 0, drawing.Shapes, width / drawing.Width) { Tag = tag });
        }

        if (block is QrCode code)
        {
            slice.Marks.Add(new QrItem(x, 0, width, QrPattern.Of(code.Address)) { Tag = tag });
        }

        return slice;
    }

    private static string DescriptionOf(Block block, Language language) => block switch
    {
        QrCode code => language.Say("page.qr_code", ("address", code.Address)),
        Illustration { Drawing.Description: [_, ..] description } => description,
        Photo { Overlay.Description: [_, ..] description } => description,
        Photo { Description: [_, ..] description } => description,
        _ => language["page.figure"],
    };
}
