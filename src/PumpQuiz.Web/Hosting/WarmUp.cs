using System.Runtime;
using PumpQuiz.Web.Classes;

namespace PumpQuiz.Web.Hosting;

/// <summary>
/// .NET runs code slowly until it has been called a few dozen times, and optimises it only when a core is free. A large class that
/// arrives all at once leaves no core free, so a server that has one first asks itself for some of its pages.
/// </summary>
internal static class WarmUp
{
    private const int LargeClass = 500;

    // The first round compiles the code, and the others make it count as often used.
    private static readonly int[] PagesByRound = [2, 40, 40];
    private static readonly TimeSpan Longest = TimeSpan.FromSeconds(15);
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(200);

    /// <param name="server">Its own address.</param>
    /// <param name="alsoCompiling">Other work of starting, to be finished before the code is optimised.</param>
    public static async Task RunAsync(
        string server, IEnumerable<ServedClass> classes, Func<Task> alsoCompiling, CancellationToken cancellation)
    {
        if (classes.FirstOrDefault(served => served.Issued.Students.Count >= LargeClass) is not { } large)
        {
            return;
        }

        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(Longest);
        using var browser = new HttpClient(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false });
        browser.DefaultRequestHeaders.ConnectionClose = true;
        try
        {
            var others = alsoCompiling();
            foreach (var pages in PagesByRound)
            {
                foreach (var student in large.Issued.Students.Take(pages))
                {
                    await browser.GetByteArrayAsync($"{server}/s/{student.Token}", limit.Token);
                }

                await others.WaitAsync(limit.Token);
                await CompilerRestsAsync(limit.Token);
            }
        }
        catch (Exception fault) when (fault is HttpRequestException or OperationCanceledException)
        {
            // The server works without it.
        }
    }

    private static async Task CompilerRestsAsync(CancellationToken cancellation)
    {
        long compiled;
        do
        {
            compiled = JitInfo.GetCompiledMethodCount();
            await Task.Delay(Quiet, cancellation);
        }
        while (JitInfo.GetCompiledMethodCount() != compiled);
    }
}
