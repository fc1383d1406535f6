using PumpQuiz.Core.Marking.Typed;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Marking;

/// <summary>One student's answers to one problem, read, beside their solution. It never changes.</summary>
internal sealed class StudentAnswers
{
    // Fewer figures than this are a rough answer, and excuse no more rounding than this many would.
    private const int FewestFigures = 3;

    // In a box marked %, a bare number up to this may be a fraction.
    private const double LargestFraction = 1.5;

    private readonly Reading[] readings;
    private readonly bool[] isRight;

    /// <param name="readings">By part.</param>
    public StudentAnswers(Solution solution, IEnumerable<Reading> readings)
    {
        Solution = solution;
        this.readings = [.. readings];
        isRight = new bool[this.readings.Length];
        AsWritten = new double[this.readings.Length];
        Unrounded = new double[this.readings.Length];
        foreach (var part in Problem.Parts)
        {
            AsWritten[part.Index] = SiOf(part, this.readings[part.Index]);
            isRight[part.Index] = Agrees(part, solution.Si);
            Unrounded[part.Index] = isRight[part.Index] && part.Variable is not null ? KeyOf(part) : AsWritten[part.Index];
        }
    }

    public Solution Solution { get; }

    public Problem Problem => Solution.Problem;

    /// <summary>By part, the student's value in SI, or NaN.</summary>
    public double[] AsWritten { get; }

    /// <summary>The same, with the key's own digits for each answer that is right.</summary>
    public double[] Unrounded { get; }

    public Reading ReadingOf(Part part) => readings[part.Index];

    public double KeyOf(Part part) => Solution.Si[part.Variable!.Slot];

    public double? ValueOf(Part part) => double.IsNaN(AsWritten[part.Index]) ? null : AsWritten[part.Index];

    public bool IsRight(Part part) => isRight[part.Index];

    /// <summary>It has a value, and that is not the key. It may still be carried.</summary>
    public bool IsWrong(Part part) => ValueOf(part) is not null && !IsRight(part);

    /// <summary>Whether the answer would be right if these were the solution's values.</summary>
    public bool Agrees(Part part, double[] values)
    {
        if (part.Variable is { } variable)
        {
            return ReadingOf(part).Suits(part) && Accepts(part, values[variable.Slot], AsWritten[part.Index]);
        }

        var right = part.RightOptions(values);
        var chosen = ReadingOf(part).Options.Select(lettered => lettered.Option);
        return !right.IsEmpty && (part.Kind == PartKind.MultipleChoice ? right.ToHashSet().SetEquals(chosen) : right.SequenceEqual(chosen));
    }

    public bool Accepts(Part part, double key, double answer) =>
        double.IsFinite(key) && (ToleranceOf(part)?.Accepts(key, answer) ?? Digits.Clean(key) == Digits.Clean(answer));

    /// <summary>The greatest accepted gap from a value, in SI. A count has none.</summary>
    public double MarginAround(Part part, double value) => ToleranceOf(part)?.MarginAround(value) ?? 0;

    /// <summary>One unit in the answer's last figure, in SI. Zeros that end a whole number may only fill places.</summary>
    public double LastPlaceOf(Part part)
    {
        var (number, unit, _) = ReadingOf(part).Quantity!.Value;
        var figures = Math.Max(ReadingOf(part).Figures, FewestFigures);
        while (figures > FewestFigures && double.IsInteger(number) && Digits.Round(number, figures - 1) == number)
        {
            figures--;
        }

        return Math.Abs(unit.Scale) * Math.Pow(10, Digits.Magnitude(number) + 1 - figures);
    }

    /// <summary>
    /// The answers with one part taken in the other way that it can be meant: "mw" as milliwatts, or a bare 0.945 in a box marked % as
    /// 94.5 %. Null where there is no other way.
    /// </summary>
    public StudentAnswers? WithOtherMeaning(Part part)
    {
        var reading = ReadingOf(part);
        var other = IsBarePercentage(reading) ? reading.Quantity!.Value with { Unit = Unit.One } : reading.OtherCase;
        return other is null ? null : new(Solution, readings.Select((each, i) => i == part.Index ? each with { Quantity = other } : each));
    }

    /// <summary>Whether a bare number in a box marked % is nearer the key as a fraction.</summary>
    public bool LooksLikeAFraction(Part part) => IsBarePercentage(ReadingOf(part))
        && Math.Abs(ReadingOf(part).Quantity!.Value.Number) <= Math.Min(LargestFraction, 10 * Math.Abs(KeyOf(part)));

    private static bool IsBarePercentage(Reading reading) => reading is { IsBare: true, Quantity.Unit.Symbol: "%" };

    // An answer with a unit of the wrong kind is wrong, but the student went on with its number.
    private static double SiOf(Part part, Reading reading) =>
        reading.Quantity is not { } read ? double.NaN : reading.Suits(part) ? read.Si : part.Unit.ToSi(read.Number);

    private Tolerance? ToleranceOf(Part part) => Solution.Variant.Precision.ToleranceOf(part);
}
