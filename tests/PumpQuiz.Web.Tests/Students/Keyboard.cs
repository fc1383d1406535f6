using Microsoft.Playwright;
using PumpQuiz.Web.Tests.Browser;

namespace PumpQuiz.Web.Tests.Students;

/// <summary>What students and staff do again and again in a browser window.</summary>
internal static class Keyboard
{
    public const string Saved = "Draft saved. Not handed in yet.";

    public static async Task<Tank> OpenTankAsync(this Window window, string address)
    {
        await window.Page.GotoAsync(address);
        return Tank.In(await window.Page.InnerTextAsync(".problem .statement"));
    }

    /// <summary>Types so many times the right answers into the first question.</summary>
    public static async Task AnswerAsync(this Window window, Tank tank, double volume = 1, double discharge = 1)
    {
        foreach (var (name, typed) in tank.Answers(volume, discharge))
        {
            await window.TypeAsync($"#{name}", typed);
        }
    }

    public static async Task HandInAsync(this Window window)
    {
        await window.PressAsync(".bar .primary");
        await window.Page.WaitForURLAsync("**/receipts/*");
    }

    /// <summary>As the owner, through the set-up link.</summary>
    public static async Task SignInAsync(this Window window, Campus campus)
    {
        await window.Page.GotoAsync(campus.Server.SetUpLink);
        await window.TypeAsync("[name=password]", Campus.Password);
        await window.TypeAsync("[name=again]", Campus.Password + "\n");
        await window.Page.WaitForURLAsync("**/admin");
    }

    public static Task HasValueAsync(this Window window, string selector, string value) =>
        Assertions.Expect(window.Page.Locator(selector)).ToHaveValueAsync(value, new() { Timeout = 60_000 });

    public static Task LacksAsync(this Window window, string selector) =>
        Assertions.Expect(window.Page.Locator(selector)).ToBeHiddenAsync();
}
