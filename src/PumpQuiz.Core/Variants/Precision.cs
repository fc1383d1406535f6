using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Variants;

/// <summary>Tolerances and working figures. They are the same for a whole class, printed on the sheet and kept in the issue record.</summary>
public sealed class Precision
{
    private const string FiguresKey = "working figures";

    private readonly Problem problem;
    private readonly ImmutableArray<Tolerance?> tolerances;

    internal Precision(Problem problem, ImmutableArray<Tolerance?> tolerances, int workingFigures)
    {
        this.problem = problem;
        this.tolerances = tolerances;
        WorkingFigures = workingFigures;
    }

    /// <summary>The significant figures that a student must keep in intermediate values: 3, unless a tight tolerance needs more.</summary>
    public int WorkingFigures { get; }

    /// <summary>What the problem's variants are drawn to be fair at.</summary>
    public static Precision Of(Problem problem) => problem.Fairness.Precision;

    /// <summary>Rebuilds it from <see cref="Record"/>. A part that the record lacks gets the problem's own tolerance.</summary>
    public static Precision Restore(Problem problem, IReadOnlyDictionary<string, string> record, Diagnostics diagnostics)
    {
        Tolerance? Recorded(Part part) => part.Kind != PartKind.Number ? null
            : record.TryGetValue(part.Name, out var text)
                ? Tolerance.Read(part.Key.Saying(text), part.Unit, diagnostics) ?? Tolerance.Default
            : Of(problem).ToleranceOf(part);
        var figures = int.TryParse(record.GetValueOrDefault(FiguresKey), CultureInfo.InvariantCulture, out var read)
            ? Math.Clamp(read, 1, 12)
            : RoundingAnalysis.UsualFigures;
        return new Precision(problem, [.. problem.Parts.Select(Recorded)], figures);
    }

    /// <summary>Null for counts and choices, which are exact.</summary>
    public Tolerance? ToleranceOf(Part part) => tolerances[part.Index];

    public IReadOnlyDictionary<string, string> Record()
    {
        var record = problem.Parts.Where(part => part.Kind == PartKind.Number)
            .ToDictionary(part => part.Name, part => tolerances[part.Index]!.Value.ToText());
        record[FiguresKey] = WorkingFigures.ToString(CultureInfo.InvariantCulture);
        return record;
    }
}
