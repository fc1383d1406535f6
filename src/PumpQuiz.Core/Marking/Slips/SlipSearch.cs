using PumpQuiz.Core.Marking.Typed;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>A slip that gives about the typed answer.</summary>
/// <param name="Fit">Its weight times the density of the answer if it were the cause, per unit of relative error.</param>
/// <param name="Support">How the student's other answers bear on it, against 1 for not at all.</param>
internal readonly record struct SlipCandidate(Slip Slip, double Fit, double Support)
{
    public double Score => Fit * Support;
}

/// <summary>Tries every slip that could lie behind one wrong answer, and keeps those that come close to it.</summary>
internal sealed class SlipSearch(StudentAnswers script, Part part, PartSlips slips)
{
    // No slip further than this from the answer is looked at closely.
    private const double Window = 0.05;

    // The share of students who keep their calculator's digits until the end.
    private const double ExactShare = 0.3;

    private readonly double answer = script.ValueOf(part)!.Value;
    private readonly double lastPlace = LastPlace(script.ReadingOf(part));
    private readonly int slot = part.Variable!.Slot;
    private readonly double[] values = new double[script.Solution.Si.Length];
    private readonly List<(double Value, double Scatter)> scatters = [];

    public List<SlipCandidate> Suspects { get; } = [];

    /// <summary>The weight of all the slips that would have made this answer wrong, whether or not they fit it.</summary>
    public double Weight { get; private set; }

    /// <summary>Tries the slips in the equations, going on from the given values and leaving alone those that are held.</summary>
    public void TryWorking(double[] start, bool[]? held)
    {
        start.CopyTo(values, 0);
        foreach (var (slip, steps) in slips.Routes)
        {
            if (Reaches(steps, held) && values[slot] is var value && double.IsFinite(value)
                && Math.Abs(value - start[slot]) > 1e-9 * Math.Abs(value))
            {
                Weight += script.Accepts(part, start[slot], value) ? 0 : slip.Weight;
                if (IsClose(value))
                {
                    var fit = slip.Weight * Density(value, steps, held);
                    Suspects.Add(new SlipCandidate(slip, fit, held is null ? Support(slip) : 1));
                }
            }

            foreach (var step in steps)
            {
                values[step.Target.Slot] = start[step.Target.Slot];
            }
        }
    }

    /// <summary>Tries the slips in writing down what follows rightly from the given values.</summary>
    public void TryWriting(double[] start, bool[]? held)
    {
        start.CopyTo(values, 0);
        foreach (var (slip, factor) in AnswerSlips.Of(part, script.ReadingOf(part).Quantity!.Value.Unit))
        {
            Weight += slip.Weight;
            if (IsClose(factor * start[slot]))
            {
                Suspects.Add(new SlipCandidate(slip, slip.Weight * Density(factor * start[slot], [], held), 1));
            }
        }
    }

    /// <summary>One unit in the last typed figure, as a share of the answer. Zeros that end a whole number may only fill places.</summary>
    private static double LastPlace(Reading reading)
    {
        var number = Math.Abs(reading.Quantity!.Value.Number);
        var figures = reading.Figures;
        while (figures > 3 && double.IsInteger(number) && Digits.Round(number, figures - 1) == number)
        {
            figures--;
        }

        return Math.Pow(10, Digits.Magnitude(number) + 1 - figures) / number;
    }

    private static double Bell(double gap, double scatter) =>
        Math.Exp(-gap * gap / (2 * scatter * scatter)) / (scatter * Math.Sqrt(Math.Tau));

    private bool IsClose(double value) => part.Kind == PartKind.Count ? value == answer : Math.Abs(answer - value) < Window * Math.Abs(value);

    // Gives up where the slip would have spoilt an earlier answer that is right. A student may still write 35.4 and go on with 35.
    private bool Reaches(ImmutableArray<Step> steps, bool[]? held)
    {
        foreach (var step in steps)
        {
            var target = step.Target.Slot;
            if (held?[target] != true)
            {
                values[target] = step.Rework(values);
                if (slips.Asked[target] is { } earlier && step is not RoundedStep && Spoils(earlier, values) && script.IsRight(earlier))
                {
                    return false;
                }
            }
        }

        return true;
    }

    // Hand rounding can bring an answer back from just outside the tolerance.
    private bool Spoils(Part other, double[] slipped)
    {
        var key = script.KeyOf(other);
        var value = slipped[other.Variable!.Slot];
        return !script.Accepts(other, key, other.Kind == PartKind.Count ? value : double.Lerp(key, value, 0.7));
    }

    private double Density(double value, ImmutableArray<Step> steps, bool[]? held)
    {
        if (part.Kind == PartKind.Count)
        {
            return Math.Abs(answer);
        }

        // Slips that give one number share one scatter, so that their weights alone decide between them.
        var known = scatters.FindIndex(each => Math.Abs(each.Value - value) <= 1e-9 * Math.Abs(value));
        if (known < 0)
        {
            scatters.Add((value, RoundingNoise.Of(slips.Working, steps, values, held)));
        }

        var gap = (answer / value) - 1;
        var scatter = scatters[known < 0 ? ^1 : known].Scatter;
        return (ExactShare * Bell(gap, 1e-4 + (lastPlace / Math.Sqrt(12))))
            + ((1 - ExactShare) * Bell(gap, double.Hypot(scatter, lastPlace / 2)));
    }

    /// <summary>Another answer that the slip also explains supports it, and a right one that it would spoil tells against it.</summary>
    private double Support(Slip slip)
    {
        var support = 1.0;
        var slipped = (double[])script.Solution.Si.Clone();
        StepGraph.Rework(slip.Route, slipped);
        foreach (var other in script.Problem.Parts)
        {
            if (other != part && other.Kind == PartKind.Number && script.ValueOf(other) is not null && Spoils(other, slipped))
            {
                support *= script.Agrees(other, slipped) ? 3 : !script.IsRight(other) ? 0.3
                    : slip.Kind == CauseKind.EarlyRounding ? 0.5 : 0.02;
            }
        }

        return support;
    }
}
