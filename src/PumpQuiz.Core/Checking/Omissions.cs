using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;
using PumpQuiz.Core.Working;

namespace PumpQuiz.Core.Checking;

/// <summary>Finds the terms and givens that a student can leave out of a step and still get full marks.</summary>
internal static class Omissions
{
    private const int Variants = 60;
    private const double TooOften = 1.0 / 3;

    /// <param name="issuable">The values of variants that could be issued.</param>
    public static IEnumerable<Diagnostic> Unnoticed(Problem problem, IEnumerable<double[]> issuable)
    {
        var keys = issuable.Take(Variants).ToList();
        var precision = Precision.Of(problem);
        var writer = new TexWriter(problem.Units, DecimalMark.Point, numbers: false, Language.English);
        HashSet<Expression> reported = new(ReferenceEqualityComparer.Instance);

        // One row of a table seldom matters much, and a count or a choice has no tolerance to hide in.
        var measured = problem.Method.Sources(problem.Parts.Where(part => part.Kind == PartKind.Number).SelectMany(part => part.Inputs));
        var omissions = problem.Method.Steps.Where(step => measured.Contains(step.Target) && step.Target.Column is null)
            .SelectMany(step => Of(step, problem)).TakeWhile(_ => !EvaluationBudget.IsNearlySpent);
        foreach (var (step, piece, without, from) in omissions.Where(omission => !reported.Contains(omission.Piece)))
        {
            var route = problem.Method.With(new Dictionary<Variable, Step> { [step.Target] = without });
            var unnoticed = keys.Count(key => IsUnnoticed(problem, precision, route, key, step.Target));
            if (unnoticed > TooOften * keys.Count)
            {
                reported.Add(piece);
                var what = $"{PlainTex.From(writer.Write(piece))} out{(from is null ? "" : $" of {from} here")}";
                yield return Diagnostic.Warning(step.Written.Text.Place,
                    $"leaving {what} earns full marks in {Math.Round(100.0 * unnoticed / keys.Count)} % of variants",
                    "Name that slip under 'mistakes', so that only variants which show it are issued, or change the ranges.");
            }
        }
    }

    // Where leaving it out changes nothing, as with a branch that is not taken or a factor of 1, nothing was left out.
    private static bool IsUnnoticed(Problem problem, Precision precision, ImmutableArray<Step> route, double[] key, Variable changed)
    {
        var values = (double[])key.Clone();
        StepGraph.Rework(route, values);
        return Digits.Round(values[changed.Slot], 9) != Digits.Round(key[changed.Slot], 9)
            && !problem.Parts.Any(part => FairnessCheck.Shows(part, precision.ToleranceOf(part), key, values, 0));
    }

    private static IEnumerable<Omission> Of(Step step, Problem problem)
    {
        Step Changed(Expression old, Expression replacement) => step.Map(formula => formula.Replace(old, replacement));
        var pieces = step is RootStep root ? root.Balance.Pieces().ToList() : ((FormulaStep)step).Solved.Right.Pieces();
        foreach (var term in TermsOf(pieces))
        {
            yield return new(step, term, Changed(term, new Literal(0)), null);
        }

        foreach (var name in pieces.OfType<Binary>().Where(binary => binary.IsProduct).SelectMany(product => product.Children)
            .OfType<Name>())
        {
            if (name.Variable.Dimension == Dimension.None && problem.Givens.Any(given => given.Variable == name.Variable))
            {
                yield return new(step, name, Changed(name, new Literal(1)), null);
            }
        }

        // An earlier sum may be right in one step and cut short in another, as where the whole supply is taken for the jet.
        foreach (var name in pieces.OfType<Name>())
        {
            if (problem.Method.StepOf(name.Variable) is FormulaStep { Solved: { Left: Name, Right: Binary { IsSum: true } sum } })
            {
                foreach (var term in Addends(sum))
                {
                    yield return new(step, term, Changed(name, sum.Replace(term, new Literal(0))), name.Variable);
                }
            }
        }
    }

    private static IEnumerable<Expression> TermsOf(List<Expression> pieces) =>
        pieces.OfType<Binary>().Where(binary => binary.IsSum).SelectMany(sum => sum.Children)
            .Where(term => term is not Binary { IsSum: true });

    private static IEnumerable<Expression> Addends(Expression sum) =>
        sum is Binary { IsSum: true } ? sum.Children.SelectMany(Addends) : [sum];

    /// <param name="From">The earlier result that the piece is left out of, where it is not in the step itself.</param>
    private sealed record Omission(Step Step, Expression Piece, Step Without, Variable? From);
}
