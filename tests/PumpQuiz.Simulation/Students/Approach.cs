using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Simulation.Students;

/// <summary>One way of working a problem, right or wrong, from the sheet's givens to typed answers.</summary>
internal sealed record Approach(Problem Problem, ImmutableArray<Line> Lines)
{
    /// <summary>Lines that replace a given with what the student takes it for.</summary>
    public ImmutableArray<Line> Misread { get; init; } = [];

    /// <summary>A part whose value is multiplied by a factor only as it is typed.</summary>
    public (Part Part, double Factor)? Mistyped { get; init; }

    public static Approach Right(Problem problem)
    {
        var lines = problem.Method.Steps.Select(Line.Of).ToList();
        var needed = lines.Where(line => problem.Needed.Contains(line.Target)).SelectMany(line => line.Inner.Add(line.Target)).ToHashSet();
        return new(problem, [.. lines.Where(line => needed.Contains(line.Target))]);
    }

    public Approach With(IEnumerable<Line> changed)
    {
        var byTarget = changed.ToDictionary(line => line.Target);
        return this with { Lines = [.. Lines.Select(line => byTarget.GetValueOrDefault(line.Target, line))] };
    }

    /// <summary>Works the sheet by hand to the figures that it asks for, and types every answer that came out as a number.</summary>
    public string[] Answers(Solution sheet, Random random)
    {
        var pencil = new Pencil(random, sheet.Variant.Precision.WorkingFigures);
        var values = Work(sheet, pencil);
        return [.. Problem.Parts.Select(part => part.Variable is null ? Letters(part, sheet.Variant, values)
            : Typed(part, ValueOf(part, values), pencil, sheet))];
    }

    /// <summary>Every variable's value in SI. The key is used only as the first guess in solving an equation.</summary>
    public double[] Work(Solution sheet, Pencil pencil)
    {
        var values = (double[])sheet.Si.Clone();
        foreach (var given in Problem.Givens.Select(given => given.Variable))
        {
            values[given.Slot] = Take(given, values[given.Slot], pencil);
        }

        values[Problem.Variables.Single(variable => variable.Name == "pi").Slot] = pencil.TakesShortConstant() ? 3.14 : Math.PI;
        foreach (var line in Misread)
        {
            values[line.Target.Slot] = Result(line, values, sheet.Si, pencil);
        }

        foreach (var line in Lines)
        {
            var number = Result(line, values, sheet.Si, pencil) / line.Scale;
            values[line.Target.Slot] = line.Scale * (line.IsWhole ? number
                : line.Figures is { } few ? Pencil.Round(number, few, 0) : pencil.Write(number));
        }

        return values;
    }

    public double ValueOf(Part part, double[] values) =>
        values[part.Variable!.Slot] * (Mistyped is var (wrong, factor) && wrong == part ? factor : 1);

    public static string Typed(Part part, double si, Pencil pencil, Solution sheet)
    {
        var figures = Math.Max(sheet.Variant.Precision.WorkingFigures, part.LeastFigures ?? 0);
        var format = part.LeastFigures is null ? $"G{figures + 3}" : $"E{figures - 1}";
        return !double.IsFinite(si) ? ""
            : part.Kind == PartKind.Count ? Math.Round(si).ToString("0", CultureInfo.InvariantCulture)
            : $"{pencil.Write(part.Unit.FromSi(si)).ToString(format, CultureInfo.InvariantCulture)} {part.Unit.Symbol}";
    }

    // A given in a decimal multiple of the working unit is copied; any other is converted and written down.
    private static double Take(Variable given, double si, Pencil pencil)
    {
        var decades = Math.Log10(given.Unit.Scale / given.WorkingUnit.Scale);
        return given.Name == "g" && si == 9.81 && pencil.TakesShortConstant() ? 9.8
            : Math.Abs(decades - Math.Round(decades)) < 1e-9 ? si
            : pencil.Write(si / given.WorkingUnit.Scale) * given.WorkingUnit.Scale;
    }

    private static string Letters(Part part, Variant variant, double[] values)
    {
        var shown = variant.OptionsOf(part);
        var chosen = part.Kind is PartKind.Ordering or PartKind.Matching
            ? part.Options.Take(part.Kind == PartKind.Matching ? part.Items.Length : int.MaxValue)
            : part.Options.Where(option => option.When is { } when && Calculator.Value(Term.Of(when), values, number => number) != 0);
        return string.Join(", ", chosen.Select(option => shown.First(lettered => lettered.Option == option).Letter));
    }

    private double Result(Line line, double[] values, double[] guesses, Pencil pencil)
    {
        if (line.Left is not { } left)
        {
            return Calculator.Value(line.Right, values, pencil.Write);
        }

        var (trial, inner) = ((double[])values.Clone(), Lines.Where(other => line.Inner.Contains(other.Target)).ToList());
        double Imbalance(double x)
        {
            trial[line.Target.Slot] = x;
            inner.ForEach(other => trial[other.Target.Slot] = Result(other, trial, guesses, Pencil.Exact));
            return Calculator.Value(left, trial, Pencil.Exact.Write) - Calculator.Value(line.Right, trial, Pencil.Exact.Write);
        }

        return Calculator.Root(Imbalance, guesses[line.Target.Slot]);
    }
}
