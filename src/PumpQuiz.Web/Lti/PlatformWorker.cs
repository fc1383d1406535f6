using Microsoft.Extensions.Hosting;
using PumpQuiz.Web.Lti.Courses;
using PumpQuiz.Web.Lti.Registrations;
using PumpQuiz.Web.Lti.Scores;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Lti;

/// <summary>
/// Keeps connected courses in step with their platforms: marks go out, and lists of members come in. Every instance runs one.
/// </summary>
[Service]
internal sealed class PlatformWorker(
    PlatformRegistry registry, CourseLinks links, MemberLists lists, ScoreColumns columns, Outbox outbox, ScoreSender sender,
    TimeProvider clock, ServerOptions options) : BackgroundService
{
    public static readonly TimeSpan Period = TimeSpan.FromSeconds(5);

    private static readonly TimeSpan ListPeriod = TimeSpan.FromHours(1);

    // A course that nobody has launched for this long has its marks looked at less often, and its members not at all.
    private static readonly TimeSpan Dormancy = TimeSpan.FromDays(30);
    private static readonly TimeSpan DormantPeriod = TimeSpan.FromMinutes(10);

    private readonly Dictionary<string, DateTimeOffset> visits = [];
    private readonly Dictionary<string, DateTimeOffset> discoveries = [];
    private readonly Dictionary<string, string> lastFaults = [];

    // Before the first request, which must already know who may frame its page.
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await registry.AllAsync();
        await base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var isMoreDue = false;
        while (true)
        {
            await Task.Delay(isMoreDue ? TimeSpan.Zero : Period, clock, stoppingToken);
            isMoreDue = false;
            await GuardedAsync("", async () => isMoreDue = await RoundAsync(stoppingToken), stoppingToken);
        }
    }

    /// <summary>Whether more scores are due at once.</summary>
    private async Task<bool> RoundAsync(CancellationToken cancellation)
    {
        var platforms = await registry.AllAsync();
        var byPlatform = (platforms.Count == 0 ? [] : await links.AllAsync()).ToLookup(link => link.PlatformId);
        var isMoreDue = false;
        foreach (var platform in platforms)
        {
            foreach (var link in byPlatform[platform.Id].Where(IsToBeVisited))
            {
                var delivery = Delivery.Done;
                await GuardedAsync(link.CourseId, async () => delivery = await VisitAsync(platform, link, cancellation), cancellation);
                isMoreDue |= delivery == Delivery.MoreDue;
                visits[link.CourseId] = delivery == Delivery.MoreDue ? default : clock.GetUtcNow();
            }
        }

        return isMoreDue;
    }

    private bool IsDormant(CourseLink link) => clock.GetUtcNow() > link.LaunchedAt + Dormancy;

    private bool IsToBeVisited(CourseLink link) =>
        !IsDormant(link) || clock.GetUtcNow() >= visits.GetValueOrDefault(link.CourseId) + DormantPeriod;

    private async Task<Delivery> VisitAsync(Platform platform, CourseLink link, CancellationToken cancellation)
    {
        var result = Delivery.Done;
        foreach (var column in await columns.OfCourseAsync(link.CourseId))
        {
            await outbox.FillAsync(link, column.Id, again: false, cancellation);
            var delivery = await sender.SendAsync(platform, column, cancellation);
            if (delivery == Delivery.PlatformIsDown)
            {
                return delivery;
            }

            result = delivery == Delivery.MoreDue ? delivery : result;
        }

        if (!IsDormant(link))
        {
            await lists.RefreshAsync(platform, link, ListPeriod, cancellation);
            await DiscoverAsync(platform, link, cancellation);
        }

        return result;
    }

    private async Task DiscoverAsync(Platform platform, CourseLink link, CancellationToken cancellation)
    {
        if (link.ColumnsUrl is null || clock.GetUtcNow() < discoveries.GetValueOrDefault(link.CourseId) + ListPeriod)
        {
            return;
        }

        discoveries[link.CourseId] = clock.GetUtcNow();
        try
        {
            await columns.DiscoverAsync(platform, link, cancellation);
        }
        catch (PlatformException)
        {
            // Launches name their columns too, and the lecturer's page says where a class has none.
        }
    }

    // One course's fault must not hold up the others. It is logged when it is new, and not every few seconds.
    private async Task GuardedAsync(string courseId, Func<Task> work, CancellationToken cancellation)
    {
        try
        {
            await work();
            lastFaults.Remove(courseId);
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested)
        {
            var line =
                $"error: marks for a learning platform must wait: {fault.GetType().Name}: {(Database.FaultIn(fault) ?? fault).Message}";
            if (registry.FrameAncestors is not null && line != lastFaults.GetValueOrDefault(courseId))
            {
                options.Log(line);
            }

            lastFaults[courseId] = line;
        }
    }
}
