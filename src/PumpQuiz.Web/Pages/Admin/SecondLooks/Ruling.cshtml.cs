using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Correcting;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.SecondLooks;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin.SecondLooks;

/// <summary>Answers one request for a second look, and can give the same ruling to every like answer.</summary>
[Allow(StaffRole.Assistant)]
internal sealed class RulingPage(SecondLookRequests requests, Submissions submissions) : ClassPage
{
    private List<SecondLookRow> ofClass = [];

    public SecondLook Look { get; private set; } = null!;

    /// <summary>Among the students whom this person may see, less those whose mark someone has set already.</summary>
    public List<(GradedStudent Student, GradedPart Part)> Alike { get; private set; } = [];

    public Task OnPostAsync() => TryAsync(async () =>
    {
        var reply = Sent("reply").ReplaceLineEndings(" ").Replace("\0", "").Trim();
        if (reply.Length is 0 or > Corrections.LongestReason)
        {
            throw Refusal($"a reply is needed, of at most {Corrections.LongestReason} characters", "The student reads it.");
        }

        if (!double.TryParse(Sent("marks"), NumberStyles.Float, CultureInfo.InvariantCulture, out var marks))
        {
            throw Refusal("the marks are not a number");
        }

        // A ruling on someone else's request never lowers a mark.
        await PrepareAsync();
        var chosen = Sent("to") == "all" ? Request.Form["alike"].ToHashSet() : [];
        var ticked = Alike.FindAll(own => chosen.Contains(own.Student.Id) && own.Part.Marks <= marks);
        List<(string Id, GradedPart Part)> ruled = [(Look.Student.Id, Look.Part), .. ticked.Select(own => (own.Student.Id, own.Part))];
        var changed = ruled.Where(own => own.Part.Marks != marks).Select(own => (own.Id, own.Part.Mark.Typed)).ToList();
        if (changed.Count > 0)
        {
            await ChangeAsync(issued => Corrections.OverrideAll(issued, Look.Row.Label, changed, marks, reply));
        }

        await ReplyAsync(ruled, reply);
        await LoadAsync();
        return changed.Count == 0
            ? "The reply is sent, and the mark stands."
            : $"The reply is sent, and {Plural.Of(changed.Count, "mark")} changed.";
    });

    protected override async Task<StaffRole?> LoadAsync()
    {
        if (await base.LoadAsync() is not { } role)
        {
            return null;
        }

        ofClass = await requests.OfClassesAsync([Class.Id]);
        var row = ofClass.Find(row => row.Id.ToString(CultureInfo.InvariantCulture) == (string?)RouteData.Values["request"]);
        if (row is null || Class.Issued.Find(row.StudentId) is not { } student || !Access.Covers(student.Student))
        {
            return null;
        }

        Look = SecondLook.Of(row, Class, student, await submissions.OfStudentAsync(Class, student))!;
        return Look is null ? null : role;
    }

    protected override async Task PrepareAsync() => Alike =
    [
        .. from graded in Grade(await RowsAsync()).Students
           where graded.Id != Look.Student.Id && Access.Covers(graded.Student.Student)
           from part in graded.Parts
           where !part.IsOverridden && LikeAnswers.AreAlike(Look.Part, part)
           select (graded, part),
    ];

    /// <summary>The ruling also answers the waiting requests of the others whom it covers.</summary>
    private async Task ReplyAsync(List<(string Id, GradedPart Part)> ruled, string reply)
    {
        bool IsCovered(SecondLookRow row) => row.Reply is null && row.Label == Look.Row.Label
            && ruled.Exists(own => own.Id == row.StudentId && SecondLookRequests.TypedIn(own.Part) == row.Typed);
        var answered = ofClass.FindAll(row => row.Id == Look.Row.Id || IsCovered(row));
        await requests.AnswerAsync(answered.ConvertAll(row => row.Id), reply, Me.Name);
        foreach (var row in answered)
        {
            await AuditAsync($"Answered a second look at {row.Label}: {reply}", row.StudentId);
        }
    }
}
