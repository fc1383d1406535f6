using System.Text.Json.Serialization;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Files.Answers;

namespace PumpQuiz.Files.Assignments;

/// <summary>A paper size.</summary>
public enum PaperSize
{
    A4,
    Letter,
}

/// <summary>What one section has in place of the class's terms.</summary>
internal sealed record SectionTerms(DateTimeOffset Due);

/// <summary>An assignment's settings: all that it sets besides its problems. Credits and penalties are shares, from 0 to 1.</summary>
/// <param name="Instructions">Markdown with $TeX$.</param>
/// <param name="TimeZone">A name such as Europe/Berlin, or an offset such as +05:30.</param>
/// <param name="G">As written, like <paramref name="Rho"/> and <paramref name="Tolerance"/>.</param>
/// <param name="Server">Where students hand in, with no slash at its end.</param>
public sealed record Assignment(
    string Title,
    string? Course = null,
    string? Instructions = null,
    DateTimeOffset? Due = null,
    string? TimeZone = null,
    PaperSize Paper = PaperSize.A4,
    DecimalMark DecimalMark = DecimalMark.Point,
    string? G = null,
    string? Rho = null,
    string? Tolerance = null,
    double CarriedCredit = 1,
    double NearMissCredit = 0,
    double UnitSlipCredit = 0,
    Keep Keep = Keep.Latest,
    double LatePenalty = 0,
    double LatePenaltyPerDay = 0,
    string? Server = null,
    int Attempts = 1,
    Reveal ShowMarks = default,
    Reveal ShowSolutions = default)
{
    [JsonIgnore]
    public MarkingRules Marking => new(DecimalMark, CarriedCredit, NearMissCredit, UnitSlipCredit) { Language = Language };

    /// <summary>A built-in language's code. Null means English, or <see cref="LanguageText"/>.</summary>
    [JsonInclude]
    internal string? LanguageCode { get; init; }

    /// <summary>The lecturer's own language file.</summary>
    [JsonInclude]
    internal string? LanguageText { get; init; }

    /// <summary>By the section's name in the roster, in any letter case.</summary>
    [JsonInclude]
    internal IReadOnlyDictionary<string, SectionTerms>? Sections { get; init; }

    /// <summary>Before this, the server shows students nothing of it.</summary>
    [JsonInclude]
    internal DateTimeOffset? Release { get; init; }

    /// <summary>What it is out of in a term's total; null for its own marks.</summary>
    [JsonInclude]
    internal double? Weight { get; init; }

    /// <summary>Whether the last draft saved in time counts for a student who hands in nothing. Null, as in format 1, means no.</summary>
    [JsonInclude]
    internal bool? CountsDrafts { get; init; }

    /// <summary>Whether solutions wait for the last student's deadline. Null means yes.</summary>
    [JsonInclude]
    internal bool? WaitsForExtensions { get; init; }

    /// <summary>Whether practice hides how to work its problems until hand-in closes. Null means yes.</summary>
    [JsonInclude]
    internal bool? HidesMethodInPractice { get; init; }

    /// <summary>The words that students read.</summary>
    internal Language Language => LanguageText is null ? LanguageFile.BuiltIn(LanguageCode ?? "en") : LanguageFile.Restore(LanguageText);

    /// <param name="deadline">One student's, which an extension may have moved.</param>
    public SubmissionRules SubmissionRules(DateTimeOffset? deadline) =>
        new() { Keep = Keep, Deadline = deadline, LatePenalty = LatePenalty, LatePenaltyPerDay = LatePenaltyPerDay, TimeZone = TimeZone };

    /// <summary>The section's own deadline, or else the class's.</summary>
    internal DateTimeOffset? DueFor(string? section) =>
        Sections?.FirstOrDefault(own => own.Key.Equals(section?.Trim(), StringComparison.OrdinalIgnoreCase)).Value?.Due ?? Due;

    public Conventions Conventions(Diagnostics diagnostics)
    {
        static SourceText Text(string value) => new(value, "the assignment");
        (string Key, string? Value)[] written = [("g", G), ("rho", Rho), ("tolerance", Tolerance)];
        var entries =
            written.Where(pair => pair.Value is not null).Select(pair => new Entry(Text(pair.Key), new TextNode(Text(pair.Value!))));
        var fields = new Fields(new MapNode([.. entries], Text("")), "an assignment", diagnostics, [.. written.Select(pair => pair.Key)]);
        return Core.Problems.Conventions.Read(fields, diagnostics);
    }
}
