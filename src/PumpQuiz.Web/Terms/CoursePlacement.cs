using Microsoft.EntityFrameworkCore;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Terms;

/// <summary>
/// Gives a course to each class that has none, because it came from a folder or from version 0.1.0, and puts its students on the
/// roster. Each class is one transaction, so a server that is killed half way carries on when it next starts.
/// </summary>
[Service]
internal sealed class CoursePlacement(Database database, CourseRecords records)
{
    /// <summary>For classes whose assignment names no course.</summary>
    public const string Unnamed = "My course";

    /// <summary>
    /// Whether a class list belongs to a course: it has the same name and mostly the same students. Last year's course fails that,
    /// and so does one in which the same id is another person, who could otherwise open the wrong student's work.
    /// </summary>
    public static bool Fits(ServedCourse course, string? name, IReadOnlyList<Student> students)
    {
        var shared = students.Where(student => course.Find(student.Id) is not null).ToList();
        return course.Name.Equals(name ?? Unnamed, StringComparison.OrdinalIgnoreCase)
            && 2 * shared.Count > Math.Min(students.Count, course.Members.Length)
            && shared.TrueForAll(student => IsSamePerson(student, course.Find(student.Id)!.Student));
    }

    /// <summary>False where there was nothing left to do.</summary>
    public async Task<bool> PlaceNextAsync(IReadOnlyList<ServedClass> classes, IReadOnlyList<ServedCourse> courses)
    {
        foreach (var served in classes.OrderBy(served => served.AddedAt))
        {
            if (served.CourseId == "")
            {
                List<Student> students = [.. served.Issued.Record.Students.Select(own => own.Student)];
                await PlaceAsync(served, courses.FirstOrDefault(course => Fits(course, served.Assignment.Course, students)));
                return true;
            }

            // 'generate' may have added late joiners to a folder.
            if (served.Folder is not null && courses.FirstOrDefault(course => course.Id == served.CourseId) is { } own
                && served.Issued.Record.Students.Any(student => own.Find(student.Id) is null))
            {
                await PlaceAsync(served, own);
                return true;
            }
        }

        return false;
    }

    // Platforms write "Ann Example" or "Example, Ann".
    private static bool IsSamePerson(Student one, Student other) =>
        (one.Email is not null && one.Email.Equals(other.Email, StringComparison.OrdinalIgnoreCase))
        || TextFolding.Letters(one.Name).Order().SequenceEqual(TextFolding.Letters(other.Name).Order());

    private Task<bool> PlaceAsync(ServedClass served, ServedCourse? course) => database.WriteAsync(async store =>
    {
        if (course is not null && !await CourseRecords.AdvanceAsync(store, course))
        {
            return false;
        }

        var id = course?.Id ?? records.Add(store, served.Assignment.Course ?? Unnamed).Id;
        store.Members.AddRange(
            served.Issued.Record.Students.Where(own => course?.Find(own.Id) is null).Select(own => Member.New(own).ToRow(id)));
        return await store.Classes.Where(row => row.Id == served.Id && row.Revision == served.Revision)
            .ExecuteUpdateAsync(row => row.SetProperty(row => row.CourseId, id).SetProperty(row => row.Revision, served.Revision + 1)) == 1;
    });
}
