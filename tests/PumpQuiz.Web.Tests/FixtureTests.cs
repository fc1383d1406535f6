namespace PumpQuiz.Web.Tests;

/// <summary>Every later version must open what a released one wrote, and mark it alike. Never write these files again.</summary>
public sealed class FixtureTests
{
    [Fact]
    public async Task The_database_of_version_0_1_opens_and_gives_the_same_marks()
    {
        await using var campus = new Campus();
        var copy = campus.Scratch.PathTo("old.db");
        File.Copy(Repository.PathTo("tests", "PumpQuiz.Web.Tests", "Fixtures", "version-0.1.db"), copy);
        await campus.StartAsync(options => options with { Database = copy, Bank = null });
        var lecturer = campus.Visit();

        var classes = await lecturer.PostAsync("/admin/sign-in", "", ("password", Campus.Password));
        var roll = await lecturer.GetAsync(classes.Page.QuerySelector("tbody a").GetAttribute("href"));
        var drafter = await lecturer.GetAsync(roll.Page.QuerySelectorAll("#students a")[^1].GetAttribute("href"));

        // Out of 3 for the tank and 6 for the Pelton wheel: all right at the second attempt; a third of the volume, carried through;
        // that slip with half a mark given back and no Pelton wheel; an uploaded tank; and only a draft.
        Assert.Equal("9 / 9 8 / 9 2.5 / 9 3 / 9 –", roll.TextOf("#students td:last-child"));
        Assert.Equal("12 m3", (await campus.Visit().GetAsync(new Uri(drafter.TextOf("#link")).AbsolutePath)).ValueOf("answer-1a"));
        Assert.Empty(campus.Log);
    }
}
