using PumpQuiz.Core.Marking.Slips;
using PumpQuiz.Core.Marking.Typed;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Marking;

/// <summary>Marks one student's answers to one problem.</summary>
public static class Marker
{
    private const double NearMissTolerances = 3;

    /// <param name="typed">The answer to each part, in the parts' order; null or missing for none.</param>
    public static ImmutableArray<PartMark> Mark(Solution solution, IReadOnlyList<string?> typed, MarkingRules rules) =>
        Mark(solution, typed, rules, null);

    /// <param name="labels">What the student's sheet calls each part, such as "6a". Without them, parts go by their symbols.</param>
    internal static ImmutableArray<PartMark> Mark(Solution solution, IReadOnlyList<string?> typed, MarkingRules rules,
        IReadOnlyList<string>? labels)
    {
        using var effort = new EvaluationBudget(solution.Problem.Text);
        var script = new StudentAnswers(solution, typed, rules.DecimalMark);
        var diagnosis = new Diagnosis(script);
        var marks = new PartMark[solution.Problem.Parts.Length];
        foreach (var part in FollowThrough.Of(solution.Problem).WorkingOrder)
        {
            marks[part.Index] = Mark(part, script, diagnosis, rules);
        }

        return [.. marks];
    }

    private static PartMark Mark(Part part, StudentAnswers script, Diagnosis diagnosis, MarkingRules rules)
    {
        var reading = script.ReadingOf(part);
        PartMark As(Verdict verdict, double credit, string remark) =>
            new(part, verdict, credit, script.Typed(part), reading, remark, rules.DecimalMark);
        if (reading.IsBlank)
        {
            return As(Verdict.Blank, 0, "No answer was given.");
        }

        if (reading.Fault is { } fault)
        {
            return As(Verdict.Unreadable, 0, fault);
        }

        if (FaultOfForm(part, reading) is { } form)
        {
            return As(Verdict.Wrong, 0, "") with { Cause = form };
        }

        if (script.IsRight(part))
        {
            return As(Verdict.Correct, 1, "Correct.");
        }

        if (FollowThrough.Of(script.Problem).Source(part, script) is { } earlier)
        {
            // An earlier answer that was close enough to be right costs nothing later either.
            return As(Verdict.Carried, script.IsRight(earlier) ? 1 : rules.CarriedCredit,
                $"This differs from the key, but follows from your answer for {earlier.Name}.");
        }

        var cause = diagnosis.CauseOf(part);
        var isUnitSlip = cause?.Kind is CauseKind.UnitNotConverted or CauseKind.WrongPrefix;
        var credit = Math.Max(IsNearMiss(part, script) ? rules.NearMissCredit : 0, isUnitSlip ? rules.UnitSlipCredit : 0);
        return As(Verdict.Wrong, credit, cause is null ? "Not correct." : "") with
        {
            Cause = cause,
            OtherConventionIsRight = reading.OtherConvention is { } other && script.Accepts(part, script.KeyOf(part), other.Si),
        };
    }

    /// <summary>What makes an answer wrong whatever its value.</summary>
    private static Cause? FaultOfForm(Part part, Reading reading) => reading.Quantity switch
    {
        null => null,
        { Unit.Dimension: var typed } when !reading.Suits(part) => new Cause(CauseKind.WrongKindOfQuantity,
            $"This is {UnitSystem.Describe(typed)}, and the question asks for {UnitSystem.Describe(part.Unit.Dimension)}."),
        { Si: var count } when part.Kind == PartKind.Count && !double.IsInteger(Digits.Clean(count)) =>
            new Cause(CauseKind.CountRounding, "A count is a whole number: round it as the question says."),
        { Number: not 0 } when reading.Figures < part.LeastFigures =>
            new Cause(CauseKind.TooFewFigures, $"Give at least {part.LeastFigures} significant figures."),
        _ => null,
    };

    private static bool IsNearMiss(Part part, StudentAnswers script) => script.Solution.Variant.Precision.ToleranceOf(part) is { } tolerance
        && Math.Abs(script.ValueOf(part)!.Value - script.KeyOf(part)) <= NearMissTolerances * tolerance.MarginAround(script.KeyOf(part));
}
