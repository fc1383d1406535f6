using PumpQuiz.Core.Marking.Routes;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>A slip that gives about the typed answer.</summary>
/// <param name="Value">What it gives.</param>
/// <param name="Fit">Its weight times the density of the answer if it were the cause, per unit of relative error.</param>
/// <param name="Support">How the student's other answers bear on it, against 1 for not at all.</param>
internal readonly record struct SlipCandidate(Slip Slip, double Value, double Fit, double Support)
{
    public double Score => Fit * Support;
}

/// <summary>Tries every slip that could lie behind one wrong answer, going on from the student's own earlier answers.</summary>
internal sealed class SlipSearch
{
    // No slip further than this from the answer is looked at closely.
    private const double Window = 0.05;

    // The share of students who keep their calculator's digits until the end.
    private const double ExactShare = 0.4;

    private readonly StudentAnswers answers;
    private readonly PartSlips slips;
    private readonly int slot;
    private readonly double lastPlace;
    private readonly double[] start;
    private readonly double[] values;
    private readonly bool[] isMistake;
    private readonly List<SlipCandidate> candidates = [];
    private readonly List<(double Value, double Scatter)> scatters = [];

    private SlipSearch(Part part, StudentAnswers answers)
    {
        Part = part;
        this.answers = answers;
        Answer = answers.ValueOf(part)!.Value;
        slips = SlipCatalogue.Of(answers.Problem).For(answers.Solution.Variant).Reaching(part);
        slot = part.Variable!.Slot;
        lastPlace = answers.LastPlaceOf(part) / Math.Abs(Answer);
        start = RouteCatalogue.Of(answers.Problem).Authored(part)[0].Work(answers.Solution.Si, answers.Unrounded)!;
        values = (double[])start.Clone();
        isMistake = new bool[start.Length];
        foreach (var earlier in RouteCatalogue.Of(answers.Problem).Before(part))
        {
            isMistake[earlier.Variable!.Slot] = answers.IsWrong(earlier);
        }

        TryWorking();
        TryWriting();
    }

    public Part Part { get; }

    public double Answer { get; }

    /// <summary>What follows rightly from the student's earlier answers.</summary>
    public double Expected => start[slot];

    public IReadOnlyList<SlipCandidate> Candidates => candidates;

    /// <summary>The weight of all the slips that would have made this answer wrong, whether or not they fit it.</summary>
    public double Weight { get; private set; }

    /// <summary>The slip of cutting the expected value to two figures, where that is just what was typed.</summary>
    public Slip? Shortened => Part.Kind == PartKind.Number ? AnswerSlips.Shortened(answers.ReadingOf(Part), Expected) : null;

    /// <summary>Null for options, and for a zero: too many slips cancel to zero for it to point to any of them.</summary>
    public static SlipSearch? Behind(Part part, StudentAnswers answers) => answers.ValueOf(part) is null or 0 ? null : new(part, answers);

    /// <summary>The slips that give the answer, within its tolerance or by hand rounding, and that no earlier answer rules out.</summary>
    public ImmutableArray<Slip> SlipsThatGiveIt() =>
    [
        .. candidates.Where(each => answers.Accepts(Part, each.Value, Answer) || each.Fit >= each.Slip.Weight).Select(each => each.Slip),
    ];

    private static double Bell(double gap, double scatter) =>
        Math.Exp(-gap * gap / (2 * scatter * scatter)) / (scatter * Math.Sqrt(Math.Tau));

    private void TryWorking()
    {
        foreach (var (slip, steps) in slips.Routes)
        {
            var value = Reaches(slip, steps) ? values[slot] : double.NaN;
            var isOutside = double.IsFinite(value) && !answers.Accepts(Part, Expected, value);
            Weight += isOutside ? slip.Weight : 0;
            if (IsClose(value) && (isOutside || CouldTipItOver(slip, value)))
            {
                candidates.Add(new SlipCandidate(slip, value, slip.Weight * Density(value, steps), Support(slip)));
            }

            foreach (var step in steps)
            {
                values[step.Target.Slot] = start[step.Target.Slot];
            }
        }
    }

    private void TryWriting()
    {
        foreach (var (slip, written) in Part.Kind == PartKind.Number ? AnswerSlips.Of(Part, answers.ReadingOf(Part)) : [])
        {
            var value = written(Expected);
            Weight += slip.Weight;
            if (IsClose(value))
            {
                candidates.Add(new SlipCandidate(slip, value, slip.Weight * Density(value, []), 1));
            }
        }
    }

