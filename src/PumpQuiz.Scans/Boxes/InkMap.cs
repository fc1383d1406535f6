using System.Collections;
using System.Drawing;

namespace PumpQuiz.Scans.Boxes;

/// <summary>A coarse map of the ink in a box, one bit to a cell. Two scans of the same paper give nearly the same map.</summary>
internal sealed record InkMap(int Columns, byte[] Cells)
{
    private const int Cell = 4;

    // A changed digit leaves more cells than this far from any ink of the other map, and dust leaves fewer.
    private const int Strays = 3;

    public static InkMap Of(Size size, IEnumerable<Point> ink)
    {
        var columns = (size.Width / Cell) + 1;
        var cells = new byte[(columns * ((size.Height / Cell) + 1) / 8) + 1];
        foreach (var at in ink.Select(pixel => (pixel.Y / Cell * columns) + (pixel.X / Cell)))
        {
            cells[at / 8] |= (byte)(1 << (at % 8));
        }

        return new InkMap(columns, cells);
    }

    public bool Matches(InkMap other)
    {
        var own = Inked();
        var others = other.Inked();
        return Columns == other.Columns && CountFar(own, others) + CountFar(others, own) <= Strays;
    }

    private static int CountFar(List<Point> cells, List<Point> from) =>
        cells.Count(cell => !from.Exists(near => Math.Abs(near.X - cell.X) <= 1 && Math.Abs(near.Y - cell.Y) <= 1));

    private List<Point> Inked()
    {
        var bits = new BitArray(Cells);
        return [.. Enumerable.Range(0, bits.Length).Where(bits.Get).Select(at => new Point(at % Columns, at / Columns))];
    }
}
