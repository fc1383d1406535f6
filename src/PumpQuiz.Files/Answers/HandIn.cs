using NodaTime;

namespace PumpQuiz.Files.Answers;

/// <summary>The counted submission: the answers of one student that count.</summary>
public sealed class HandIn
{
    private readonly Submission[] sources;
    private readonly SubmissionRules rules;

    /// <param name="sources">Each part is taken from the first of these that covers it.</param>
    internal HandIn(Submission[] sources, SubmissionRules rules)
    {
        this.sources = sources;
        this.rules = rules;
        Answers = sources is [var only] ? only.Answers
            : sources.SelectMany(source => source.Answers).DistinctBy(answer => answer.Key).ToDictionary();
    }

    /// <summary>As typed, by label. A part that no submission covers is absent.</summary>
    public IReadOnlyDictionary<string, string> Answers { get; }

    /// <summary>When the last of these answers came, if known.</summary>
    public DateTimeOffset? At => sources.Max(submission => submission.At);

    /// <summary>Zero for work that is on time.</summary>
    public TimeSpan LateBy => sources.Select(rules.LateBy).DefaultIfEmpty().Max();

    /// <summary>The share of this part's marks that is left after any late penalty.</summary>
    public double ShareKept(string label) => Answers.ContainsKey(label) ? rules.ShareKept(SourceOf(label)) : 1;

    /// <summary>As the zone's clocks count it, so that it agrees with the days that are charged.</summary>
    internal TimeSpan LateByTheClock => LateBy > TimeSpan.FromHours(2) && rules.TimeZone is { } name && TimeZones.Find(name) is { } zone
        ? Instant.FromDateTimeOffset(At!.Value).InZone(zone).ToDateTimeUnspecified()
            - Instant.FromDateTimeOffset(rules.Deadline!.Value).InZone(zone).ToDateTimeUnspecified()
        : LateBy;

    internal bool IsWaiting(string label) => Answers.ContainsKey(label) && SourceOf(label).Waiting.Contains(label);

    internal Submission SourceOf(string label) => sources.First(source => source.Answers.ContainsKey(label));
}
