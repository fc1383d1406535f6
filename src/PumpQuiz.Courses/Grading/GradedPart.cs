using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Courses.Grading;

/// <summary>A part's marks by the rules of the version that issued the class, and by today's.</summary>
internal sealed record MarkingUpgrade(double Was, double Now)
{
    public bool IsFall => Now < Was;
}

/// <summary>A graded part of one student's work, with the assignment's marks and the lecturer's corrections.</summary>
/// <param name="Question">Its question's number, from 1.</param>
/// <param name="Mark">What the marker found, whatever the lecturer then decided.</param>
/// <param name="Marks">Before any late penalty.</param>
public sealed record GradedPart(string Label, int Question, Solution Solution, PartMark Mark, double Marks, double OutOf)
{
    public bool IsVoid { get; init; }

    public bool IsOverridden { get; init; }

    /// <summary>The lecturer's, for a void or an override.</summary>
    public string? Reason { get; init; }

    /// <summary>What the student is told of a void, an override, a rekey or a mark that is kept.</summary>
    public string? Note => this switch
    {
        { IsOverridden: true } => Language.Say("grading.overridden", ("reason", Reason!)),
        { IsVoid: true, OutOf: > 0 } => Language.Say("grading.void-for-all", ("reason", Reason!)),
        { IsVoid: true } => Language.Say("grading.void", ("reason", Reason!)),
        { IsWaiting: true } => Language["grading.waiting"],
        { MarksBeforeRekey: { } was } => Language.Say("grading.rekeyed", ("was", Spell(was)), ("now", Spell(Marks))),
        { IsHeld: true } => Language["grading.held"],
        _ => null,
    };

    /// <summary>A person has yet to confirm its scan, or that of a part that it may follow from. It has no verdict until then.</summary>
    internal bool IsWaiting { get; init; }

    /// <summary>Set only where a rekey changed this student's mark.</summary>
    internal double? MarksBeforeRekey { get; init; }

    /// <summary>Set only where today's rules give another mark than those that the class was issued under.</summary>
    internal MarkingUpgrade? Upgrade { get; init; }

    /// <summary>It keeps a mark that today's rules would lower.</summary>
    internal bool IsHeld => Upgrade is { IsFall: true };

    /// <summary>As the JSON and the workbook have it.</summary>
    internal string VerdictWord => IsWaiting ? Files.Gradebooks.MarkBook.Waiting : Mark.Verdict.ToString().ToLowerInvariant();

    internal Language Language { get; init; } = Language.English;

    private string Spell(double marks) => Language.Count("marks", marks, Mark.DecimalMark);
}
