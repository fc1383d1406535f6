using System.Diagnostics;

namespace PumpQuiz.Scans.Workers;

/// <summary>Ends this process when it passes the limit on memory, or on time for one request. Nothing else stops native code.</summary>
internal sealed class Watchdog : IDisposable
{
    public static readonly string TooLarge =
        FormattableString.Invariant($"reading it takes more than the limit of {ScanLimits.MemoryBytes / ScanLimits.Megabyte} MB of memory");

    private static readonly string TooSlow =
        FormattableString.Invariant($"reading it takes more than the limit of {ScanLimits.TimeForAPage.TotalSeconds} seconds for a page");

    private long startTicks;
    private volatile bool isDisposed;

    /// <param name="lastWords">Hears the cause, just before the end.</param>
    public Watchdog(Action<string> lastWords) => new Thread(() => Watch(lastWords)) { IsBackground = true }.Start();

    public void Restart() => Volatile.Write(ref startTicks, Environment.CpuUsage.TotalTime.Ticks);

    public void Dispose() => isDisposed = true;

    private void Watch(Action<string> lastWords)
    {
        while (!isDisposed)
        {
            Thread.Sleep(20);
            var spent = TimeSpan.FromTicks(Environment.CpuUsage.TotalTime.Ticks - Volatile.Read(ref startTicks));
            var cause = Environment.WorkingSet > ScanLimits.MemoryBytes ? TooLarge : spent > ScanLimits.TimeForAPage ? TooSlow : null;
            if (cause is not null)
            {
                lastWords(cause);
                Process.GetCurrentProcess().Kill();
            }
        }
    }
}
