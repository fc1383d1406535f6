using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Marks;
using PumpQuiz.Web.Practice;
using PumpQuiz.Web.SecondLooks;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Pages.Home;

/// <summary>One homework in a student's list.</summary>
internal sealed record HomeworkEntry(HandInStatus Standing, string Address, bool HasDraft, bool HasReply)
{
    public bool IsToDo => Standing is { IsOpen: true, HasHandedIn: false };

    /// <summary>A total that held a hidden mark would give it away.</summary>
    public StoredMark? VisibleMark => Standing.ShowsMarks && !IsToDo ? StoredMark.Of(Standing.Graded) : null;
}

/// <summary>A student's home page, under their one link for the term.</summary>
internal sealed class HomePage(
    ServedCourses courses, ServedClasses classes, Submissions submissions, Drafts drafts, SecondLookRequests requests,
    OfferedProblems offered, TimeProvider clock) : FormPage
{
    public ServedCourse Course { get; private set; } = null!;

    public Member Member { get; private set; } = null!;

    /// <summary>Those that have been released, by this student's deadline.</summary>
    public List<HomeworkEntry> Entries { get; private set; } = [];

    /// <summary>It has an entry for each of <see cref="Entries"/>, in the same order.</summary>
    public TermResult Term { get; private set; } = null!;

    public List<Suggestion> Suggestions { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync([FromRoute] string token)
    {
        if (await courses.FindMemberAsync(known => known.WithToken(token.ToLowerInvariant())) is not var (course, member))
        {
            return NotFound();
        }

        Course = course;
        Member = member;
        Entries = [.. (await EntriesAsync()).OrderBy(entry => entry.Standing.Deadline ?? DateTimeOffset.MaxValue)];
        if (Entries is [.., { Standing.Class.Assignment: var latest }])
        {
            PageWords.Use(HttpContext, latest.Language, latest.DecimalMark);
        }

        Term = TermResult.Of(
            course, [.. Entries.Select(entry => (entry.Standing.Class, entry.Standing.Student, entry.VisibleMark))], clock.GetUtcNow());
        var counted = Entries.Where((_, i) => Term.Entries[i].Counts).Select(entry => entry.Standing.Graded).ToList();
        Suggestions = counted.Count == 0 ? [] : Suggestion.From(counted, await offered.TopicsAsync());
        return Page();
    }

    private async Task<List<HomeworkEntry>> EntriesAsync()
    {
        List<HomeworkEntry> entries = [];
        var now = clock.GetUtcNow();
        foreach (var served in await classes.OfCourseAsync(Course.Id))
        {
            if (served.Issued.Find(Member.Id) is not { } student)
            {
                continue;
            }

            var standing = new HandInStatus(served, student, await submissions.OfStudentAsync(served, student), now);
            var hasDraft = standing.IsOpen && await drafts.FindAsync(standing) is { IsBlank: false };
            var hasReply = standing.ShowsMarks && (await requests.OfStudentAsync(standing)).Exists(request => request.Reply is not null);
            entries.Add(new HomeworkEntry(standing, StudentPage.AddressOf(Member, served), hasDraft, hasReply));
        }

        return entries.FindAll(entry => entry.Standing.IsReleased);
    }
}
