using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Input;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures;
using PumpQuiz.Documents.Maths;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents.Handouts;

/// <summary>A problem's figures for one page, as blocks.</summary>
internal static class ProblemFigures
{
    // A picture with no stated width prints at 150 pixels to the inch, and no wider than this.
    private const double PointsInPixel = 72.0 / 150, WidestPicture = 340;

    private static readonly ConditionalWeakTable<byte[], Bitmap> Bitmaps = [];

    public static List<Block> Of(AuthorTextRenderer wording, FigurePage page)
    {
        var style = new FigureStyle(wording.Language, wording.ForScreen);
        List<Block> blocks = [];
        foreach (var figure in wording.Solution.Problem.Figures)
        {
            Drawing? drawing = null;
            switch (figure.For(wording.Solution, page, wording.Mark))
            {
                case Picture picture:
                    var photo = PhotoOf(picture, figure.Place);
                    drawing = PictureLabels.Over(picture, photo.Width, photo.Width * photo.Bitmap.Aspect, style);
                    blocks.Add(photo with { Overlay = drawing });
                    break;
                case { } diagram:
                    drawing = FigureRenderer.Draw(diagram, style);
                    blocks.Add(new Illustration(drawing));
                    break;
            }

            if (wording.Proofs is { } proofs)
            {
                Check(figure, drawing, proofs);
            }
        }

        return blocks;
    }

    // Every picture that a variant could choose is opened, and not only this variant's.
    private static void Check(Figure figure, Drawing? drawing, RenderChecker proofs)
    {
        foreach (var picture in figure.Pictures)
        {
            PhotoOf(picture, figure.Place);
        }

        foreach (var label in drawing?.Shapes.OfType<DrawingLabel>() ?? [])
        {
            proofs.Report(Typesetter.Shared.Set(label.Tex).Flaw, figure.Place);
        }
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
