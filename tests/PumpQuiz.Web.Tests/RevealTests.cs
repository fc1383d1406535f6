using System.Text.RegularExpressions;

namespace PumpQuiz.Web.Tests;

public sealed class RevealTests
{
    [Fact]
    public async Task Before_the_set_time_right_and_wrong_answers_get_the_same_pages()
    {
        // Two servers issue the same numbers. One gets the right answers and the other wrong ones, and nothing else may differ.
        async Task<string> SeenAfter(double times)
        {
            await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + "hand-in: { attempts: 2 }\nsubmissions: { keep: best }");
            var (student, link) = (campus.Visit(), campus.LinkOf(1));
            var page = await student.GetAsync(link);
            var answers = Tank.In(page.Text).Answers(times, times);
            List<Reply> seen =
            [
                await student.PostAsync(page, "Draft", answers), await student.PostAsync(page, "HandIn", answers),
                    await student.GetAsync(link),
                await student.PostAsync(link, "HandIn", ("answer-1a", "7"), ("answer-1b", "8")), await student.GetAsync(link),
                await student.GetAsync($"{link}/feedback.pdf"), await student.GetAsync($"{link}/solution.pdf"),
            ];
            var text = string.Concat(seen.Select(reply => $"{reply.Status} {reply.Source}")) + (await student.GetAsync($"{link}/sheet.pdf"))
                .PdfText();
            text = answers.Aggregate(text.Replace(link, "LINK").Replace(campus.Record.Id, "CLASS"), (left, answer) =>
                Regex.Replace(left, $"(?<=[\">;]){Regex.Escape(answer.Item2)}(?=[\"<&\\s])", "TYPED"));
            return Regex.Replace(text, "CfDJ8[\\w-]+|[0-9A-F]{4}-[0-9A-F]{4}-[0-9A-F]{4}", "RANDOM");
        }

        Assert.Equal(await SeenAfter(1), await SeenAfter(7));
    }

    [Fact]
    public async Task Marks_that_show_at_once_come_without_any_key()
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + "hand-in: { attempts: 2, show-marks: at-once }");
        var (student, link) = (campus.Visit(), campus.LinkOf(1));
        Assert.Equal(HttpStatusCode.NotFound, (await student.GetAsync($"{link}/feedback.pdf")).Status);
        await campus.HandInAsync(1, volume: 1, discharge: 7.3);

        var page = await student.GetAsync(link);
        var key = Tank.In(page.Text).Discharge.ToString("G4", CultureInfo.InvariantCulture);

        Assert.Equal(("1 / 3", "Correct Not correct"), (page.TextOf(".figure"), page.TextOf(".verdict strong")));
        Assert.DoesNotContain(
            key, page.Text + string.Concat(page.Page.QuerySelectorAll("[aria-label]").Select(part => part.GetAttribute("aria-label"))));
        Assert.DoesNotContain(key, (await student.GetAsync($"{link}/feedback.pdf")).PdfText());

        campus.Now = Campus.Noon.AddSeconds(1);
        Assert.Contains(key, (await student.GetAsync(link)).Text);
        Assert.Contains(key, (await student.GetAsync($"{link}/feedback.pdf")).PdfText());
    }

    [Theory]
    [InlineData("after-due", false, false, true)]
    [InlineData("after-last-attempt", false, true, true)]
    [InlineData("at-once", true, true, true)]
    [InlineData("2027-02-12 12:30", false, false, true)]
    [InlineData("2027-02-12 14:00", false, false, false)]
    [InlineData("never", false, false, false)]
    public async Task Solutions_show_when_the_assignment_says(string when, bool afterOne, bool afterBoth, bool afterDue)
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + $"hand-in: {{ attempts: 2, show-solutions: {when} }}");
        async Task<bool> Shows()
        {
            var onPage = (await campus.Visit().GetAsync(campus.LinkOf(1))).Text.Contains("Answer:", StringComparison.Ordinal);
            Assert.Equal(onPage, (await campus.Visit().GetAsync($"{campus.LinkOf(1)}/solution.pdf")).Status == HttpStatusCode.OK);
            return onPage;
        }

        Assert.False(await Shows());
        await campus.HandInAsync(1, volume: 2);
        Assert.Equal(afterOne, await Shows());
        Assert.Equal(afterOne ? HttpStatusCode.Conflict : HttpStatusCode.OK, (await campus.HandInAsync(1)).Status);
        Assert.Equal(afterBoth, await Shows());
        campus.Now = Campus.Noon.AddHours(1);
        Assert.Equal(afterDue, await Shows());
    }
}
