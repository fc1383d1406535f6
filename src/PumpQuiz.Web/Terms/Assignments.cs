using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Banks;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Terms;

/// <summary>Sets assignments in a course, for everyone on its roster.</summary>
[Service]
internal sealed class Assignments(
    Database database, ServedCourses courses, ServedClasses classes, ClassRecords records, CourseRecords courseRecords, History history)
{
    /// <summary>
    /// An assignment as next term's class gets it: the same problems and corrected keys, new numbers, and no students yet.
    /// </summary>
    /// <param name="days">How much later each of its dates is, by the clocks of its time zone.</param>
    public static IssueRecord CopyOf(IssueRecord record, string courseName, int days)
    {
        var was = record.Assignment;
        DateTimeOffset? Later(DateTimeOffset? moment) => moment is { } known ? TimeZones.AddDays(known, days, was.TimeZone) : null;
        return record with
        {
            Id = Secrets.Token(),
            Seed = Secrets.Token(),
            AcceptsNewMarking = true,
            Assignment = was with
            {
                Course = courseName,
                Release = Later(was.Release),
                Due = Later(was.Due),
                Sections = was.Sections?.ToDictionary(own => own.Key, own => own.Value with { Due = Later(own.Value.Due)!.Value }),
                ShowMarks = was.ShowMarks with { At = Later(was.ShowMarks.At) },
                ShowSolutions = was.ShowSolutions with { At = Later(was.ShowSolutions.At) },
                CountsDrafts = was.CountsDrafts ?? true,
            },
            Problems = [.. record.Problems.Select(problem => problem with { Replaced = null })],
            Layouts = [],
            Voids = [],
            Overrides = [],
            Extensions = [],
            Students = [],
        };
    }

    /// <exception cref="BadInputException">With the faults of the assignment and its problems.</exception>
    public Task<ServedClass> SetAsync(
        string courseId, AssignmentFile file, Bank bank, string who, Diagnostics diagnostics, CancellationToken cancellation = default) =>
        AddAsync(courseId, who, course =>
        {
            // Printing a sheet finds the faults of the instructions, so an empty roster gets a stand-in.
            List<Student> roster = [.. course.Enrolled.Select(member => member.Student).DefaultIfEmpty(new Student("sample", "Sample"))];
            var record = Issuer.Issue(file, bank, roster, earlier: null, seed: null, diagnostics, cancellation).Class.Record;
            return SheetLayouts.KeptIn(
                record with { Students = [.. course.Enrolled.Zip(record.Students, (member, own) => member.CopyTo(own))] });
        });

    /// <summary>Sets an assignment for a class list, which brings its own course: one that it fits, or else a new one.</summary>
    /// <exception cref="BadInputException">With the faults of the assignment and its problems. Nothing is stored then.</exception>
    public async Task<ServedClass> SetForListAsync(
        ServedCourse? fitting, IReadOnlyList<Student> list, AssignmentFile file, Bank bank, string who, string lecturerId,
        Diagnostics diagnostics, CancellationToken cancellation)
    {
        while (true)
        {
            var record = Issuer.Issue(file, bank, list, earlier: null, seed: null, diagnostics, cancellation).Class.Record;
            record = SheetLayouts.KeptIn(
                record with { Students = [.. record.Students.Select(own => fitting?.Find(own.Id)?.CopyTo(own) ?? own)] });
            var isAdded = await database.WriteAsync(async store =>
            {
                var id = fitting?.Id ?? courseRecords.Add(store, file.Assignment.Course ?? CoursePlacement.Unnamed, lecturerId).Id;
                store.Members.AddRange(
                    record.Students.Where(own => fitting?.Find(own.Id) is null).Select(own => Member.New(own).ToRow(id)));
                records.Add(store, id, record, who);
                return fitting is null || await CourseRecords.AdvanceAsync(store, fitting);
            });
            if (isAdded)
            {
                return (await classes.FindAsync(record.Id))!;
            }

            fitting = await courses.FindAsync(fitting!.Id);
        }
    }

    /// <summary>Sets in one course a copy of another's assignment.</summary>
    public Task<ServedClass> CopyAsync(ServedClass original, string courseId, int days, string who, Diagnostics diagnostics) =>
        AddAsync(courseId, who, course => MemberChange.Follow(
            IssuedClass.Open(CopyOf(original.Issued.Record, course.Name, days)),
            [.. course.Enrolled.Select(member => new MemberChange(null, member, NeedsSheets: true))],
            diagnostics));

    /// <summary>Starts a course with a copy of each of another's assignments, and an empty roster. Gives its id.</summary>
    /// <exception cref="BadInputException">The name will not do.</exception>
    public async Task<string> CopyCourseAsync(ServedCourse original, string name, int days, string who, string lecturerId)
    {
        var originals = await classes.OfCourseAsync(original.Id);
        await using var store = database.Open();
        var course = courseRecords.Add(store, CourseRecords.CheckedName(name), lecturerId, original.DropLowest);
        history.Add(store, course.Id, who, $"Copied the course from “{original.Name}”, with its dates {Plural.Of(days, "day")} later.");
        originals.ForEach(served => records.Add(store, course.Id, CopyOf(served.Issued.Record, course.Name, days), who));
        await store.SaveChangesAsync();
        return course.Id;
    }

    // Issued again if the roster has changed in the meantime, so that a joiner is never left out.
    private async Task<ServedClass> AddAsync(string courseId, string who, Func<ServedCourse, IssueRecord> issue)
    {
        while (true)
        {
            var course = await courses.RequireAsync(courseId);
            var record = issue(course);
            var isAdded = await database.WriteAsync(store =>
            {
                records.Add(store, courseId, record, who);
                return CourseRecords.AdvanceAsync(store, course);
            });
            if (isAdded)
            {
                return (await classes.FindAsync(record.Id))!;
            }
        }
    }
}
