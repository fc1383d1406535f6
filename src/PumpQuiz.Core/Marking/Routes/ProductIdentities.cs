using MathNet.Numerics.LinearAlgebra;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Marking.Routes;

/// <summary>
/// Finds the short products that always equal a value. In logarithms a product is a sum, so it looks for values whose logarithms, over
/// all the samples, add up to the wanted one's.
/// </summary>
internal sealed class ProductIdentities(SampleValues samples, Step wanted)
{
    private const int MostFactors = 5;
    private const int MostCandidates = 18;
    private const int LargestDenominator = 8;
    private const double Negligible = 1e-8;

    /// <summary>Shortest first, each as another form of the wanted step.</summary>
    /// <param name="answers">Each product has at least one of these.</param>
    /// <param name="others">What else it may have, likeliest first.</param>
    /// <param name="constants">What it may have without being any longer for it: g and rho.</param>
    public List<FormulaStep> Among(List<Variable> answers, IEnumerable<Variable> others, List<Variable> constants)
    {
        var candidates = answers.Concat(others).Take(MostCandidates).ToList();
        if (samples.Sets.Length <= 2 * (MostFactors + constants.Count) || !HasLogarithms(wanted.Target))
        {
            return [];
        }

        List<Column> columns = [.. constants.Concat(candidates).Append(wanted.Target).Where(HasLogarithms).Select(Centred)];
        while (constants.Contains(columns[0].Variable))
        {
            columns = Beyond(columns, 0);
        }

        var withPowers = Spanning([], columns, answers).Select(factors => Fitted(factors, [], constants));
        var plain = new PlainProducts([.. columns.Select(column => column.Rest)], MostFactors).Find()
            .Select(signs =>
                columns.Zip(signs, (column, sign) => new Factor(column.Variable, sign)).Where(factor => factor.Power != 0).ToList())
            .Where(factors => answers.Contains(factors[0].Variable)).Select(factors => Fitted([], factors, constants));
        return [.. withPowers.Concat(plain).OfType<List<Factor>>().OrderBy(factors => factors.Count).Select(AsStep).OfType<FormulaStep>()];
    }

    private static double Dot(double[] one, double[] other)
    {
        var sum = 0.0;
        for (var i = 0; i < one.Length; i++)
        {
            sum += one[i] * other[i];
        }

        return sum;
    }

    /// <summary>The columns after one, less the part of each that it accounts for.</summary>
    private static List<Column> Beyond(List<Column> columns, int index)
    {
        var taken = columns[index];
        return columns[(index + 1)..].ConvertAll(column =>
        {
            var share = taken.IsSpanned ? 0 : Dot(column.Rest, taken.Rest) / Dot(taken.Rest, taken.Rest);
            var rest = new double[column.Rest.Length];
            for (var i = 0; i < rest.Length; i++)
            {
                rest[i] = column.Rest[i] - (share * taken.Rest[i]);
            }

            return column with { Rest = rest };
        });
    }

    private static double? AsFraction(double power) => Enumerable.Range(1, LargestDenominator)
        .Select(below => (double?)(Math.Round(power * below) / below)).FirstOrDefault(near => Math.Abs(near!.Value - power) < 1e-5);

    /// <summary>The sets of independent columns that span the last one, which is the wanted value's.</summary>
    private static IEnumerable<List<Variable>> Spanning(List<Variable> factors, List<Column> columns, List<Variable> answers)
    {
        // The answers come first, so a product that starts with anything else has none.
        for (var i = 0; i < columns.Count - 1 && (factors.Count > 0 || answers.Contains(columns[i].Variable)); i++)
        {
            if (!columns[i].IsSpanned)
            {
                List<Variable> longer = [.. factors, columns[i].Variable];
                var rest = longer.Count < MostFactors ? Beyond(columns, i) : Beyond([columns[i], columns[^1]], 0);
                foreach (var spanning in rest[^1].IsSpanned ? [longer] : Spanning(longer, rest, answers))
                {
                    yield return spanning;
                }
            }
        }
    }

    /// <summary>All the factors with their powers. Null where one is not needed, or where a power is no everyday fraction.</summary>
    private List<Factor>? Fitted(List<Variable> unknown, List<Factor> known, List<Variable> constants)
    {
        List<Variable> free = [.. unknown, .. constants.Where(HasLogarithms)];
        var rest = known.Aggregate(VectorOf(wanted.Target), (left, factor) => left - (factor.Power * VectorOf(factor.Variable)));
        List<double?> powers = free.Count == 0 ? []
            : [.. Matrix<double>.Build.DenseOfColumnVectors(free.Select(VectorOf)).QR().Solve(rest).Select(AsFraction)];
        return powers.Contains(null) || powers.Take(unknown.Count).Contains(0) ? null
            : [.. known, .. free.Zip(powers, (variable, power) => new Factor(variable, power!.Value)).Where(factor => factor.Power != 0)];
    }

    private FormulaStep? AsStep(List<Factor> factors)
    {
        var product = factors.Select(Expression (factor) =>
            new Binary(Operator.Power, new Name(factor.Variable), new Literal(factor.Power)))
            .Aggregate((left, right) => new Binary(Operator.Multiply, left, right));
        var coefficient = samples.Sets[0][wanted.Target.Slot] / product.Evaluate(samples.Sets[0]);
        var equation = new Equation(new Name(wanted.Target), new Binary(Operator.Multiply, new Literal(coefficient), product), null);
        return double.IsFinite(coefficient) ? new FormulaStep(wanted.Target, wanted.Written, equation) : null;
    }

    private Vector<double> VectorOf(Variable variable) => Vector<double>.Build.Dense(Centred(variable).Rest);

    private bool HasLogarithms(Variable variable) => samples.Sets.All(values => values[variable.Slot] * samples.Sets[0][variable.Slot] > 0);

    private Column Centred(Variable variable)
    {
        double[] logarithms = [.. samples.Sets.Select(values => Math.Log(Math.Abs(values[variable.Slot])))];
        var mean = logarithms.Average();
        return new Column(variable, Array.ConvertAll(logarithms, logarithm => logarithm - mean));
    }

    private sealed record Factor(Variable Variable, double Power);

    /// <param name="Rest">Its logarithms over the samples, less what the factors so far account for.</param>
    private sealed record Column(Variable Variable, double[] Rest)
    {
        public bool IsSpanned => Dot(Rest, Rest) < Negligible * Negligible;
    }
}
