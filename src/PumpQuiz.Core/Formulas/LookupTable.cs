using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Formulas;

/// <summary>A law that is a table of values, with one argument or two. It has no value outside its rows and columns.</summary>
/// <param name="Symbol">What a worked solution prints before its arguments, in TeX.</param>
/// <param name="Values">In SI, row after row. The first argument picks the row.</param>
/// <param name="ByRatio">Whether it is interpolated in the logarithm of its values, which suits those that grow by ratio.</param>
internal sealed record LookupTable(string Name, string Symbol, ImmutableArray<LookupAxis> Axes, Unit Unit, ImmutableArray<double> Values,
    bool ByRatio)
{
    public double At(double first, double second)
    {
        var (row, down) = Axes[0].Locate(first);
        if (Axes.Length == 1)
        {
            return Between(Values[row], Values[row + 1], down);
        }

        var (column, across) = Axes[1].Locate(second);
        var width = Axes[1].Points.Length;
        var cell = (row * width) + column;
        double InRow(int at) => Between(Values[at], Values[at + 1], across);
        return Between(InRow(cell), InRow(cell + width), down);
    }

    private double Between(double from, double to, double share) =>
        ByRatio ? from * Math.Pow(to / from, share) : from + (share * (to - from));
}

/// <param name="Points">In SI, rising.</param>
internal sealed record LookupAxis(Unit Unit, ImmutableArray<double> Points)
{
    /// <summary>The point before the value, and the share of the way to the next; the share is NaN outside the table.</summary>
    public (int Index, double Share) Locate(double value)
    {
        var found = Points.BinarySearch(value);
        var index = Math.Clamp(found >= 0 ? found : ~found - 1, 0, Points.Length - 2);
        var share = (value - Points[index]) / (Points[index + 1] - Points[index]);
        return (index, share is >= -1e-9 and <= 1 + 1e-9 ? share : double.NaN);
    }
}
