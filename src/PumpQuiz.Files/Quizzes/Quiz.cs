using PumpQuiz.Core.Languages;

namespace PumpQuiz.Files.Quizzes;

/// <summary>
/// An assignment as a platform's own quiz. Its HTML is trusted and already escaped, with maths between \( \) or \[ \],
/// and with each image as src="{<see cref="QuizImage.Source"/>}".
/// </summary>
/// <param name="Instructions">HTML.</param>
public sealed record Quiz(string Title, string Instructions, IReadOnlyList<QuizPool> Pools)
{
    /// <summary>Of the words that a writer adds to the questions.</summary>
    internal Language Language { get; init; } = Language.English;
}

/// <summary>The variants of one question, of which the platform draws one for each student.</summary>
public sealed record QuizPool(string Title, IReadOnlyList<QuizVariant> Variants);

/// <param name="Solution">The worked solution, shown as feedback.</param>
public sealed record QuizVariant(QuizHtml Statement, IReadOnlyList<QuizPart> Parts, QuizHtml Solution);

public sealed record QuizHtml(string Html, IReadOnlyList<QuizImage> Images);

/// <param name="Prompt">HTML.</param>
public abstract record QuizPart(string Prompt, double Marks);

/// <param name="Tolerance">Absolute, in the same unit as the key; 0 for a count.</param>
/// <param name="Unit">Plain text; empty for a pure number.</param>
public sealed record NumberQuizPart(string Prompt, double Marks, double Key, double Tolerance, string Unit) : QuizPart(Prompt, Marks);

/// <param name="Options">Inline HTML. They are lettered A, B, C in this order.</param>
/// <param name="Several">Whether the student ticks all that apply.</param>
public sealed record ChoiceQuizPart(string Prompt, double Marks, IReadOnlyList<string> Options, IReadOnlyList<int> Right, bool Several)
    : QuizPart(Prompt, Marks);

/// <param name="Right">For each item, the index of its option.</param>
public sealed record MatchQuizPart(
    string Prompt, double Marks, IReadOnlyList<string> Items, IReadOnlyList<string> Options, IReadOnlyList<int> Right)
    : QuizPart(Prompt, Marks);
