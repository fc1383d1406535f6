using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking;

/// <summary>
/// Finds the slip behind a wrong answer. Each slip is scored by how common it is and how closely it gives the typed digits. The
/// weights are shares of one whole, so a problem with many possible slips demands a closer fit, and chance fits stay rare.
/// </summary>
internal sealed class Diagnosis(Script script)
{
    private const double LeastScore = 0.3;

    // The relative scatter of an answer worked with rounded intermediate values.
    private const double HandScatter = 0.003;

    private readonly Dictionary<Slip, Part> reported = new(ReferenceEqualityComparer.Instance);

    private ImmutableArray<Slip> Slips => field.IsDefault ? field = SlipsForPrintedUnits() : field;

    /// <summary>For each slip, the values that it leads to.</summary>
    private double[][] Outcomes => field ??= Work(script.Solution.Si, null);

    public Cause? CauseOf(Part part)
    {
        if (script.ValueOf(part) is not { } answer)
        {
            return null;
        }

        var suspects = Suspects(part, Outcomes, script.KeyOf(part), 1).Concat(AfterOwnAnswers(part)).Concat(InTheAnswer(part)).ToList();
        var total = suspects.Sum(suspect => suspect.Weight);
        var (best, score) = suspects.Select(suspect => (Suspect: suspect, Score: suspect.Weight / total * Fit(part, answer, suspect)))
            .Where(scored => scored.Score > 0).Select(scored => scored with { Score = scored.Score * Support(part, scored.Suspect) })
            .DefaultIfEmpty().MaxBy(scored => scored.Score);
        if (score < LeastScore)
        {
            return null;
        }

        if (best.Slip is not { } slip)
        {
            return best.Cause;
        }

        script.Explained.Add(part);
        return reported.TryAdd(slip, part) ? best.Cause with { Message = best.Cause.Say is { } say ? script.Solution.Variant.Fill(say) : best.Cause.Message }
            : best.Cause with { Message = $"The same slip as in {reported[slip].Name} would give this.", Say = null, IsRepeat = true };
    }

    private static double Bell(double gap, double scatter) => Math.Exp(-gap * gap / (2 * scatter * scatter)) / (scatter * Math.Sqrt(Math.Tau));

    private ImmutableArray<Slip> SlipsForPrintedUnits()
    {
        var (problem, variant) = (script.Problem, script.Solution.Variant);
        return problem.Givens.Zip(variant.Drawn).All(pair => pair.Second.Quantity?.Unit.HasSizeOf(pair.First.Variable.Unit) != false) ? problem.Slips
            : SlipCatalogue.Of(problem, given => variant.ValueOf(given)?.Quantity?.Unit ?? given.Unit);
    }

    private double[][] Work(double[] start, bool[]? held) =>
    [
        .. Slips.Select(slip =>
        {
            var values = (double[])start.Clone();
            Method.Rework(slip.Route, values, held);
            return values;
        }),
    ];

    private IEnumerable<Suspect> Suspects(Part part, double[][] outcomes, double unslipped, double share) =>
        from i in Enumerable.Range(0, outcomes.Length)
        let value = outcomes[i][part.Variable!.Slot]
        where double.IsFinite(value) && Math.Abs(value - unslipped) > 1e-9 * Math.Abs(unslipped)
        select new Suspect(Slips[i].Cause, share * Slips[i].Weight, value, Slips[i], outcomes[i]);

    // A second slip, made while going on from an earlier wrong answer.
    private IEnumerable<Suspect> AfterOwnAnswers(Part part)
    {
        var answered = script.Problem.FollowThrough.Before(part).Where(earlier => script.ValueOf(earlier) is not null).ToList();
        if (answered.TrueForAll(script.IsRight))
        {
            return [];
        }

        var (values, held) = FollowThrough.Holding(answered, script);
        Method.Rework(script.Problem.Method.Steps, values, held);
        return Suspects(part, Work(values, held), values[part.Variable!.Slot], 1).Select(suspect => suspect with { Values = null });
    }

