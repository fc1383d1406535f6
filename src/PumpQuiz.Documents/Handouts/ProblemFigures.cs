using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Input;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures;
using PumpQuiz.Documents.Maths;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Handouts;

/// <summary>A problem's figures for one page, as blocks.</summary>
internal static class ProblemFigures
{
    // A picture with no stated width prints at 150 pixels to the inch, and no wider than this.
    private const double PointsInPixel = 72.0 / 150, WidestPicture = 340;

    private static readonly ConditionalWeakTable<byte[], Bitmap> Bitmaps = [];

    public static List<Block> Of(AuthorTextRenderer wording, FigurePage page)
    {
        List<Block> blocks = [];
        foreach (var figure in wording.Solution.Problem.Figures)
        {
            switch (figure.For(wording.Solution, page, wording.Mark))
            {
                case Picture picture:
                    blocks.Add(PhotoOf(picture, figure.Place));
                    break;
                case { } diagram:
                    var drawing = FigureRenderer.Draw(diagram);
                    foreach (var label in wording.Proofs is null ? [] : drawing.Shapes.OfType<DrawingLabel>())
                    {
                        wording.Proofs!.Report(Typesetter.Shared.Set(label.Tex).Flaw, figure.Place);
                    }

                    blocks.Add(new Illustration(drawing));
                    break;
            }
        }

        return blocks;
    }

    private static Photo PhotoOf(Picture picture, Place place)
    {
        try
        {
            var bitmap = Bitmaps.GetValue(ImmutableCollectionsMarshal.AsArray(picture.Bytes)!, Bitmap.Read);
            var across = bitmap.Orientation > 4 ? bitmap.Rows : bitmap.Columns;
            return new(bitmap, picture.Description, picture.Width ?? Math.Min(WidestPicture, across * PointsInPixel));
        }
        catch (FormatException bad)
        {
            throw new BadInputException(place, $"cannot place the picture: {bad.Message}", "Save it again as a PNG or JPEG.");
        }
    }
}
