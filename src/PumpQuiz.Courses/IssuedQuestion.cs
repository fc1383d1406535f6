using PumpQuiz.Core.Variants;

namespace PumpQuiz.Courses;

/// <summary>One question as one student has it.</summary>
/// <param name="Number">From 1.</param>
/// <param name="Labels">By part: 1a, 1b and so on.</param>
/// <param name="Marks">By part, as the sheet prints them.</param>
public sealed record IssuedQuestion(int Number, Solution Solution, IReadOnlyList<string> Labels, IReadOnlyList<double> Marks);
