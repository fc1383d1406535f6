using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Routes;

/// <summary>
/// Works back from one or two answers to as many values behind them, such as the whirl that a student's power implies. All the other
/// equations hold for those values, so what follows from them is what any route gives that does without them.
/// </summary>
/// <param name="Unknowns">Givens or results of steps.</param>
/// <param name="Steps">From the unknowns to the answers.</param>
internal sealed record Inference(ImmutableArray<Variable> Unknowns, ImmutableArray<Part> From, ImmutableArray<Step> Steps)
{
    private const int MostTrials = 16;
    private const double Accuracy = 1e-9;
    private const double Nudge = 1e-6;

    /// <summary>Stores the unknowns and holds them. False where the answers are missing, or no values give them.</summary>
    public bool Solve(double[] values, bool[] held)
    {
        foreach (var part in From)
        {
            if (!held[part.Variable!.Slot])
            {
                return false;
            }
        }

        // Most laws are products of powers, which a search by ratio solves at once. It cannot change a sign, as a search by difference can.
        var search = new Search(this, values, held);
        return search.Run(byRatio: true) || search.Run(byRatio: false);
    }

    /// <summary>Newton's method in two unknowns. With one, the second stands still.</summary>
    private sealed class Search(Inference inference, double[] values, bool[] held)
    {
        private readonly double[] trial = new double[values.Length];

        private bool IsPair => inference.Unknowns.Length == 2;

        public bool Run(bool byRatio)
        {
            var at = new Pair(0, 0);
            var move = new Pair(0, 0);
            for (var i = 0; i < MostTrials && double.IsFinite(move.Size); i++)
            {
                var miss = Miss(at, byRatio);
                if (miss.Size < Accuracy)
                {
                    return Keep();
                }

                if (double.IsFinite(miss.Size))
                {
                    move = Move(at, miss, byRatio);
                    at -= move;
                }
                else
                {
                    // The last move went where the steps have no value, so half of it is taken back.
                    move = i == 0 ? miss : move / 2;
                    at += move;
                }
            }

            return false;
        }

        private Pair Move(Pair at, Pair miss, bool byRatio)
        {
            var first = (Miss(at + new Pair(Nudge, 0), byRatio) - miss) / Nudge;
            var second = IsPair ? (Miss(at + new Pair(0, Nudge), byRatio) - miss) / Nudge : new Pair(0, 1);
            var determinant = first.Cross(second);
            var isDetermined = Math.Abs(determinant) > 1e-4 * first.Size * second.Size && first.Size > 1e-7 && second.Size > 1e-7;
            return new Pair(miss.Cross(second), first.Cross(miss)) / (isDetermined ? determinant : double.NaN);
        }

        private Pair Miss(Pair at, bool byRatio)
        {
            values.CopyTo(trial, 0);
            for (var i = 0; i < inference.Unknowns.Length; i++)
            {
                var slot = inference.Unknowns[i].Slot;
                var change = i == 0 ? at.First : at.Second;
                trial[slot] = byRatio ? values[slot] * Math.Exp(change) : values[slot] + (change * (values[slot] == 0 ? 1 : values[slot]));
            }

            foreach (var step in inference.Steps)
            {
                var slot = step.Target.Slot;
                if (!held[slot] || step.Target == inference.From[0].Variable || step.Target == inference.From[^1].Variable)
                {
                    trial[slot] = step.Rework(trial);
                }
            }

            return new Pair(Miss(inference.From[0].Variable!, byRatio), IsPair ? Miss(inference.From[1].Variable!, byRatio) : 0);
        }

        // An obtuse angle has the tangent of the negative one that the steps give.
        private double Miss(Variable asked, bool byRatio) => byRatio ? Math.Log(trial[asked.Slot] / values[asked.Slot])
            : asked.Dimension == Dimension.PlaneAngle ? Math.IEEERemainder(trial[asked.Slot] - values[asked.Slot], Math.PI)
            : (trial[asked.Slot] / values[asked.Slot]) - 1;

        private bool Keep()
        {
            foreach (var unknown in inference.Unknowns)
            {
                values[unknown.Slot] = trial[unknown.Slot];
                held[unknown.Slot] = true;
            }

            return true;
        }
    }

    private readonly record struct Pair(double First, double Second)
    {
        public double Size => Math.Abs(First) + Math.Abs(Second);

        public static Pair operator +(Pair one, Pair other) => new(one.First + other.First, one.Second + other.Second);

        public static Pair operator -(Pair one, Pair other) => new(one.First - other.First, one.Second - other.Second);

        public static Pair operator /(Pair pair, double by) => new(pair.First / by, pair.Second / by);

        public double Cross(Pair other) => (First * other.Second) - (Second * other.First);
    }
}
