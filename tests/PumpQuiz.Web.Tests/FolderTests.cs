using PumpQuiz.Core.Input;

namespace PumpQuiz.Web.Tests;

public sealed class FolderTests
{
    [Fact]
    public async Task The_server_sees_late_joiners_and_rekeys_from_the_command_line()
    {
        await using var campus = new Campus();
        var scratch = campus.Scratch;
        var yaml = await File.ReadAllTextAsync(Path.Combine(Campus.Bank, "sample-tank.yaml"));
        Task Generate(string roster) =>
            Tool.RunAsync(scratch.Root, "generate", "homework.yaml", "--roster", scratch.Write("roster.csv", roster), "--out", "class");
        scratch.Write("tank.yaml", yaml);
        scratch.Write("homework.yaml", "title: Homework 1\nproblems: [tank.yaml]\n");
        await Generate("id,name\ns1,Zoë Example\n");
        await campus.StartAsync();
        await campus.HandInAsync(1, discharge: 7);
        Assert.Equal("1 / 3", (await campus.Visit().GetAsync(campus.LinkOf(1))).TextOf(".figure"));

        await Generate("id,name\ns1,Zoë Example\ns2,Sam Sample\n");
        Assert.Contains("Sam Sample", (await campus.Visit().GetAsync(campus.LinkOf(2))).Text);

        scratch.Write("tank.yaml", yaml.Replace("V / t", "7 * V / t"));
        await Tool.RunAsync(scratch.Root, "rekey", "class");
        Assert.Equal("3 / 3", (await campus.Visit().GetAsync(campus.LinkOf(1))).TextOf(".figure"));
        Assert.Empty(campus.Log);
    }

    [Fact]
    public async Task Changes_in_the_browser_are_written_to_the_folder_and_keep_the_command_lines()
    {
        await using var campus = await Campus.StartedAsync("");
        var lecturer = await campus.LecturerAsync();
        var opened = await lecturer.GetAsync($"{campus.ClassAddress}/student?id=s1");
        campus.Issue("", students: 4);

        await lecturer.PostAsync(opened, "Override", ("label", "1b"), ("marks", "2"), ("reason", "On paper"));
        await lecturer.UploadAsync($"{campus.ClassAddress}/settings", "Enrol", ("roster", "id,name\ns5,Sam Sample\n"));

        Assert.Equal("On paper", campus.Record.Overrides.Single().Reason);
        Assert.Equal(["s1", "s2", "s3", "s4", "s5"], campus.Record.Students.Select(student => student.Id));
        Assert.True(File.Exists(campus.Folder.PathTo("sheets/s5.pdf")));
    }

    [Fact]
    public async Task An_instance_without_the_folder_takes_hand_ins_but_refuses_changes()
    {
        await using var campus = await Campus.StartedAsync("");
        await campus.StartAsync(options => options with { Folder = null });
        var lecturer = await campus.LecturerAsync();

        var refused = await lecturer.PostAsync($"{campus.ClassAddress}/student?id=s1", "ReplaceLink");

        Assert.Contains("this class is kept in that folder", refused.TextOf("[role=alert]"));
        Assert.Contains("are handed in", (await campus.HandInAsync(1)).Text);
    }

    [Theory]
    [InlineData("older", "is older than")]
    [InlineData("lacking", "student 's4' has handed in")]
    [InlineData("damaged", "not an issue record")]
    public async Task A_record_that_would_lose_something_is_refused_and_hand_ins_go_on(string kind, string said)
    {
        await using var campus = await Campus.StartedAsync("");
        var path = campus.Folder.PathTo("issued.json");
        var (first, writtenAt) = (await File.ReadAllTextAsync(path), File.GetLastWriteTimeUtc(path));
        campus.Issue("", students: 4);
        var link = campus.LinkOf(4);
        await campus.HandInAsync(4);

        await File.WriteAllTextAsync(path, kind == "damaged" ? "{}" : first);
        File.SetLastWriteTimeUtc(path, writtenAt.AddHours(kind == "older" ? -1 : 1));

        Assert.Contains("1 of 1 used", (await campus.Visit().GetAsync(link)).Text);
        Assert.Contains("1 of 1 used", (await campus.Visit().GetAsync(link)).Text);
        Assert.Contains(said, Assert.Single(campus.Log));
        Assert.Contains(said, (await Assert.ThrowsAsync<BadInputException>(() => campus.StartAsync())).Message);
    }

    [Fact]
    public async Task A_folder_can_be_moved_with_its_hand_ins()
    {
        await using var campus = new Campus();
        campus.Issue("");
        await campus.StartAsync(options => options with { Database = null });
        var link = campus.LinkOf(1);
        await campus.HandInAsync(1);
        await campus.StopAsync();
        Assert.Equal(["pumpquiz.db"], Directory.GetFiles(campus.Folder.PathTo("pumpquiz-data")).Select(Path.GetFileName));

        Directory.Move(campus.Folder.Path, campus.Scratch.PathTo("moved"));
        await campus.StartAsync(options => options with { Folder = campus.Scratch.PathTo("moved"), Database = null });

        Assert.Contains("1 of 1 used", (await campus.Visit().GetAsync(link)).Text);
    }
}
