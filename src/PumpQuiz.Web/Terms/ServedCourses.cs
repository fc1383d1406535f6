using Microsoft.EntityFrameworkCore;
using PumpQuiz.Core.Input;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Terms;

/// <summary>Every course, as the database has it at this moment. Each call asks for the revisions and reads only what changed.</summary>
[Service]
internal sealed class ServedCourses(Database database, ServedClasses classes, CoursePlacement placement) : IDisposable
{
    private readonly SemaphoreSlim loading = new(1);
    private readonly Func<PumpQuizDbContext, IAsyncEnumerable<CourseRow>> rowsIn =
        EF.CompileAsyncQuery((PumpQuizDbContext store) => store.Courses.Select(row => row));

    private volatile ServedCourse[] known = [];
    private volatile IReadOnlyList<ServedClass> placed = [];

    /// <summary>The newest first. A class that has no course yet is given one on the way.</summary>
    public async Task<IReadOnlyList<ServedCourse>> NowAsync()
    {
        var courses = known;
        if (ReferenceEquals(await classes.NowAsync(), placed) && (await RowsAsync()).SetEquals(courses.Select(course => course.Row)))
        {
            return courses;
        }

        await loading.WaitAsync();
        try
        {
            IReadOnlyList<ServedClass> served;
            do
            {
                served = await classes.NowAsync();
                await LoadAsync();
            }
            while (!ReferenceEquals(served, placed) && await placement.PlaceNextAsync(served, known));

            placed = served;
            return known;
        }
        finally
        {
            loading.Release();
        }
    }

    public async Task<ServedCourse?> FindAsync(string id) => (await NowAsync()).FirstOrDefault(course => course.Id == id);

    /// <exception cref="BadInputException">It has been deleted.</exception>
    public async Task<ServedCourse> RequireAsync(string id) =>
        await FindAsync(id) ?? throw new BadInputException(new Place(""), "this course has been deleted");

    public async Task<(ServedCourse Course, Member Member)?> FindMemberAsync(Func<ServedCourse, Member?> within)
    {
        foreach (var course in await NowAsync())
        {
            if (within(course) is { } member)
            {
                return (course, member);
            }
        }

        return null;
    }

    public void Dispose() => loading.Dispose();

    private Task<HashSet<CourseRow>> RowsAsync() => database.ReadAsync(store => rowsIn(store).ToHashSetAsync().AsTask());

    // The members are read after their course's row, so they may be newer than its revision but are never older.
    private async Task LoadAsync()
    {
        List<ServedCourse> courses = [];
        foreach (var row in (await RowsAsync()).OrderByDescending(row => row.AddedAt))
        {
            courses.Add(known.FirstOrDefault(course => course.Row == row) ?? new ServedCourse(row, await MembersOfAsync(row.Id)));
        }

        known = [.. courses];
    }

    private async Task<List<Member>> MembersOfAsync(string id) =>
        (await database.ReadAsync(store => store.Members.Where(row => row.CourseId == id).OrderBy(row => row.Id).ToListAsync()))
            .ConvertAll(Member.Of);
}
