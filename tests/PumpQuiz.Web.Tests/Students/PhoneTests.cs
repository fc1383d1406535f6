using PumpQuiz.Core.Problems;
using PumpQuiz.Files.Banks;
using PumpQuiz.Web.Tests.Browser;

namespace PumpQuiz.Web.Tests.Students;

public sealed class PhoneTests(Chromium chromium) : IClassFixture<Chromium>
{
    [ChromiumTheory]
    [InlineData(360)]
    public async Task Items_are_ordered_by_choosing_them_in_turn_and_the_order_is_kept(int width)
    {
        await using var campus = await Campus.StartedAsync("hand-in: { show-marks: at-once }", "sample-kinds");
        await using var window = await chromium.OpenAsync(campus, width);
        await window.Page.GotoAsync(campus.LinkOf(1));
        Assert.Equal(0, await window.Page.Locator("[data-part='1c'] select:visible").CountAsync());

        // The second press of Open takes it out again.
        foreach (var item in new[] { "Prime", "Open", "Start", "Open", "Open" })
        {
            await window.PressAsync($"[data-part='1c'] button:has-text('{item}')", "Space");
        }

        await window.SeesAsync("#saved", Keyboard.Saved);
        await window.Page.ReloadAsync();
        await window.SeesAsync("button:has-text('Open') .rank", "3");
        await window.AuditAsync("ordering");
        await window.PressAsync(".bar .primary");
        await window.PressAsync("button:text-is('Hand in with blanks')");
        await window.PressAsync(".receipt a");
        await window.SeesAsync("#note-1c", "Correct");
    }

    [ChromiumTheory]
    [InlineData(360)]
    public async Task The_labels_of_each_kind_of_figure_can_be_read(int width)
    {
        await using var campus = await Campus.StartedAsync();
        await using var window = await chromium.OpenAsync(campus, width);
        var problems = Bank.BuiltIn.Entries.Select(entry => entry.Load(Conventions.Default, []).Problem);
        foreach (var problem in problems.Where(own => !own.Figures.IsEmpty).DistinctBy(own => own.Figures[0].GetType()))
        {
            await window.Page.GotoAsync($"/practice/{problem.Id}");
            await window.Page.ClickAsync("button:text-is('Worked solution')");
            await window.SeesAsync(".solution", "Answer:");

            // A label is a group of outlines, in thousandths of its font's size.
            var smallest = await window.Page.EvalOnSelectorAllAsync<double>(".pq-drawing > g",
                "labels => Math.min(...labels.map(label => label.getScreenCTM()).map(scale => 1000 * Math.hypot(scale.a, scale.b)))");
            Assert.InRange(smallest, 10.5, 30);
        }
    }

    [ChromiumTheory]
    [InlineData(320, true)]
    [InlineData(1280, false)]
    public async Task A_table_that_does_not_fit_says_so(int width, bool isClipped)
    {
        await using var campus = await Campus.StartedAsync();
        campus.Scratch.Write("bank/wide.yaml", """
            title: A wide table
            text: |
              | Discharge | Suction head | Delivery head | Shaft power | Speed |
              |---|---|---|---|---|
              | 10 | 20 | 30 | 40 | 50 |
            ask:
              first: { prompt: 'Which comes first?', options: [{ text: Discharge, right: true }, { text: Speed }] }
            """);
        await campus.StartAsync(options => options with { Bank = campus.Scratch.PathTo("bank") });
        await using var window = await chromium.OpenAsync(campus, width);
        await window.Page.GotoAsync("/practice/wide");
        await window.AuditAsync("table");

        Assert.Equal(isClipped, await window.Page.EvalOnSelectorAsync<bool>(".pq-table", "table => table.scrollWidth > table.clientWidth"));
        Assert.Equal(isClipped, await window.Page.GetByText("Scroll sideways").IsVisibleAsync());
    }
}
