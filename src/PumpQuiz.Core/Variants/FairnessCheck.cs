using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Variants;

/// <summary>The test that a solved draw must pass to be issued: honest work is marked right, and named mistakes are marked wrong.</summary>
/// <param name="Telltales">For each mistake, the parts that must show it.</param>
internal sealed record FairnessCheck(Problem Problem, Precision Precision, IReadOnlyList<Part[]> Telltales)
{
    public static bool Covers(Tolerance tolerance, double key, double gap) =>
        tolerance.Accepts(key, key + gap) && (key != 0 || !tolerance.IsRelative);

    /// <summary>The values that a student who makes the mistake gets.</summary>
    public static double[] Mistaken(Mistake mistake, double[] key)
    {
        var values = (double[])key.Clone();
        StepGraph.Rework(mistake.Route, values);
        return values;
    }

    /// <summary>Whether the part is marked wrong for these values, even after the student's rounding has moved them toward the key.</summary>
    public static bool Shows(Part part, Tolerance? tolerance, double[] key, double[] mistaken, double gap) =>
        part.Variable is not { Slot: var slot }
        ? !part.RightOptions(key).SequenceEqual(part.RightOptions(mistaken))
        : !(Math.Abs(mistaken[slot] - key[slot]) <= (tolerance?.MarginAround(key[slot]) ?? 0) + gap + (1e-12 * Math.Abs(key[slot])));

    public Rejection? Judge(double[] key)
    {
        var spread = Problem.HonestWork.Of(key, Precision.WorkingFigures);
        if (spread.Flipped is { } flipped)
        {
            return new Rejection(RejectionKind.Rounding, flipped, "honest rounding could change a count or a choice");
        }

        foreach (var part in Problem.Parts)
        {
            if (Precision.ToleranceOf(part) is { } tolerance && key[part.Variable!.Slot] is var value
                && !Covers(tolerance, value, spread.Gaps[part.Index]))
            {
                return new Rejection(RejectionKind.Rounding, part.Key, value == 0 && tolerance.IsRelative
                    ? $"{part.Name} is zero, which a relative tolerance cannot mark"
                    : $"honest rounding could put {part.Name} outside its tolerance of {tolerance}");
            }
        }

        foreach (var (mistake, parts) in Problem.Mistakes.Zip(Telltales))
        {
            var mistaken = Mistaken(mistake, key);
            if (parts.FirstOrDefault(part => !Shows(part, Precision.ToleranceOf(part), key, mistaken, spread.Gaps[part.Index])) is { } blind)
            {
                return new Rejection(RejectionKind.HiddenMistake, mistake.Say, $"this mistake could be marked right in {blind.Name}");
            }
        }

        return null;
    }
}
