using PumpQuiz.Web.Lti;
using PumpQuiz.Web.Lti.Registrations;

namespace PumpQuiz.Web.Tests.Lti;

/// <summary>One server's clock, which cuts short its worker's pause between rounds while a test waits.</summary>
internal sealed class HastyClock(TimeProvider time) : TimeProvider
{
    private volatile ITimer pause;
    private int pauses;

    /// <summary>Whether calls to the platform time out at once.</summary>
    public bool IsImpatient { get; set; }

    public override DateTimeOffset GetUtcNow() => time.GetUtcNow();

    public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
    {
        var isCutShort = IsImpatient && dueTime == PlatformClient.Patience;
        var timer = base.CreateTimer(callback, state, isCutShort ? TimeSpan.FromMilliseconds(40) : dueTime, period);
        if (dueTime == PlatformWorker.Period)
        {
            pause = timer;
            Interlocked.Increment(ref pauses);
        }

        return timer;
    }

    public async Task UntilAsync(Func<bool> condition)
    {
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (!condition())
        {
            pause?.Change(TimeSpan.Zero, Timeout.InfiniteTimeSpan);
            await Task.Delay(10, limit.Token);
        }
    }

    /// <summary>Waits for a whole round that begins after now.</summary>
    public Task RoundAsync()
    {
        var wanted = Volatile.Read(ref pauses) + 2;
        return UntilAsync(() => Volatile.Read(ref pauses) >= wanted);
    }
}
