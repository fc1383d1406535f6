using System.Runtime.InteropServices;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Variants;

/// <summary>How far honest work can stray from one variant's key.</summary>
/// <param name="Gaps">For each part, the greatest distance from its key, in SI.</param>
/// <param name="Flipped">The count, choice or branch that rounding can change, if any.</param>
internal sealed record RoundingSpread(double[] Gaps, SourceText? Flipped);

/// <summary>
/// Works a variant in every way that a careful student might: each step and each converted given rounded up or down to a few
/// figures, g as 9.81 or 9.8, and π as 3.14; and each value that is looked up, at both ends of what tables give. Ways of working that
/// agree on every value still needed are merged, so there stay few.
/// </summary>
internal sealed class RoundingAnalysis
{
    public const int UsualFigures = 3;

    // Only a wide table keeps more ways apart than this. Past it they are thinned, and the gaps found are raised to make up.
    private const int MostWays = 1024;
    private const double ThinningAllowance = 1.25;

    private readonly Problem problem;
    private readonly List<Stage> stages = [];

    public RoundingAnalysis(Problem problem)
    {
        this.problem = problem;
        HashSet<Variable> taken = [];
        void Add(Variable? target, Step? step, IEnumerable<Variable> inputs, IEnumerable<Expression> formulas, SourceText at)
        {
            stages.AddRange(inputs.Where(input => problem.Method.StepOf(input) is null && taken.Add(input))
                .Select(given => new Stage(given, null, [], [], at)).ToList());
            stages.Add(new Stage(target, step, [.. inputs],
                [.. formulas.SelectMany(formula => formula.Pieces()).Where(DecisionPoints.IsOne)],
                at));
        }

        foreach (var step in problem.Method.Steps.Where(step => problem.Needed.Contains(step.Target)))
        {
            Add(step.Target, step, step.Inputs, step is FormulaStep formula ? [formula.Solved.Right] : [], step.Written.Text);
        }

        foreach (var part in problem.Parts.Where(part => part.Variable is null))
        {
            Add(null, null, part.Inputs, part.Options.Select(option => option.When).OfType<Expression>(), part.Key);
        }

        // No tolerance can make room for 4/3 taken as 1.33 in a value that only a count or a choice uses.
        var measured = problem.Method.Sources(problem.Parts.Where(part => part.Kind == PartKind.Number).SelectMany(part => part.Inputs));
        foreach (var stage in stages.Where(stage => stage.Step is FormulaStep && !measured.Contains(stage.Target!)))
        {
            stage.WithCutExponents = stage.Step!.Map(HandValues.CutExponents);
        }

        HasLookUps = problem.Needed.Any(variable => variable.Spread > 0);
        HashSet<Variable> neededLater = [];
        foreach (var stage in Enumerable.Reverse(stages))
        {
            stage.Live = [.. neededLater.Select(variable => variable.Slot)];
            stage.Part = problem.Parts.FirstOrDefault(part => part.Variable is { } asked && asked == stage.Target);
            neededLater.UnionWith(stage.Inputs);
            neededLater.RemoveWhere(variable => variable == stage.Target);
        }
    }

    /// <summary>Whether an answer depends on a value that differs between students' tables.</summary>
    public bool HasLookUps { get; }