    private IEnumerable<Suspect> InTheAnswer(Part part)
    {
        if (part.Kind == PartKind.Count)
        {
            yield break;
        }

        var (key, typed) = (script.KeyOf(part), script.ReadingOf(part).Quantity!.Value.Unit);
        Suspect Of(CauseKind kind, string slip, double weight, double value) => new(SlipCatalogue.CauseOf(kind, slip, null), weight, value, null, null);
        yield return Of(CauseKind.Sign, "you had the sign wrong", 1.5, -key);
        foreach (var meant in new[] { part.Variable!.WorkingUnit, part.Unit }.Where(unit => !unit.HasSizeOf(typed)))
        {
            var slip = meant.Symbol == "" ? "you gave a fraction as a percentage" : $"you worked it out in {meant} and gave that number {(typed.Symbol == "" ? "with no unit" : $"in {typed}")}";
            yield return Of(CauseKind.UnitNotConverted, slip, 2.5, key / meant.Scale * typed.Scale);
        }

        foreach (var (power, weight) in new[] { (3, 1.2), (6, 0.5), (9, 0.3), (2, 0.4), (1, 0.4) })
        {
            var slip = $"a wrong prefix or decimal point put you out by a factor of {Digits.Text(Math.Pow(10, power))}";
            yield return Of(CauseKind.WrongPrefix, slip, weight, key * Math.Pow(10, power));
            yield return Of(CauseKind.WrongPrefix, slip, weight, key / Math.Pow(10, power));
        }

        if (script.ReadingOf(part).Figures < 3 || Digits.Round(script.ValueOf(part)!.Value / typed.Scale, 2) == script.ReadingOf(part).Quantity!.Value.Number)
        {
            yield return Of(CauseKind.EarlyRounding, "you rounded the answer to two figures", 3, Digits.Round(key / typed.Scale, 2) * typed.Scale);
        }
    }

    /// <summary>The density of the typed answer, per unit of relative error, if the suspect were the cause.</summary>
    private double Fit(Part part, double answer, Suspect suspect)
    {
        if (part.Kind == PartKind.Count)
        {
            // Many slips give the same small whole number, so only the likeliest are named on a count alone.
            var isLikely = suspect.Cause.Kind is CauseKind.CountRounding or CauseKind.NamedMistake || (suspect.Slip is { } slip && reported.ContainsKey(slip));
            return answer == suspect.Value && isLikely ? 100 : 0;
        }

        var gap = answer == suspect.Value ? 0 : (answer / suspect.Value) - 1;
        if (!(Math.Abs(gap) < 0.06))
        {
            return 0;
        }

        var reading = script.ReadingOf(part);
        var number = Math.Abs(reading.Quantity!.Value.Number);
        var figures = double.IsInteger(number) ? Math.Min(reading.Figures, Math.Max(3, Digits.Text(number).TrimEnd('0').Length)) : reading.Figures;
        var lastPlace = number == 0 ? 1 : Math.Pow(10, Digits.Magnitude(number) + 1 - figures) / number;
        var typing = 1e-4 + (lastPlace / Math.Sqrt(12));
        return (Bell(gap, typing) + Bell(gap, double.Hypot(typing, HandScatter))) / 2;
    }

    /// <summary>How the student's other answers bear on a slip: one that it also explains supports it, and a right one that it would spoil refutes it.</summary>
    private double Support(Part part, Suspect suspect)
    {
        var support = 1.0;
        foreach (var other in script.Problem.Parts.Where(other => other != part && other.Kind == PartKind.Number && script.ValueOf(other) is not null))
        {
            if (suspect.Values is { } values && !script.Accepts(other, script.KeyOf(other), values[other.Variable!.Slot]))
            {
                support *= script.Agrees(other, values) ? 3 : script.IsRight(other) ? 0.01 : 0.5;
            }
        }

        return support;
    }

    /// <param name="Slip">Null for a slip in writing the answer down.</param>
    /// <param name="Values">What it makes of every variable, where that can be set against the other answers.</param>
    private readonly record struct Suspect(Cause Cause, double Weight, double Value, Slip? Slip, double[]? Values);
}
