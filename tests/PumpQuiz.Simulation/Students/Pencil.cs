namespace PumpQuiz.Simulation.Students;

/// <summary>How a student writes numbers down: each to so many figures, and up, down or to nearest as chance has it.</summary>
/// <param name="random">Null for a student who keeps every digit.</param>
internal sealed class Pencil(Random? random, int figures)
{
    public static Pencil Exact { get; } = new(null, 0);

    /// <summary>
    /// Whether the student takes a short value of a constant: 9.8 for g, or 3.14 for π. Not where the sheet asks for more figures.
    /// </summary>
    public bool TakesShortConstant() => figures == 3 && random?.Next(2) == 0;

    public double Write(double number) => random is null ? number : Round(number, figures, random.Next(3) - 1);

    /// <param name="way">Negative for down, positive for up, and zero for nearest.</param>
    public static double Round(double number, int figures, int way)
    {
        if (!double.IsNormal(number))
        {
            return number;
        }

        var place = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(number))) + 1 - figures);
        var digits = Math.Round(number / place, 7);
        return place * (way < 0 ? Math.Floor(digits) : way > 0 ? Math.Ceiling(digits) : Math.Round(digits, MidpointRounding.AwayFromZero));
    }
}
