using PumpQuiz.Core.Input;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Rosters;

namespace PumpQuiz.Web.Terms;

/// <summary>A new class list, set against a course's roster.</summary>
/// <param name="Listed">Those who are on both, with the details that the list gives them.</param>
/// <param name="Leavers">Those who are enrolled, and not on the list.</param>
internal sealed record RosterChange(
    ImmutableArray<Student> Joiners, ImmutableArray<(Member Was, Member Now)> Listed, ImmutableArray<Member> Leavers)
{
    /// <summary>Those who had been dropped, and are on the list.</summary>
    public IEnumerable<Member> Returners => Listed.Where(pair => pair.Was.IsDropped).Select(pair => pair.Now);

    /// <summary>Those whose name, section or other details change.</summary>
    public IEnumerable<(Member Was, Member Now)> Updated => Listed.Where(pair => pair.Was.Student != pair.Now.Student);

    public static RosterChange Of(ServedCourse course, IReadOnlyList<Student> list, Diagnostics diagnostics)
    {
        List<IssuedStudent> known = [.. course.Members.Select(member => new IssuedStudent(member.Student, member.Token, member.Code, []))];
        var found = new Diagnostics();
        var (kept, joiners) = Enrolment.Of(known, list, new Place(""), found);
        diagnostics.AddRange(found.Where(finding => finding.Severity > Severity.Notice));

        // Enrolment gives back the very same object for a student who is not on the list.
        var byListing = course.Members.Index().ToLookup(member => !ReferenceEquals(kept[member.Index], known[member.Index]));
        return new RosterChange(
            joiners,
            [.. byListing[true].Select(
                member => (member.Item, member.Item with { Student = kept[member.Index].Student, IsDropped = false }))],
            [.. byListing[false].Select(member => member.Item).Where(member => !member.IsDropped)]);
    }
}