    // A slip that ends just inside the tolerance can leave it with hand rounding. Rounding itself is blamed only where it reaches.
    private bool CouldTipItOver(Slip slip, double value) =>
        slip.Kind != CauseKind.EarlyRounding && Math.Abs(value - Expected) > answers.MarginAround(Part, Expected) / 2;

    private bool IsClose(double value) =>
        Part.Kind == PartKind.Count ? value == Answer : Math.Abs(Answer - value) < Window * Math.Abs(value);

    /// <summary>Works the slip through. False where it would have changed an earlier answer, which shows that it was not made.</summary>
    private bool Reaches(Slip slip, ImmutableArray<Step> steps)
    {
        foreach (var step in steps)
        {
            var target = step.Target.Slot;
            if (isMistake[target])
            {
                return false;
            }

            if (step is RootStep root && !MayGiveTheirAnswer(root))
            {
                Weight += target == slot ? slip.Weight : 0;
                return false;
            }

            // A student may still write 35.4 and go on with 35.
            values[target] = step.Rework(values);
            if (slips.Asked[target] is { } earlier && step is not RoundedStep && answers.IsRight(earlier) && Spoils(earlier, values))
            {
                return false;
            }
        }

        return true;
    }

    // A search is slow, and most slips put its root nowhere near the value that the student wrote down.
    private bool MayGiveTheirAnswer(RootStep root)
    {
        var asked = root.Target.Slot == slot ? Part : slips.Asked[root.Target.Slot];
        return asked is null || answers.ValueOf(asked) is not { } written || SearchBracket.HoldsARoot(root, values, written, Window);
    }

    // Hand rounding can bring an answer back from just outside the tolerance.
    private bool Spoils(Part other, double[] slipped)
    {
        var key = answers.KeyOf(other);
        var value = slipped[other.Variable!.Slot];
        return !answers.Accepts(other, key, other.Kind == PartKind.Count ? value : double.Lerp(key, value, 0.7));
    }

    private double Density(double value, ImmutableArray<Step> steps)
    {
        if (Part.Kind == PartKind.Count)
        {
            return Math.Abs(Answer);
        }

        var gap = (Answer / value) - 1;
        return (ExactShare * Bell(gap, 1e-4 + (lastPlace / Math.Sqrt(12))))
            + ((1 - ExactShare) * Bell(gap, double.Hypot(Scatter(value, steps), lastPlace / 2)));
    }

    // Slips that give one number share one scatter, so that their weights alone decide between them.
    private double Scatter(double value, ImmutableArray<Step> steps)
    {
        foreach (var known in scatters)
        {
            if (Math.Abs(known.Value - value) <= 1e-9 * Math.Abs(value))
            {
                return known.Scatter;
            }
        }

        scatters.Add((value, RoundingNoise.Of(slips.Working, steps, values, isMistake)));
        return scatters[^1].Scatter;
    }

    /// <summary>Another answer that the slip also gives supports it, and a right one that it would spoil tells against it.</summary>
    private double Support(Slip slip)
    {
        var support = 1.0;
        var slipped = Slipped(slip, isMistake);
        foreach (var other in answers.Problem.Parts)
        {
            if (other != Part && other.Kind == PartKind.Number && answers.ValueOf(other) is not null && IsMoved(other, slipped))
            {
                support *= answers.Agrees(other, slipped) ? 3
                    : !IsMovedBesideThisPart(other, slip) ? 1
                    : answers.IsWrong(other) ? 0.3
                    : slip.Kind == CauseKind.EarlyRounding ? 0.5
                    : 0.05;
            }
        }

        return support;
    }

    // A later answer that does not follow from this one was reached by another route, whatever went wrong here.
    private bool IsMovedBesideThisPart(Part other, Slip slip)
    {
        var held = (bool[])isMistake.Clone();
        held[slot] = true;
        return IsMoved(other, Slipped(slip, held));
    }

    private double[] Slipped(Slip slip, bool[] held)
    {
        var slipped = (double[])start.Clone();
        StepGraph.Rework(slip.Route, slipped, held);
        return slipped;
    }

    private bool IsMoved(Part other, double[] slipped) =>
        slipped[other.Variable!.Slot] != start[other.Variable.Slot] && Spoils(other, slipped);
}
