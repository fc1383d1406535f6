using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Classes;

/// <summary>One student's sheet after marking. A student who handed nothing in has one too, since others may have copied it.</summary>
/// <param name="Marks">The total that counts, after any penalty.</param>
public sealed record MarkedStudent(string Id, string Name, IReadOnlyList<MarkedProblem> Problems, double Marks, double OutOf)
{
    public bool HandedIn { get; init; } = true;
}

/// <param name="Parts">In the order of the problem's parts.</param>
public sealed record MarkedProblem(Solution Solution, IReadOnlyList<MarkedPart> Parts);

/// <param name="Label">Such as 1a.</param>
/// <param name="Marks">What was awarded, after any override.</param>
public sealed record MarkedPart(string Label, PartMark Mark, double Marks, double OutOf)
{
    public bool IsVoid { get; init; }

    public bool IsOverridden { get; init; }

    /// <summary>Why the lecturer voided or overrode it.</summary>
    public string? Reason { get; init; }

    /// <summary>The typed value in SI, where it is of the kind that was asked for.</summary>
    internal double? Value => Mark.Reading.Suits(Mark.Part) ? Mark.Reading.Quantity!.Value.Si : null;
}