    public RoundingSpread Of(double[] key, int figures)
    {
        var gaps = new double[problem.Parts.Length];
        var way = new double[key.Length];
        var thinned = false;
        List<double> ways = [.. key];
        List<double> next = [];
        HashSet<ulong> seen = [];
        Span<double> results = stackalloc double[3];
        foreach (var stage in stages)
        {
            if (stage is { Step: null, Target: { } given } && HandValues.Readings(given, key[given.Slot], figures, results) == 1)
            {
                continue;
            }

            for (var start = 0; start < ways.Count; start += key.Length)
            {
                EvaluationBudget.Spend(stage.Terms + (key.Length / 4));
                CollectionsMarshal.AsSpan(ways).Slice(start, key.Length).CopyTo(way);
                if (!DecisionPoints.AllHold(stage.Decisions, key, way, figures))
                {
                    return new RoundingSpread(gaps, stage.At);
                }

                foreach (var result in results[..Results(stage, way, figures, results)])
                {
                    way[stage.Target?.Slot ?? 0] = result;
                    if (stage.Part is { } part)
                    {
                        gaps[part.Index] = Math.Max(gaps[part.Index],
                            Gap(part, key[part.Variable!.Slot], result, figures) * (thinned ? ThinningAllowance : 1));
                    }

                    if (seen.Add(stage.Fingerprint(way)))
                    {
                        next.AddRange(way);
                    }
                }
            }

            thinned |= seen.Count > MostWays;
            (ways, next) = (seen.Count > MostWays ? Thin(next, key.Length) : next, ways);
            next.Clear();
            seen.Clear();
        }

        return new RoundingSpread(gaps, problem.Parts.FirstOrDefault(part => part.Kind == PartKind.Count && gaps[part.Index] > 1e-9)?.Key);
    }

    private static int Results(Stage stage, double[] way, int figures, Span<double> results)
    {
        if (stage.Target is not { } target)
        {
            results[0] = way[0];
            return 1;
        }

        if (stage.Step is null)
        {
            return HandValues.Readings(target, way[target.Slot], figures, results);
        }

        var value = results[0] = stage.Step.Rework(way);
        if (stage.Part?.Kind == PartKind.Count || stage.Step is FormulaStep { Solved.Right: Call { GivesWholeNumber: true } })
        {
            return 1;
        }

        var unit = stage.Step is FormulaStep { Solved.Left: InUnit stated } ? stated.Unit : HandValues.UnitOf(target);
        if (target.Spread > 0)
        {
            return HandValues.FromTables(target, value, results);
        }

        var count = HandValues.BothWays(value, unit, figures, results);
        if (figures == UsualFigures && stage.WithCutExponents?.Rework(way) is { } cut && cut != value)
        {
            results[count++] = cut;
        }

        return count;
    }

    // The answer is rounded once more where it is asked in a unit, such as hp, that is no power of ten of the working one.
    private static double Gap(Part part, double key, double result, int figures)
    {
        Span<double> typed = [result, result];
        if (part.Kind == PartKind.Number)
        {
            HandValues.BothWays(result, part.Unit, figures, typed);
        }

        return double.IsFinite(result) ? Math.Max(Math.Abs(typed[0] - key), Math.Abs(typed[1] - key)) : double.PositiveInfinity;
    }

    // Keeps the first and last ways, which round everything down and everything up, and an even scatter of the rest.
    private static List<double> Thin(List<double> ways, int width)
    {
        var count = ways.Count / width;
        return [.. Enumerable.Range(0, count).Where(i => i == 0 || i == count - 1 || Dice.Mix((ulong)i) % (ulong)count < MostWays / 2)
            .SelectMany(i => ways.Slice(i * width, width))];
    }

    /// <summary>Takes a given (no step), works a step, or decides a choice (no target).</summary>
    private sealed record Stage(Variable? Target, Step? Step, Variable[] Inputs, Expression[] Decisions, SourceText At)
    {
        /// <summary>What a way costs besides its step: rounding it, remembering it, and each decision three times over.</summary>
        public int Terms { get; } = 20 + (3 * Decisions.Sum(decision => decision.Pieces().Count));

        public int[] Live { get; set; } = [];

        public Part? Part { get; set; }

        public Step? WithCutExponents { get; set; }

        public ulong Fingerprint(double[] way)
        {
            var hash = 0UL;
            foreach (var slot in Live)
            {
                hash = Dice.Mix(hash ^ BitConverter.DoubleToUInt64Bits(way[slot]));
            }

            return hash;
        }
    }
}
