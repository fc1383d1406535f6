using Microsoft.Playwright;

namespace PumpQuiz.Web.Tests.Browser;

internal sealed class ChromiumTheoryAttribute : TheoryAttribute
{
    public ChromiumTheoryAttribute() =>
        Skip = Chromium.Path is null ? $"Needs Chromium: put chromium on PATH, or its path in {Chromium.Variable}." : null;
}

/// <summary>One Chromium for all of the journeys, started when the first needs it.</summary>
public sealed class Chromium : IAsyncLifetime
{
    internal const string Variable = "PUMPQUIZ_TEST_CHROMIUM";

    private IPlaywright playwright;
    private IBrowser browser;

    internal static string Path { get; } = Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } named ? named
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(System.IO.Path.PathSeparator)
            .Select(folder => System.IO.Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists);

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }

    internal async Task<Window> OpenAsync(Campus campus, int width)
    {
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Path,
            Args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", "--no-first-run"],
        });
        var context = await browser.NewContextAsync(new()
        {
            BaseURL = campus.Server.Addresses[0],
            ViewportSize = new() { Width = width, Height = 800 },
            TimezoneId = "Europe/Berlin",
            Locale = "en-US",
        });
        context.SetDefaultTimeout(60_000);
        return new Window(await context.NewPageAsync(), campus.Server.Addresses[0]);
    }
}
