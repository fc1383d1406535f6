using PumpQuiz.Files.Banks;

namespace PumpQuiz.Files.Assignments;

/// <summary>One numbered question of an assignment. Each student gets one of its choices, which are all worth the same.</summary>
public sealed record Question(IReadOnlyList<Choice> Choices)
{
    /// <summary>"1a", "1b", and after "1z" "1aa".</summary>
    /// <param name="number">The question's, from 1.</param>
    /// <param name="part">From 0.</param>
    public static string Label(int number, int part) =>
        FormattableString.Invariant($"{number}{(part < 26 ? "" : (char)('a' + (part / 26) - 1))}{(char)('a' + (part % 26))}");
}

/// <summary>A problem that a question can be, with the marks of its parts.</summary>
/// <param name="Problem">The problem's id.</param>
/// <param name="Marks">By part.</param>
public sealed record Choice(string Problem, IReadOnlyList<double> Marks);

/// <summary>An assignment's questions, with every problem that they can draw.</summary>
/// <param name="Banks">The full paths of the lecturer's own folders and files that problems were looked for in, in that order.</param>
/// <param name="BuiltIn">The ids of the problems that came from the built-in bank.</param>
public sealed record ProblemSet(
    ImmutableArray<Question> Questions, ImmutableArray<LoadedProblem> Problems, ImmutableArray<string> Banks, IReadOnlySet<string> BuiltIn);
