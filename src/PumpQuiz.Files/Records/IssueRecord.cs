using System.Text.Json.Serialization;
using PumpQuiz.Core;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Banks;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Records;

/// <summary>
/// The issue record: all that a class was issued, and the lecturer's corrections since. Grading reads this and the answers and
/// nothing else. It holds every key and every personal link, so it is for the lecturer alone.
/// </summary>
public sealed record IssueRecord
{
    public const int CurrentFormat = 2;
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

    /// <summary>Where the boxes were on each layout of sheet that has been printed. A page's codes say which layout it has.</summary>
    [JsonInclude]
    internal IReadOnlyList<string>? Layouts { get; init; }

    /// <summary>Whether its marks come from today's rules alone. A record of format 1 lacks this until the lecturer accepts them.</summary>
    [JsonInclude]
    internal bool AcceptsNewMarking { get; init; }

    /// <summary>Whether each part keeps the mark that 0.1.0 gave it, where today's rules give less.</summary>
    internal bool KeepsReleasedMarks => !AcceptsNewMarking;

    /// <summary>With these layouts too. None is ever removed, since a sheet that has it may still come back.</summary>
    internal IssueRecord WithLayouts(IEnumerable<string> printed) => this with { Layouts = [.. (Layouts ?? []).Union(printed)] };

    /// <exception cref="BadInputException">It is damaged, or of a newer format.</exception>
    public static IssueRecord Read(InputFile file) => RecordJson.Read(file);

    public void Write(Stream output) => RecordJson.Write(this, output);
}

/// <summary>A problem as the issue record stores it.</summary>
/// <param name="Precision">The tolerances that the sheets state.</param>
/// <param name="IsBuiltIn">Whether it came from the built-in bank.</param>
/// <param name="Replaces">Where it was corrected in the record itself, the bank's text, which a later rekey must not bring back.</param>
public sealed record IssuedProblem(
    ProblemSource Source, IReadOnlyDictionary<string, string> Precision, bool IsBuiltIn, string? Replaces = null)
{
    /// <summary>The rules that it is read by, so that its keys stay as issued. Null, as in format 1, means those of 0.1.0.</summary>
    [JsonInclude]
    internal ProblemRules? Rules { get; init; }

    /// <summary>What each rekey replaced, oldest first, so that students whose marks it changed can be told.</summary>
    [JsonInclude]
    internal IReadOnlyList<ReplacedKey>? Replaced { get; init; }

    internal Problem? Compile(Conventions conventions, Diagnostics diagnostics) =>
        Source.Compile(conventions, diagnostics, Rules ?? ProblemRules.Released);
}

/// <param name="At">When it was replaced. Work that came later was never marked by it.</param>
internal sealed record ReplacedKey(IssuedProblem Problem, DateTimeOffset At);

/// <summary>A student as the issue record stores them, with their variants.</summary>
/// <param name="Token">The secret in their personal link.</param>
/// <param name="Code">A secret short enough to type, such as 7KQ2M-X9PRD.</param>
/// <param name="Variants">By question.</param>
public sealed record IssuedStudent(Student Student, string Token, string Code, IReadOnlyList<IssuedVariant> Variants)
{
    [JsonIgnore]
    public string Id => Student.Id;

    /// <summary>They have left the class. Their sheet and work are kept, and appear in no list or figure.</summary>
    [JsonInclude, JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    internal bool IsDropped { get; init; }

    [JsonInclude, JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    internal int ExtraDays { get; init; }

    [JsonInclude, JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    internal int ExtraAttempts { get; init; }
}

/// <summary>A variant as the issue record stores it.</summary>
/// <param name="Problem">The problem's id.</param>
/// <param name="Givens">As the sheet prints them, with the order of any options.</param>
public sealed record IssuedVariant(
    string Problem, [property: JsonConverter(typeof(StoredGivens.Converter))] IReadOnlyDictionary<string, string> Givens)
{
    // A class names each of its few problems thousands of times.
    private static readonly BoundedCache<string, string> Ids = new(1_000, id => id);

    [JsonPropertyOrder(-1)]
    public string Problem { get; init; } = Ids[Problem];
}

/// <summary>A part that no longer counts.</summary>
/// <param name="Part">Its name in the problem.</param>
/// <param name="FullMarks">Whether it earns its marks for all who handed in, rather than leaving the total.</param>
public sealed record VoidedPart(string Problem, string Part, string Reason, bool FullMarks);

/// <summary>An override: a lecturer's own mark for one student's part. No penalty is taken from it.</summary>
public sealed record MarkOverride(string StudentId, string Label, double Marks, string Reason)
{
    /// <summary>The typed answer that it judged, and applies to alone. Null, as in format 1, applies to any answer.</summary>
    [JsonInclude]
    internal string? Answer { get; init; }

    internal bool AppliesTo(string typed) => Answer is null || Answer == typed.Trim();
}

/// <summary>An extension: one student's own deadline.</summary>
public sealed record Extension(string StudentId, DateTimeOffset Due);
