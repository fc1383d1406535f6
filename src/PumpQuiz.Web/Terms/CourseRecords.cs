using Microsoft.EntityFrameworkCore;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Terms;

/// <summary>Starts courses and changes their settings.</summary>
[Service]
internal sealed class CourseRecords(Database database, History history, TimeProvider clock)
{
    public const int LongestName = 200;

    /// <summary>Raises a course's revision, as part of a transaction. False where someone else has changed the course first.</summary>
    public static async Task<bool> AdvanceAsync(PumpQuizDbContext store, ServedCourse course) =>
        await store.Courses.Where(row => row.Id == course.Id && row.Revision == course.Row.Revision)
            .ExecuteUpdateAsync(row => row.SetProperty(row => row.Revision, course.Row.Revision + 1)) == 1;

    /// <exception cref="BadInputException">It is empty or too long.</exception>
    public static string CheckedName(string name) => name.ReplaceLineEndings(" ").Trim() is { Length: > 0 and <= LongestName } tidy
        ? tidy
        : throw new BadInputException(new Place("Name"), $"a course needs a name, of at most {LongestName} characters");

    /// <param name="lecturerId">The account that is to teach it, besides the owner.</param>
    /// <exception cref="BadInputException">The name will not do.</exception>
    public async Task<ServedCourse> AddAsync(string name, string who, string? lecturerId = null)
    {
        await using var store = database.Open();
        var row = Add(store, CheckedName(name), lecturerId);
        history.Add(store, row.Id, who, "Started the course.");
        await store.SaveChangesAsync();
        return new ServedCourse(row, []);
    }

    /// <summary>As part of a transaction.</summary>
    public CourseRow Add(PumpQuizDbContext store, string name, string? lecturerId = null, int dropLowest = 0)
    {
        var row = new CourseRow(Secrets.Token(), 1, name, dropLowest, clock.GetUtcNow());
        store.Courses.Add(row);
        if (lecturerId is not null)
        {
            store.CourseStaff.Add(new CourseStaffRow(row.Id, lecturerId, StaffRole.Lecturer, ""));
        }

        return row;
    }

    /// <exception cref="BadInputException">The name will not do.</exception>
    public Task RenameAsync(string id, string name, string who)
    {
        name = CheckedName(name);
        return database.WriteAsync(async store =>
        {
            history.Add(store, id, who, $"Named the course “{name}”.");
            return await store.Courses.Where(row => row.Id == id && row.Name != name).ExecuteUpdateAsync(row => row
                .SetProperty(row => row.Name, name).SetProperty(row => row.Revision, row => row.Revision + 1)) == 1;
        });
    }

    public Task SetDropLowestAsync(string id, int count, string who) => database.WriteAsync(async store =>
    {
        history.Add(store, id, who, count == 0
            ? "Made every assignment count."
            : $"Left each student’s lowest {Plural.Of(count, "mark")} out of their total.");
        return await store.Courses.Where(row => row.Id == id && row.DropLowest != count).ExecuteUpdateAsync(row => row
            .SetProperty(row => row.DropLowest, count).SetProperty(row => row.Revision, row => row.Revision + 1)) == 1;
    });
}
