using System.Text.Json.Serialization;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Banks;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Records;

/// <summary>
/// All that a class was issued, and the lecturer's corrections since. Grading reads this and the answers and nothing else.
/// It holds every key and every personal link, so it is for the lecturer alone.
/// </summary>
public sealed record IssueRecord
{
    public const int CurrentFormat = 1;
    public const int MaxBytes = 256 * 1024 * 1024;

    public required int Format { get; init; }

    /// <summary>Random, made at the first issue and never changed. A database knows the class by it.</summary>
    public required string Id { get; init; }

    public required Assignment Assignment { get; init; }

    /// <summary>What late joiners are drawn from.</summary>
    public required string Seed { get; init; }

    public required IReadOnlyList<Question> Questions { get; init; }

    /// <summary>Where the lecturer's own problems were found, for rekeying.</summary>
    public required IReadOnlyList<string> Banks { get; init; }

    public required IReadOnlyList<IssuedProblem> Problems { get; init; }

    /// <summary>The lecturer's own templates, by file name.</summary>
    public required IReadOnlyDictionary<string, string> Templates { get; init; }

    public required IReadOnlyList<VoidedPart> Voids { get; init; }

    public required IReadOnlyList<MarkOverride> Overrides { get; init; }

    public required IReadOnlyList<Extension> Extensions { get; init; }

    /// <summary>In the roster's order, then late joiners.</summary>
    public required IReadOnlyList<IssuedStudent> Students { get; init; }

    public required IReadOnlyList<byte[]> Fonts { get; init; }

    /// <exception cref="Core.Input.BadInputException">It is damaged, or of a newer format.</exception>
    public static IssueRecord Read(InputFile file) => RecordJson.Read(file);

    public void Write(Stream output) => RecordJson.Write(this, output);
}

/// <param name="Precision">The tolerances that the sheets state.</param>
/// <param name="IsBuiltIn">Whether it came from the built-in bank.</param>
/// <param name="Replaces">Where it was corrected in the record itself, the bank's text, which a later rekey must not bring back.</param>
public sealed record IssuedProblem(
    ProblemSource Source, IReadOnlyDictionary<string, string> Precision, bool IsBuiltIn, string? Replaces = null);

/// <param name="Token">The secret in their personal link.</param>
/// <param name="Code">A secret short enough to type, such as 7KQ2M-X9PRD.</param>
/// <param name="Variants">By question.</param>
public sealed record IssuedStudent(Student Student, string Token, string Code, IReadOnlyList<IssuedVariant> Variants)
{
    [JsonIgnore]
    public string Id => Student.Id;
}

/// <param name="Problem">The problem's id.</param>
/// <param name="Givens">As the sheet prints them, with the order of any options.</param>
public sealed record IssuedVariant(string Problem, IReadOnlyDictionary<string, string> Givens);

/// <summary>A part that no longer counts.</summary>
/// <param name="Part">Its name in the problem.</param>
/// <param name="FullMarks">Whether it earns its marks for all who handed in, rather than leaving the total.</param>
public sealed record VoidedPart(string Problem, string Part, string Reason, bool FullMarks);

/// <summary>A lecturer's own mark for one student's part. No penalty is taken from it.</summary>
public sealed record MarkOverride(string StudentId, string Label, double Marks, string Reason);

/// <summary>One student's own deadline.</summary>
public sealed record Extension(string StudentId, DateTimeOffset Due);
