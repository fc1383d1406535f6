namespace PumpQuiz.Files.Answers;

/// <summary>
/// What a column for one part might be headed by. All but the label are null where a pool makes them differ between students.
/// </summary>
/// <param name="Label">Such as 1a.</param>
/// <param name="Name">The name in the problem, such as eta_h.</param>
/// <param name="Unit">The unit printed beside the box.</param>
public sealed record PartHeading(string Label, string? Name = null, string? Prompt = null, string? Unit = null);
