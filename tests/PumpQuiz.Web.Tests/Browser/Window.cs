using System.Collections.Concurrent;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace PumpQuiz.Web.Tests.Browser;

/// <summary>A browser window that is worked by keyboard alone.</summary>
internal sealed class Window : IAsyncDisposable
{
    private const int MostTabs = 500;

    private readonly ConcurrentQueue<string> faults = [];

    public Window(IPage page, string server)
    {
        Page = page;
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Dialog += (_, dialog) => dialog.AcceptAsync();
        page.Console += (_, message) => Note(message.Text.Contains("Content Security Policy", StringComparison.Ordinal), message.Text);
        page.Request += (_, request) => Note(!request.Url.StartsWith(server, StringComparison.Ordinal), request.Url);
    }

    public IPage Page { get; }

    /// <summary>Presses Tab until the element has the focus, so a control that the keyboard cannot reach fails the test.</summary>
    public async Task TabToAsync(string selector)
    {
        var target = await Page.Locator(selector).First.ElementHandleAsync();
        await Page.WaitForLoadStateAsync();
        for (var tabs = 0; !await target.EvaluateAsync<bool>("element => element === document.activeElement"); tabs++)
        {
            Assert.True(tabs < MostTabs, $"Tab never reaches {selector}");
            var isBehind = await target.EvaluateAsync<bool>("element => document.activeElement.compareDocumentPosition(element) === 2");
            await Page.Keyboard.PressAsync(isBehind ? "Shift+Tab" : "Tab");
        }
    }

    public async Task PressAsync(string selector, string key = "Enter")
    {
        await TabToAsync(selector);
        await Page.Keyboard.PressAsync(key);
    }

    public async Task TypeAsync(string selector, string text)
    {
        await PressAsync(selector, "ControlOrMeta+A");
        await Page.Keyboard.TypeAsync(text);
    }

    public async Task ChooseFileAsync(string selector, string path) =>
        await (await Page.RunAndWaitForFileChooserAsync(() => PressAsync(selector, "Space"))).SetFilesAsync(path);

    public Task SeesAsync(string selector, string text) =>
        Assertions.Expect(Page.Locator(selector)).ToContainTextAsync(text, new() { Timeout = 60_000 });

    /// <summary>The page has no serious finding by axe, fits the window's width, and has raised no error and asked no other server.</summary>
    /// <param name="name">Of its screenshot, which is kept where PUMPQUIZ_TEST_SCREENSHOTS names a folder.</param>
    public async Task AuditAsync(string name)
    {
        await Page.WaitForLoadStateAsync();
        if (Environment.GetEnvironmentVariable("PUMPQUIZ_TEST_SCREENSHOTS") is { Length: > 0 } folder)
        {
            await Page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}-{Page.ViewportSize.Width}.png"), FullPage = true });
        }

        Assert.Empty((await Page.RunAxe()).Violations.Where(finding => finding.Impact is "serious" or "critical")
            .Select(finding => $"{finding.Id}: {finding.Nodes[0].Html}"));
        Assert.Equal(Page.ViewportSize.Width, await Page.EvaluateAsync<int>("Math.max(innerWidth, document.documentElement.scrollWidth)"));
        Assert.Empty(faults);
    }

    public async ValueTask DisposeAsync() => await Page.Context.CloseAsync();

    private void Note(bool isFault, string text)
    {
        if (isFault)
        {
            faults.Enqueue(text);
        }
    }
}
