using PumpQuiz.Core.Languages;

namespace PumpQuiz.Files.Quizzes;

/// <summary>The unit to ask for on Canvas, which keeps four decimals of any number and so would read 3.2e-5 m³/s as zero.</summary>
/// <param name="Factor">How many of this unit make one of the part's own.</param>
internal sealed record CanvasUnit(string Unit, double Factor, int PowerOfTen = 0)
{
    // Five steps of the fourth decimal.
    private const double SmallestTolerance = 0.0005;

    private static readonly Dictionary<string, (string Unit, double Factor)> Smaller = new()
    {
        ["m³/s"] = ("L/s", 1e3),
        ["L/s"] = ("mL/s", 1e3),
        ["m³"] = ("L", 1e3),
        ["L"] = ("mL", 1e3),
        ["m²"] = ("cm²", 1e4),
        ["cm²"] = ("mm²", 1e2),
        ["m²/s"] = ("mm²/s", 1e6),
        ["m"] = ("mm", 1e3),
        ["m/s"] = ("mm/s", 1e3),
        ["s"] = ("ms", 1e3),
        ["MW"] = ("kW", 1e3),
        ["kW"] = ("W", 1e3),
        ["kN"] = ("N", 1e3),
        ["MPa"] = ("kPa", 1e3),
        ["kPa"] = ("Pa", 1e3),
    };

    /// <summary>The closing words of the question, as HTML.</summary>
    public string Request(Language language) => (PowerOfTen, Unit) switch
    {
        (0, "") => QuizXml.Say(language, "quiz.plain-number"),
        (0, _) => QuizXml.Say(language, "quiz.in-unit", ("unit", QuizXml.Html(Unit))),
        _ => QuizXml.Say(language, "quiz.in-scaled-unit",
            ("unit", $"10<sup>−{PowerOfTen}</sup> {QuizXml.Html(Unit)}".TrimEnd()), ("factor", $"10<sup>{PowerOfTen}</sup>")),
    };

    /// <summary>One unit for all of a pool's variants, so that it hints at no student's answer.</summary>
    public static CanvasUnit For(string unit, IEnumerable<double> tolerances)
    {
        var finest = tolerances.Where(tolerance => tolerance > 0).DefaultIfEmpty(1).Min();
        var chosen = new CanvasUnit(unit, 1);
        while (finest * chosen.Factor < SmallestTolerance && Smaller.TryGetValue(chosen.Unit, out var next))
        {
            chosen = new CanvasUnit(next.Unit, chosen.Factor * next.Factor);
        }

        var power = 3 * (int)Math.Ceiling(Math.Log10(SmallestTolerance / finest) / 3);
        return finest * chosen.Factor >= SmallestTolerance ? chosen : new CanvasUnit(unit, Math.Pow(10, power), power);
    }

    /// <summary>The ends of the range that is right, rounded outwards so that Canvas's own rounding fails nobody.</summary>
    public (string Low, string High) Range(NumberQuizPart part) =>
        (Spell(Math.Floor(Steps(part.Key - part.Tolerance))), Spell(Math.Ceiling(Steps(part.Key + part.Tolerance))));

    private static string Spell(double steps) => ((steps / 1e4) + 0.0).ToString("0.####", CultureInfo.InvariantCulture);

    // Without the rounding, binary dust would push an exact end out by a whole step.
    private double Steps(double value) => Math.Round(value * Factor * 1e4, 4);
}
