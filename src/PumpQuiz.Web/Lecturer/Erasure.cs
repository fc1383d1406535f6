using Microsoft.EntityFrameworkCore;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Correcting;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Returns;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Returns;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Lecturer;

/// <summary>Deletes a course, a class or a student for good.</summary>
[Service]
internal sealed class Erasure(
    Database database, ServedCourses courses, ServedClasses classes, ServedFolder folder, ClassRecords records, History history,
    MarkChanges marks, Drafts drafts, ReturnedSheets sheets)
{
    /// <exception cref="BadInputException">One of its classes is that of the folder that is being served.</exception>
    public async Task DeleteCourseAsync(string courseId)
    {
        while (await courses.FindAsync(courseId) is { } course)
        {
            var own = await classes.OfCourseAsync(courseId);
            own.ForEach(RefuseIfServedFolder);
            await CommitAsync(course, new OwnedRows(courseId, own.ConvertAll(served => served.Id)), _ => Task.FromResult(true));
        }

        await database.ScrubAsync();
    }

    /// <exception cref="BadInputException">It has submissions, or is the class of the folder that is being served.</exception>
    public async Task DeleteClassAsync(ServedClass served, string who)
    {
        RefuseIfServedFolder(served);
        var hasCountingDrafts = (await drafts.AtDeadlineAsync(served)).Count > 0;
        while (await classes.FindAsync(served.Id) is not null)
        {
            await CommitAsync(await courses.RequireAsync(served.CourseId), new OwnedRows(CourseId: null, [served.Id]), async store =>
            {
                await store.LockSubmissionsAsync();
                if (hasCountingDrafts || await store.Submissions.AnyAsync(row => row.ClassId == served.Id))
                {
                    throw new BadInputException(
                        new Place(""), "this assignment has answers", "Those are deleted only with the whole course.");
                }

                history.Add(store, served.CourseId, who, $"Deleted the assignment “{served.Assignment.Title}”.");
                return true;
            });
        }
    }

    /// <summary>Removes a student from the roster, from every record and from every table of the course.</summary>
    /// <returns>Whether they had a class in a folder, where files such as their sheet still name them.</returns>
    /// <exception cref="BadInputException">The folder that is being served cannot be written.</exception>
    public async Task<bool> EraseStudentAsync(string courseId, string studentId, string who)
    {
        var isInFolders = false;
        while (await courses.FindAsync(courseId) is { } course && course.Find(studentId) is { } member)
        {
            var all = await classes.OfCourseAsync(courseId);
            var having = all.FindAll(served => served.Issued.Find(studentId) is not null);
            List<string> ids = [.. having.Select(served => served.Issued.Find(studentId)!.Id).Append(member.Id).Distinct()];
            isInFolders |= having.Exists(served => served.Folder is not null);
            if (having.Find(served => served.Id == folder.ClassId) is { } inFolder)
            {
                (sheets.FindStore(inFolder) as FolderPageStore)?.Erase(inFolder.Issued.Find(studentId)!.Id);
                await EraseFromFolderAsync(inFolder, ids, who);
                having.Remove(inFolder);
            }

            await CommitAsync(course, new OwnedRows(courseId, all.ConvertAll(served => served.Id), ids), async store =>
            {
                history.Add(store, courseId, who, "Erased a student.");
                return await records.ReplaceAllAsync(store, having.Select(own => (own, Corrections.Erase(own.Issued, studentId))), who);
            });
            having.ForEach(served => marks.Notify(served.Id));
        }

        await database.ScrubAsync();
        return isInFolders;
    }

    private void RefuseIfServedFolder(ServedClass served)
    {
        if (served.Id == folder.ClassId)
        {
            throw new BadInputException(new Place(served.Assignment.Title), "this is the class of the folder that is being served",
                "Start the server without that folder first.");
        }
    }

    // The server refuses a folder that lacks a student who has handed in, so their rows go first, once the folder's lock is held.
    private Task EraseFromFolderAsync(ServedClass served, List<string> ids, string who) => folder.ChangeAsync(served.Id, who, issued =>
    {
        using var store = database.Open();
        using var transaction = store.Database.BeginTransaction();
        new OwnedRows(CourseId: null, [served.Id], ids).Delete(store);
        transaction.Commit();
        return Corrections.Erase(issued, ids[0]);
    }, reprints: true);

    /// <summary>False where someone else has changed the course or one of its classes first.</summary>
    private Task<bool> CommitAsync(ServedCourse course, OwnedRows rows, Func<PumpQuizDbContext, Task<bool>> first) =>
        database.WriteAsync(async store =>
        {
            if (!await CourseRecords.AdvanceAsync(store, course) || !await first(store))
            {
                return false;
            }

            rows.Delete(store);
            return true;
        });
}
