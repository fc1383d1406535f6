using PumpQuiz.Core.Marking;

namespace PumpQuiz.Simulation.Students;

/// <summary>One slip that a simulated student can make in one problem, with the truth about it.</summary>
/// <param name="Steps">The titles of the steps that it is made in; none where it is made in typing the answer.</param>
/// <param name="What">For a person who is looking into a miss.</param>
internal sealed record Blunder(CauseKind Kind, ImmutableArray<string> Steps, string What, Approach Approach)
{
    /// <summary>For one of the author's mistakes, their words.</summary>
    public string? Say { get; init; }
}
