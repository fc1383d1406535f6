using Microsoft.AspNetCore.Http;
using PumpQuiz.Web.Hosting;

namespace PumpQuiz.Web.Tests;

public class PageTurnsTests
{
    [Fact]
    public async Task Pages_that_never_finish_keep_no_other_student_waiting_for_ever()
    {
        var stalled = new TaskCompletionSource();
        using var turns = new PageTurns(context => context.Request.Path == "/s/stalled" ? stalled.Task : Task.CompletedTask);
        Task Get(string path) => turns.InvokeAsync(new DefaultHttpContext { Request = { Method = "GET", Path = path } });

        var slow = Enumerable.Range(0, 10 * Environment.ProcessorCount).Select(_ => Get("/s/stalled")).ToList();
        await Get("/s/quick").WaitAsync(TimeSpan.FromMinutes(1));

        Assert.DoesNotContain(slow, page => page.IsCompleted);
        stalled.SetException(new IOException());
        await Assert.ThrowsAsync<IOException>(() => Task.WhenAll(slow));
    }
}
