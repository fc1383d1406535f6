namespace PumpQuiz.Simulation.Students;

/// <summary>The students' own arithmetic, in SI.</summary>
internal static class Calculator
{
    private const double ScanRatio = 1.15;
    private const int ScanSteps = 130;

    /// <param name="jot">Applied to a value that is about to be made whole, which a student writes down first.</param>
    public static double Value(Term term, double[] values, Func<double, double> jot)
    {
        double Arg(int i) => Value(term.Args[i], values, jot);
        IEnumerable<double> All() => Enumerable.Range(0, term.Args.Length).Select(Arg);
        return term.Op switch
        {
            "number" => term.Number,
            "name" => values[term.Variable!.Slot],
            "negate" => -Arg(0),
            "Add" => Arg(0) + Arg(1),
            "Subtract" => Arg(0) - Arg(1),
            "Multiply" => Arg(0) * Arg(1),
            "Divide" => Arg(0) / Arg(1),
            "Power" => Math.Pow(Arg(0), Arg(1)),
            "Sqrt" => Math.Sqrt(Arg(0)),
            "Cbrt" => Math.Cbrt(Arg(0)),
            "Abs" => Math.Abs(Arg(0)),
            "Sin" => Math.Sin(Arg(0)),
            "Cos" => Math.Cos(Arg(0)),
            "Tan" => Math.Tan(Arg(0)),
            "Cot" => 1 / Math.Tan(Arg(0)),
            "Sec" => 1 / Math.Cos(Arg(0)),
            "Cosec" => 1 / Math.Sin(Arg(0)),
            "Asin" => Math.Asin(Arg(0)),
            "Acos" => Math.Acos(Arg(0)),
            "Atan" => Math.Atan(Arg(0)),
            "Atan2" => Math.Atan2(Arg(0), Arg(1)),
            "Exp" => Math.Exp(Arg(0)),
            "Ln" => Math.Log(Arg(0)),
            "Log10" => Math.Log10(Arg(0)),
            "Ceil" => Math.Ceiling(jot(Arg(0)) - 1e-9),
            "Floor" => Math.Floor(jot(Arg(0)) + 1e-9),
            "Round" => Math.Floor(jot(Arg(0)) + 0.5 + 1e-9),
            "Sinh" => Math.Sinh(Arg(0)),
            "Cosh" => Math.Cosh(Arg(0)),
            "Tanh" => Math.Tanh(Arg(0)),
            "Asinh" => Math.Asinh(Arg(0)),
            "Acosh" => Math.Acosh(Arg(0)),
            "Atanh" => Math.Atanh(Arg(0)),
            "Lookup" => term.Table!.At(Arg(0), term.Args.Length > 1 ? Arg(1) : 0),
            "If" => Arg(0) != 0 ? Arg(1) : Arg(2),
            "Min" => All().Min(),
            "Max" => All().Max(),
            "Sum" => All().Sum(),
            "Mean" => All().Average(),
            "Interp" => Interpolate(Arg(0), [.. All().Skip(1).Chunk(2)]),
            "Best" => All().Chunk(2).MaxBy(row => row[1])![0],
            "And" => Arg(0) != 0 && Arg(1) != 0 ? 1 : 0,
            "Or" => Arg(0) != 0 || Arg(1) != 0 ? 1 : 0,
            _ => Compare(term.Op, Arg(0), Arg(1)) ? 1 : 0,
        };
    }

    /// <summary>
    /// The root that is nearest by ratio to a guess, one of the other sign being taken only where there is no other; or NaN.
    /// </summary>
    public static double Root(Func<double, double> f, double guess)
    {
        foreach (var start in new[] { guess, -guess })
        {
            // The strides lengthen far from the guess, or a search inside a search would take a million trials to fail.
            for (var i = 0; i < ScanSteps; i += Stride(i))
            {
                var inner = Math.Pow(ScanRatio, i - 1e-6);
                var outer = Math.Pow(ScanRatio, i + Stride(i));
                if ((Bisect(f, start * inner, start * outer) ?? Bisect(f, start / inner, start / outer)) is { } root)
                {
                    return root;
                }
            }
        }

        return double.NaN;
    }

    private static int Stride(int step) => 1 + (step / 3);

    private static double? Bisect(Func<double, double> f, double a, double b)
    {
        var (atA, atB) = (f(a), f(b));
        if (!(atA * atB <= 0))
        {
            return null;
        }

        for (var i = 0; i < 36; i++)
        {
            (a, b) = f((a + b) / 2) * atA > 0 ? ((a + b) / 2, b) : (a, (a + b) / 2);
        }

        // A pole changes sign too.
        return Math.Abs(f(a)) <= 1e-4 * (Math.Abs(atA) + Math.Abs(atB)) ? a : null;
    }

    private static double Interpolate(double x, List<double[]> rows) => rows.Zip(rows.Skip(1))
        .Where(pair => (x - pair.First[0]) * (x - pair.Second[0]) <= 1e-12 * x * x)
        .Select(pair => double.Lerp(pair.First[1], pair.Second[1], (x - pair.First[0]) / (pair.Second[0] - pair.First[0])))
        .FirstOrDefault(double.NaN);

    private static bool Compare(string op, double left, double right) =>
        (Math.Abs(left - right) <= 1e-12 * Math.Abs(left) ? 0 : left - right) is var gap && op switch
        {
            "Less" => gap < 0,
            "AtMost" => gap <= 0,
            "Greater" => gap > 0,
            "AtLeast" => gap >= 0,
            "Equal" => gap == 0,
            "Unequal" => gap != 0,
            _ => throw new NotSupportedException($"Students do not know {op}."),
        };
}
