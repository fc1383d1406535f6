using Microsoft.EntityFrameworkCore;
using PumpQuiz.Core.Input;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lti.Launches;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Lti.Courses;

/// <summary>An assignment of another course, which an activity opened before it was copied on the platform.</summary>
internal sealed record Original(string Key, ServedClass Class);

/// <summary>Which class an activity opens. That is always one of the launching course's own, whatever the activity says.</summary>
[Service]
internal sealed class Activities(Database database, ServedClasses classes, Assignments assignments)
{
    public Task<List<Activity>> OfCourseAsync(string courseId) =>
        database.ReadAsync(store => store.Set<Activity>().Where(row => row.CourseId == courseId).ToListAsync());

    /// <summary>Null where the activity was copied from another course, or its assignment has been deleted.</summary>
    public async Task<ServedClass?> FindAsync(string courseId, string key)
    {
        var classId = (await OfCourseAsync(courseId)).Find(activity => activity.Key == key)?.ClassId ?? key;
        return await classes.FindAsync(classId) is { } served && served.CourseId == courseId ? served : null;
    }

    public Task AddAsync(string key, ServedClass served) => database.ReadAsync(store => store.Database.ExecuteSqlAsync($"""
        INSERT INTO "LtiActivities" ("CourseId", "Key", "ClassId") VALUES ({served.CourseId}, {key}, {served.Id})
        ON CONFLICT ("CourseId", "Key") DO UPDATE SET "ClassId" = excluded."ClassId"
        """));

    /// <summary>
    /// What a copied activity opened, first. Where the platform says that the whole course is a copy, the rest of that course's
    /// assignments follow. Only the same platform's courses are looked in.
    /// </summary>
    public async Task<List<Original>> OriginalsAsync(CourseLink link, Launch launch)
    {
        var sources = await database.ReadAsync(store => store.Set<CourseLink>()
            .Where(other => other.PlatformId == link.PlatformId && other.CourseId != link.CourseId)
            .Where(other => store.Set<Activity>().Any(row => row.CourseId == other.CourseId && row.Key == launch.AssignmentKey))
            .ToListAsync());
        var ancestor = launch.Context.CopiedFrom.SelectMany(id => sources.Where(source => source.ContextId == id)).FirstOrDefault();
        if ((ancestor ?? sources.MaxBy(source => source.LaunchedAt)) is not { } from)
        {
            return [];
        }

        var served = (await classes.OfCourseAsync(from.CourseId)).ToDictionary(own => own.Id);
        var present = (await OfCourseAsync(link.CourseId)).Select(activity => activity.Key).ToHashSet();
        return
        [
            .. (await OfCourseAsync(from.CourseId))
                .Where(activity => activity.Key == launch.AssignmentKey || (ancestor is not null && !present.Contains(activity.Key)))
                .Where(activity => served.ContainsKey(activity.ClassId))
                .OrderBy(activity => activity.Key != launch.AssignmentKey)
                .Select(activity => new Original(activity.Key, served[activity.ClassId])),
        ];
    }

    /// <summary>Sets each again in this course, with new numbers, later dates and this course's students only.</summary>
    public async Task CopyAsync(string courseId, IEnumerable<Original> originals, int days, string who, Diagnostics diagnostics)
    {
        foreach (var keys in originals.GroupBy(original => original.Class))
        {
            var copy = await assignments.CopyAsync(keys.Key, courseId, days, who, diagnostics);
            foreach (var original in keys)
            {
                await AddAsync(original.Key, copy);
            }
        }
    }
}
