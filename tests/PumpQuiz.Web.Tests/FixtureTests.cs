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

    [Fact]
    public async Task The_database_of_version_0_2_opens_with_its_course_staff_and_marks()
    {
        await using var campus = new Campus();
        var copy = campus.Scratch.PathTo("old.db");
        File.Copy(Repository.PathTo("tests", "PumpQuiz.Web.Tests", "Fixtures", "version-0.2.db"), copy);
        await campus.StartAsync(options => options with { Database = copy, Bank = null });
        var owner = await campus.SignInAsync();
        var link = (await owner.GetAsync("/admin")).Page.QuerySelector("a[href^='/admin/courses/']").GetAttribute("href");
        var course = new SampleCourse(campus, owner, string.Join('/', link.Split('/')[..4]));

        var marks = await course.GradebookAsync();

        // Out of 3 each: both right; and the discharge wrong in the first, with the second not handed in.
        Assert.EndsWith("3 | 3", marks["a1001"]);
        Assert.Contains("| 1 |", marks["b2001"]);
        Assert.Contains("Tam", (await owner.GetAsync($"{course.Address}/staff")).Text);
        Assert.Empty(campus.Log);
    }
}
