namespace PumpQuiz.Web.Hosting;

/// <summary>
/// Lets a few students' pages be made at a time. Without it, a class that arrives at once has all its pages made before any is sent,
/// and they fill the memory while they wait.
/// </summary>
internal sealed class PageTurns(RequestDelegate next) : IDisposable
{
    // A slow connection or a slow query gives up its turn, and goes on without one.
    private static readonly TimeSpan LongestTurn = TimeSpan.FromMilliseconds(100);

    private readonly SemaphoreSlim turns = new(4 * Environment.ProcessorCount);

    public Task InvokeAsync(HttpContext context) =>
        HttpMethods.IsGet(context.Request.Method) && context.Request.Path.StartsWithSegments("/s") ? InTurnAsync(context) : next(context);

    public void Dispose() => turns.Dispose();

    private async Task InTurnAsync(HttpContext context)
    {
        await turns.WaitAsync();
        Task page;
        try
        {
            page = next(context);
            await page.WaitAsync(LongestTurn).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
        finally
        {
            turns.Release();
        }

        await page;
    }
}
