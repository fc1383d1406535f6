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
        slice.Marks.Add(block switch
        {
            Illustration illustration => new ShapesItem(x, 0, illustration.Drawing.Shapes, width / wanted),
            Photo photo => new BitmapItem(x, 0, width, slice.Height, photo.Bitmap),
            _ => new TextItem(x, width, QrPattern.Of((QrCode)block), width),
        });
        return slice;
    }
}
