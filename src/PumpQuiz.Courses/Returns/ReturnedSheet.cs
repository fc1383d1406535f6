using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Records;
using PumpQuiz.Scans.Boxes;

namespace PumpQuiz.Courses.Returns;

/// <summary>All that came back for one student, as submissions.</summary>
internal sealed class ReturnedSheet
{
    private readonly IssuedClass issued;
    private readonly Submission? paper;

    /// <param name="pages">The student's, in the order that they came.</param>
    public ReturnedSheet(IssuedClass issued, IssuedStudent student, IReadOnlyList<ReturnedPage> pages)
    {
        this.issued = issued;
        Student = student;

        // Whoever has a classmate's sheet must not be able to replace that classmate's answers.
        var real = pages.Where(page => page.File != "").ToList();
        Pages = real.TrueForAll(page => page.IsFromSomeoneElse) ? real : real.FindAll(page => !page.IsFromSomeoneElse);
        var scans = Pages.Where(page => page.Form is null).ToList();
        var standIn = pages.FirstOrDefault(page => page.File == "") ?? ReturnedPage.StandIn(student.Id);

        // A page of working that is assigned to a student who typed their answers asks for no review.
        var isOnPaper = scans.Count > 0 && (scans.Count == Pages.Count || scans.Exists(page => page.SheetPage > 0));
        Boxes = isOnPaper ? [.. issued.LabelsOf(student).Select(label => BoxOf(label, scans, standIn))] : [];
        var answers = Boxes.ToDictionary(box => box.Label, box => box.Answer);
        paper = !isOnPaper ? null : new Submission(student.Id, answers, null, new Place(scans[^1].File))
        {
            Waiting = [.. Boxes.Where(box => box.Confirmed is null).Select(box => box.Label)],
        };
        var byForm = Pages.GroupBy(page => page.Form).OrderBy(same => same.Last().Sequence);
        Submissions = [.. byForm.Select(same => same.Key is null ? paper : Typed(same)).OfType<Submission>()];
    }

    public IssuedStudent Student { get; }

    /// <summary>Those that count.</summary>
    public IReadOnlyList<ReturnedPage> Pages { get; }

    /// <summary>One for each part, where any page went the way of a scan. Else none.</summary>
    public IReadOnlyList<ReturnedBox> Boxes { get; }

    /// <summary>One for each typed form, and one for all scanned pages together, in the order that they came.</summary>
    public IReadOnlyList<Submission> Submissions { get; }

    /// <summary>The boxes that a person must look at: all that are unconfirmed and not right as they were read.</summary>
    public IReadOnlyList<ReturnedBox> Waiting => field ??= paper is null ? [] :
    [
        .. Grader.Grade(issued, Student, [paper], []).Parts.Where(part => part.IsWaiting)
            .Select(part => Boxes.First(box => box.Label == part.Label)),
    ];

    /// <summary>The numbers of the sheet's pages that have not come back.</summary>
    public IEnumerable<int> MissingPages =>
        Enumerable.Range(1, Pages.Max(page => page.SheetPages)).Except(Pages.Select(page => page.SheetPage));

    private static ReturnedBox BoxOf(string label, List<ReturnedPage> scans, ReturnedPage standIn)
    {
        var unseen = new ReturnedBox(standIn, new BoxReading(label, "", Doubt.Missing));
        var copies = scans
            .SelectMany(page => page.Boxes.Where(box => box.Label == label).Select(box => new ReturnedBox(page, box))).ToList();
        return copies.Count == 0 ? unseen
            : (unseen.Confirmed is null or "" ? copies : copies.Prepend(unseen)).Aggregate((earlier, later) => earlier.Then(later));
    }

    private Submission Typed(IEnumerable<ReturnedPage> form) =>
        new(Student.Id, form.SelectMany(page => page.Boxes).ToDictionary(box => box.Label, box => box.Text),
            null, new Place(form.First().File));
}
