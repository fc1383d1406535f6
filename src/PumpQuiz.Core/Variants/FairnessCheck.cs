using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Variants;

/// <summary>The test that a solved draw must pass to be issued: honest work is marked right, and named mistakes are marked wrong.</summary>
/// <param name="Telltales">For each mistake, the parts that must show it.</param>
internal sealed record FairnessCheck(Problem Problem, Precision Precision, IReadOnlyList<Part[]> Telltales)
{
    /// <summary>What rounding whole steps must stay within. What is left of <see cref="Precision"/> is for rounding inside them.</summary>
    public Precision DrawnTo { get; init; } = Precision;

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
    public static bool Shows(Part part, Tolerance? tolerance, double[] key, double[] mistaken, double gap)
    {
        if (part.Variable is not { Slot: var slot })
        {
            return !part.RightOptions(key).SequenceEqual(part.RightOptions(mistaken));
        }

        // A mistake that gives no value at all shows too.
        var reach = (tolerance?.MarginAround(key[slot]) ?? 0) + gap + (1e-12 * Math.Abs(key[slot]));
        return !(Math.Abs(mistaken[slot] - key[slot]) <= reach);
    }

    public Rejection? Judge(double[] key)
    {
        var spread = Problem.HonestWork.Of(key, Math.Min(Precision.WorkingFigures, DrawnTo.WorkingFigures));
        var cause = Problem.HonestWork.HasLookUps ? "honest rounding, or another table's value," : "honest rounding";
        if (spread.Flipped is { } flipped)
        {
            return new Rejection(RejectionKind.Rounding, flipped, $"{cause} could change a count or a choice");
        }

        foreach (var part in Problem.Parts.Where(part => part.Kind == PartKind.Number))
        {
            var value = key[part.Variable!.Slot];
            var marked = Precision.ToleranceOf(part)!.Value;
            if (!Covers(marked, value, spread.Gaps[part.Index])
                || !Covers(DrawnTo.ToleranceOf(part)!.Value, value, spread.Gaps[part.Index]))
            {
                return new Rejection(RejectionKind.Rounding, part.Key, value == 0 && marked.IsRelative
                    ? $"{part.Name} is zero, which a relative tolerance cannot mark"
                    : $"{cause} could put {part.Name} outside its tolerance of {marked}");
            }
        }

        foreach (var (mistake, parts) in Problem.Mistakes.Zip(Telltales))
        {
            var mistaken = Mistaken(mistake, key);
            if (parts.FirstOrDefault(part =>
                !Shows(part, Precision.ToleranceOf(part), key, mistaken, spread.Gaps[part.Index])) is { } blind)
            {
                return new Rejection(RejectionKind.HiddenMistake, mistake.Say, $"this mistake could be marked right in {blind.Name}");
            }
        }

        return null;
    }
}
