using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Correcting;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Web.Classes;

namespace PumpQuiz.Web.Terms;

/// <summary>One student's place on the roster, before and after. Each class's record holds a copy, which follows it.</summary>
/// <param name="Was">Null for a joiner.</param>
/// <param name="NeedsSheets">Whether they are to be issued the assignments that they lack.</param>
internal sealed record MemberChange(Member? Was, Member Now, bool NeedsSheets)
{
    /// <summary>The record of a class once it has followed some changes; the same object where none of them touches it.</summary>
    public static IssueRecord Follow(IssuedClass issued, IReadOnlyList<MemberChange> changes, Diagnostics diagnostics)
    {
        var lacking = changes.Where(change => change.NeedsSheets && issued.Find(change.Now.Id) is null).ToList();
        var altered = changes.Where(change => change.Was != change.Now && issued.Find(change.Now.Id) is not null).ToList();
        if (lacking.Count + altered.Count == 0)
        {
            return issued.Record;
        }

        foreach (var change in altered.Where(change => change.Was is { } was && was.Token != change.Now.Token))
        {
            issued = IssuedClass.Open(Corrections.ReplaceLink(issued, change.Now.Id));
        }

        if (lacking.Count > 0)
        {
            var found = new Diagnostics();
            List<Student> all = [.. issued.Record.Students.Select(own => own.Student), .. lacking.Select(change => change.Now.Student)];
            issued = Issuer.Enrol(issued, all, new Place(issued.Assignment.Title), found).Class;
            diagnostics.AddRange(found.Where(finding => finding.Severity > Severity.Notice));
        }

        var members = lacking.Concat(altered).ToDictionary(change => change.Now.Id, change => change.Now, StringComparer.OrdinalIgnoreCase);
        var record = issued.Record with
        {
            Students = [.. issued.Record.Students.Select(own => members.TryGetValue(own.Id, out var member) ? member.CopyTo(own) : own)],
        };
        return SheetLayouts.KeptIn(record, own => members.ContainsKey(own.Id));
    }

    /// <summary>Sentences for the history.</summary>
    public IEnumerable<string> Describe()
    {
        if (Was is null)
        {
            yield break;
        }

        if (Was.IsDropped != Now.IsDropped)
        {
            yield return Now.IsDropped ? "Dropped the student." : "Brought the student back.";
        }

        if (Was.Section != Now.Section)
        {
            yield return Now.Section is null ? $"Took the student out of section {Was.Section}."
                : $"Put the student in section {Now.Section}.";
        }

        if (Was.ExtraDays != Now.ExtraDays || Was.ExtraAttempts != Now.ExtraAttempts)
        {
            yield return $"Gave {Plural.Of(Now.ExtraDays, "extra day")} and {Plural.Of(Now.ExtraAttempts, "extra attempt")} on every assignment.";
        }

        if (Was.Token != Now.Token)
        {
            yield return "Replaced the student’s links and codes.";
        }
    }
}
