using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace PumpQuiz.Scans.Images;

/// <summary>Takes a point of the paper to the pixel where a camera or a copier saw it.</summary>
internal sealed class Homography
{
    // Coordinates are divided by this for the fit, which keeps its equations well conditioned.
    private const double Unit = 1000;

    private readonly double[] h;

    private Homography(double[] terms) => h = terms;

    /// <summary>A slanted view. It needs points near three corners or more.</summary>
    public static Homography Perspective(IEnumerable<(Vector2 Paper, Vector2 Pixel)> pairs) => new(Fit(pairs, (x, y, u, v) =>
        ([x, y, 1, 0, 0, 0, -u * x, -u * y], [0, 0, 0, x, y, 1, -v * x, -v * y])));

    /// <summary>A flat view that may be stretched and sheared, as by a copier's feeder.</summary>
    public static Homography Affine(IEnumerable<(Vector2 Paper, Vector2 Pixel)> pairs) =>
        new([.. Fit(pairs, (x, y, _, _) => ([x, y, 1, 0, 0, 0], [0, 0, 0, x, y, 1])), 0, 0]);

    /// <summary>A flat view that is only turned and scaled.</summary>
    public static Homography Similarity(IEnumerable<(Vector2 Paper, Vector2 Pixel)> pairs)
    {
        var terms = Fit(pairs, (x, y, _, _) => ([x, -y, 1, 0], [y, x, 0, 1]));
        return new([terms[0], -terms[1], terms[2], terms[1], terms[0], terms[3], 0, 0]);
    }

    public Vector2 Apply(double across, double down)
    {
        var x = across / Unit;
        var y = down / Unit;
        var scale = Unit / ((h[6] * x) + (h[7] * y) + 1);
        return new((float)(((h[0] * x) + (h[1] * y) + h[2]) * scale), (float)(((h[3] * x) + (h[4] * y) + h[5]) * scale));
    }

    /// <param name="equations">The coefficients that give a pixel's u and v from the paper's x and y.</param>
    private static double[] Fit(
        IEnumerable<(Vector2 Paper, Vector2 Pixel)> pairs, Func<double, double, double, double, (double[] U, double[] V)> equations)
    {
        List<double[]> rows = [];
        List<double> sides = [];
        foreach (var (paper, pixel) in pairs)
        {
            var (u, v) = equations(paper.X / Unit, paper.Y / Unit, pixel.X / Unit, pixel.Y / Unit);
            rows.AddRange([u, v]);
            sides.AddRange([pixel.X / Unit, pixel.Y / Unit]);
        }

        return CreateMatrix.DenseOfRowArrays(rows).QR().Solve(CreateVector.DenseOfEnumerable(sides)).ToArray();
    }
}
