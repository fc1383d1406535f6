namespace PumpQuiz.Core.Formulas;

/// <summary>Tries a formula on the typical values of its names, to learn how it behaves before any variant is drawn.</summary>
internal static class TypicalValues
{
    private const int Tries = 8;

    /// <summary>The formula's typical value, or 1 where it has none.</summary>
    public static double Of(Expression formula)
    {
        var value = formula.Evaluate(For(formula, 0));
        return double.IsFinite(value) ? value : 1;
    }

    /// <summary>
    /// How fast the formula's value moves when the chosen pieces all move together: exactly 0 where they cancel, and
    /// NaN where it has no value.
    /// </summary>
    public static double Response(Expression formula, Func<Expression, bool> moves, double by)
    {
        var moved = formula.Rewrite(piece => moves(piece) ? new Binary(Operator.Add, piece, new Literal(by)) : null);

        // The middles of ranges are often equal, and their differences zero, so each try scatters them a little more.
        foreach (var values in Enumerable.Range(1, Tries).Select(attempt => For(formula, attempt)))
        {
            var before = formula.Evaluate(values);
            var change = moved.Evaluate(values) - before;
            if (double.IsFinite(change))
            {
                return Math.Abs(change) <= 1e-9 * Math.Abs(before) ? 0 : change / by;
            }
        }

        return double.NaN;
    }

    private static double[] For(Expression formula, int scatter)
    {
        var variables = formula.Variables().ToList();
        var values = new double[variables.Select(variable => variable.Slot + 1).DefaultIfEmpty().Max()];
        foreach (var variable in variables)
        {
            values[variable.Slot] = variable.Typical * (1 + (0.003 * scatter * Math.Sin(scatter * (variable.Slot + 1) * 1.7)));
        }

        return values;
    }
}
