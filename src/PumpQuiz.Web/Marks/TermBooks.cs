using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Marks;

/// <summary>Puts a course's gradebook together, as it stands at this moment.</summary>
[Service]
internal sealed class TermBooks(ServedClasses classes, ClassMarks marks, TimeProvider clock)
{
    public async Task<TermBook> OfAsync(ServedCourse course, IEnumerable<Member> members, CancellationToken cancellation = default)
    {
        var served = await classes.OfCourseAsync(course.Id);
        var columns = new IReadOnlyDictionary<string, StoredMark>[served.Count];
        await Parallel.ForAsync(0, served.Count, cancellation, async (i, stop) => columns[i] = await marks.OfAsync(served[i], stop));

        var now = clock.GetUtcNow();
        TermResult ResultOf(Member member) => TermResult.Of(
            course, served.Select((own, i) => (own, own.Issued.Find(member.Id), columns[i].GetValueOrDefault(member.Id))), now);
        return new TermBook(course, served, [.. members.Select(member => new TermRow(member, ResultOf(member)))]);
    }
}
