using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Figures.Kinds;

internal sealed class PictureFigure(Picture picture) : FigureKind
{
    public static readonly string[] Keys = ["file", "description", "width"];

    private const double PointsInMetre = 72 / 0.0254;

    public static FigureKind? Read(Fields fields, Diagnostics diagnostics, Func<SourceText, Diagnostics, byte[]?> load)
    {
        var file = fields.RequiredText("file");
        var description = fields.RequiredText("description");
        var width = Width(fields.Text("width"), diagnostics);
        if (file is null || load(file, diagnostics) is not { } bytes)
        {
            return null;
        }

        var mediaType = bytes switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "image/png",
            [0xFF, 0xD8, 0xFF, ..] => "image/jpeg",
            _ => null,
        };
        if (mediaType is null)
        {
            diagnostics.Error(file.Place, $"'{file}' is not a PNG or JPEG picture",
                "Export it as one of those; renaming the file is not enough.");
        }

        return mediaType is null || description is null ? null
            : new PictureFigure(new([.. bytes], mediaType, description.Value.Trim(), width));
    }

    public override Diagram Draw(FigureView view) => picture;

    private static double? Width(SourceText? text, Diagnostics diagnostics)
    {
        if (text is null || Quantity.Read(text, diagnostics) is not { } width)
        {
            return null;
        }

        if (width.Unit.Dimension != FigureDimensions.Length || width.Si is < 0.01 or > 0.16)
        {
            diagnostics.Error(text.Place, $"a picture cannot be {text} wide", "Give a length from 1 cm to 16 cm.");
        }

        return width.Si * PointsInMetre;
    }
}
