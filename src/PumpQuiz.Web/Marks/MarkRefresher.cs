using Microsoft.Extensions.Hosting;
using PumpQuiz.Web.Classes;

namespace PumpQuiz.Web.Marks;

/// <summary>Works out marks in the lulls between changes, so that a gradebook seldom has any left to work out when it is opened.</summary>
[Service]
internal sealed class MarkRefresher(ServedClasses classes, ClassMarks marks, MarkChanges changes, ServerOptions options) : BackgroundService
{
    private static readonly TimeSpan Lull = TimeSpan.FromSeconds(10);

    private int notices;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        changes.Changed += _ => Interlocked.Increment(ref notices);
        using var timer = new PeriodicTimer(Lull);

        // Starting counts as a change, since students may be waiting at the door.
        int? atLastTick = null;
        int? atLastRefresh = null;
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            var seen = Volatile.Read(ref notices);
            if (seen == atLastTick && seen != atLastRefresh)
            {
                await RefreshAsync(stoppingToken);
                atLastRefresh = seen;
            }

            atLastTick = seen;
        }
    }

    private async Task RefreshAsync(CancellationToken stop)
    {
        try
        {
            foreach (var served in await classes.NowAsync())
            {
                await marks.OfAsync(served, stop);
            }
        }
        catch (Exception fault) when (!stop.IsCancellationRequested)
        {
            options.Log($"warning: marks could not be worked out ahead of time: {(Storage.Database.FaultIn(fault) ?? fault).Message}");
        }
    }
}
