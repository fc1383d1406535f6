using PumpQuiz.Core.Input;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Terms;

/// <summary>Changes a course's roster, and with it the record of each of its classes, as one transaction.</summary>
[Service]
internal sealed class Rosters(
    Database database, ServedCourses courses, ServedClasses classes, ServedFolder folder, ClassRecords records, History history,
    MarkChanges marks)
{
    /// <summary>Enrols everyone on the list, and issues them the assignments that they lack.</summary>
    /// <param name="dropsLeavers">Whether those who are not on the list are dropped.</param>
    /// <exception cref="BadInputException">The course is gone, or the folder of one of its classes cannot be written.</exception>
    public async Task<RosterChange> ApplyAsync(
        string courseId, IReadOnlyList<Student> list, bool dropsLeavers, string who, Diagnostics diagnostics)
    {
        RosterChange? change = null;
        await CommitAsync(courseId, who, diagnostics, course =>
        {
            change = RosterChange.Of(course, list, diagnostics);
            return
            [
                .. change.Listed.Select(pair => new MemberChange(pair.Was, pair.Now, NeedsSheets: true)),
                .. change.Joiners.Select(student => new MemberChange(null, Member.New(student), NeedsSheets: true)),
                .. change.Leavers.Where(_ => dropsLeavers)
                    .Select(was => new MemberChange(was, was with { IsDropped = true }, NeedsSheets: false)),
            ];
        });
        return change!;
    }

    /// <exception cref="BadInputException">The student is gone, or the folder of one of the classes cannot be written.</exception>
    public Task ChangeAsync(string courseId, string studentId, Func<Member, Member> change, string who, Diagnostics diagnostics) =>
        CommitAsync(courseId, who, diagnostics, course =>
        {
            var was = course.Find(studentId) ?? throw new BadInputException(new Place(""), "this student is not on the roster");
            var now = change(was);
            return [new MemberChange(was, now, NeedsSheets: was.IsDropped && !now.IsDropped)];
        });

    /// <param name="plan">Asked again, with the course as it then is, if someone else changes it first.</param>
    public async Task CommitAsync(string courseId, string who, Diagnostics diagnostics, Func<ServedCourse, List<MemberChange>> plan)
    {
        while (true)
        {
            var course = await courses.RequireAsync(courseId);
            var changes = plan(course);
            var followed = await FollowAsync(courseId, changes, who, diagnostics);
            changes.RemoveAll(change => change.Was == change.Now);
            if (changes.Count + followed.Count == 0
                || await database.WriteAsync(store => WriteAsync(store, course, changes, followed, who)))
            {
                followed.ForEach(own => marks.Notify(own.Class.Id));
                return;
            }
        }
    }

    /// <summary>
    /// The new records for the database. That of the served folder is written there and then, since the folder has the last word.
    /// </summary>
    private async Task<List<(ServedClass Class, IssueRecord Record)>> FollowAsync(
        string courseId, List<MemberChange> changes, string who, Diagnostics diagnostics)
    {
        List<(ServedClass, IssueRecord)> followed = [];
        foreach (var served in await classes.OfCourseAsync(courseId))
        {
            var record = MemberChange.Follow(served.Issued, changes, diagnostics);
            if (ReferenceEquals(record, served.Issued.Record))
            {
                continue;
            }

            if (served.Id == folder.ClassId)
            {
                await folder.ChangeAsync(served.Id, who, issued => MemberChange.Follow(issued, changes, []), reprints: true);
            }
            else if (served.Folder is null)
            {
                followed.Add((served, record));
            }
            else
            {
                diagnostics.Warning(
                    new Place(served.Assignment.Title), "this assignment is unchanged, as it is kept in a folder that is not being served",
                    $"Make the same change to {served.Folder} on the command line.");
            }
        }

        return followed;
    }

    private async Task<bool> WriteAsync(
        PumpQuizDbContext store, ServedCourse course, List<MemberChange> changes, List<(ServedClass Class, IssueRecord Record)> followed,
        string who)
    {
        if (!await CourseRecords.AdvanceAsync(store, course))
        {
            return false;
        }

        foreach (var change in changes)
        {
            _ = change.Was is null ? store.Members.Add(change.Now.ToRow(course.Id)) : store.Members.Update(change.Now.ToRow(course.Id));
            foreach (var what in change.Describe())
            {
                history.Add(store, course.Id, who, what, studentId: change.Now.Id);
            }
        }

        if (changes.Count(change => change.Was is null) is > 0 and var joiners)
        {
            history.Add(store, course.Id, who, $"Added {Plural.Of(joiners, "student")} to the roster.");
        }

        return await records.ReplaceAllAsync(store, followed, who);
    }
}
