using PumpQuiz.Core.Marking.Typed;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Marking;

/// <summary>One student's answers to one problem, read, beside their solution.</summary>
internal sealed class StudentAnswers
{
    private readonly IReadOnlyList<string?> typed;
    private readonly Reading[] readings;

    public StudentAnswers(Solution solution, IReadOnlyList<string?> typed, DecimalMark mark)
    {
        Solution = solution;
        this.typed = typed;
        readings = [.. Problem.Parts.Select(part => AsMeant(part, Reading.Of(Typed(part), part, solution.Variant, mark)))];
    }

    public Solution Solution { get; }

    public Problem Problem => Solution.Problem;

    /// <summary>The parts whose wrong value a slip in the equations accounts for, however far it is from the key.</summary>
    public HashSet<Part> Explained => field ??= [];

    public string Typed(Part part) => part.Index < typed.Count ? typed[part.Index] ?? "" : "";

    public Reading ReadingOf(Part part) => readings[part.Index];

    public double KeyOf(Part part) => Solution.Si[part.Variable!.Slot];

    /// <summary>The student's value in SI. One with a unit of the wrong kind is wrong, but they went on with its number.</summary>
    public double? ValueOf(Part part) => ReadingOf(part) is { Quantity: { } read } reading
        ? reading.Suits(part) ? read.Si : read.Number * part.Unit.Scale
        : null;

    public bool IsRight(Part part) => Agrees(part, Solution.Si);

    /// <summary>Whether the answer would be right if these were the solution's values.</summary>
    public bool Agrees(Part part, double[] values) => part.Variable is { } variable
        ? ReadingOf(part).Suits(part) && Accepts(part, values[variable.Slot], ValueOf(part)!.Value)
        : part.RightOptions(values) is var right && ReadingOf(part).Options.Select(chosen => chosen.Option) is var chosen && !right.IsEmpty
            && (part.Kind == PartKind.MultipleChoice ? right.ToHashSet().SetEquals(chosen) : right.SequenceEqual(chosen));

    public bool Accepts(Part part, double key, double answer) =>
        double.IsFinite(key)
            && (Solution.Variant.Precision.ToleranceOf(part)?.Accepts(key, answer) ?? Digits.Clean(key) == Digits.Clean(answer));

    private Reading AsMeant(Part part, Reading reading) => reading.OtherCase is { } other && Accepts(part, KeyOf(part), other.Si)
        ? reading with { Quantity = other }
        : AsFractionIfMeant(part, reading);

    // In a box marked %, a bare 0.945 is 94.5 % unless 0.945 % is nearer the mark.
    private Reading AsFractionIfMeant(Part part, Reading reading) =>
        reading is { IsBare: true, Quantity: { Unit.Symbol: "%" } read } && !Accepts(part, KeyOf(part), read.Si)
        && (Accepts(part, KeyOf(part), read.Number) || (Math.Abs(read.Number) <= 1.5 && Math.Abs(read.Number) < 10 * Math.Abs(KeyOf(part))))
            ? reading with { Quantity = read with { Unit = Unit.One } }
            : reading;
}
