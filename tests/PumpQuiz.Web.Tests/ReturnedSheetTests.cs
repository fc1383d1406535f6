using System.IO.Compression;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Returns;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Text;
using PumpQuiz.Scans.Tests.Support;
using PumpQuiz.Web.Tests.Browser;

namespace PumpQuiz.Web.Tests;

public sealed class ReturnedSheetTests(Chromium chromium) : IClassFixture<Chromium>
{
    [Fact]
    public Task Sheets_uploaded_for_a_class_in_SQLite_are_reviewed_and_marked() => UploadAndReviewAsync(options => options);

    [PostgresFact]
    public async Task Sheets_uploaded_for_a_class_in_PostgreSQL_are_reviewed_and_marked()
    {
        using var postgres = new Postgres();
        await UploadAndReviewAsync(options => options with { Database = postgres.Connection });
    }

    [ChromiumTheory]
    [InlineData(1280)]
    public async Task A_folders_scans_are_reviewed_by_keyboard_and_graded_on_the_command_line(int width)
    {
        await using var campus = new Campus();
        campus.Issue("");
        var record = campus.Record;
        var first = new Paper(record, "s1").Write("1a", VolumeOf(record, "s1")).Write("1b", "9087");
        var second = new Paper(record, "s2").Write("1a", "12.5", isStruckOut: true);
        await File.WriteAllBytesAsync(campus.Scratch.PathTo("copier.pdf"),
            Paper.PdfOf(first.Scan(), Paper.Working(), second.Scan(degrees: 180)));
        await Tool.RunAsync(campus.Scratch.Root, "scan", "class", "copier.pdf");
        await campus.StartAsync();
        await campus.LecturerAsync();

        await using var window = await chromium.OpenAsync(campus, width);
        var keyboard = window.Page.Keyboard;
        await window.Page.GotoAsync("/admin/sign-in");
        await window.TypeAsync("[name=password]", Campus.Password);
        await keyboard.PressAsync("Enter");
        await window.Page.WaitForURLAsync("**/admin");
        await window.Page.GotoAsync($"{campus.ClassAddress}/returned");
        await window.SeesAsync("[data-left]", "3");
        await window.AuditAsync("review");
        await keyboard.PressAsync("F2");
        Assert.Equal(2, await window.Page.Locator("dialog[open] img").CountAsync());
        await window.AuditAsync("review-page");
        foreach (var key in (string[])["F2", "Enter", "Delete", "Enter", "7", "Enter"])
        {
            await keyboard.PressAsync(key);
        }

        await window.SeesAsync(".box:last-of-type [data-note]", "Confirmed");
        await window.Page.SetViewportSizeAsync(360, 800);
        await window.AuditAsync("review");
        await Tool.RunAsync(campus.Scratch.Root, "grade", "class");
        var answers = new FolderPageStore(campus.Folder).Pages().OrderBy(page => page.Sequence)
            .SelectMany(page => page.Confirmed.OrderBy(answer => answer.Key).Select(answer => answer.Value));
        Assert.Equal(["9087", "", "7"], answers);
        Assert.Matches("s1,Sample Student 1,.*1,3", await File.ReadAllTextAsync(campus.Folder.PathTo("marks.csv")));
        Assert.Empty(campus.Log);
    }

    private static string VolumeOf(IssueRecord record, string id)
    {
        var givens = record.Students.Single(student => student.Id == id).Variants[0].Givens;
        double Given(string name) => double.Parse(givens[name].Split(' ')[0], CultureInfo.InvariantCulture);
        return Tank.Typed(Math.Round(Given("A") * Given("h")));
    }

    private static async Task UploadAndReviewAsync(Func<ServerOptions, ServerOptions> database)
    {
        await using var campus = new Campus();
        await campus.StartAsync(database);
        var course = await SampleCourse.StartAsync(campus);
        var assignment = await course.SetAsync("Pumps 1");
        var address = $"{assignment}/returned";
        var record = IssueRecord.Read(
            InputFile.FromBytes("record", (await course.Lecturer.GetAsync($"{assignment}/files/issued.json")).Bytes));
        var scan = new Paper(record, "a1001").Write("1a", VolumeOf(record, "a1001")).Write("1b", "9087").Scan();
        async Task<Reply> UploadAsync(byte[] bytes, string name)
        {
            using var content = new MultipartFormDataContent { { new ByteArrayContent(bytes), "sheets", name } };
            content.Add(new StringContent((await course.Lecturer.GetAsync(address)).ValueOf("form-token")), "form-token");
            var reply = await course.Lecturer.SendAsync($"{address}?handler=Upload", content);
            while (reply.Page.QuerySelector("[data-reading]") is not null)
            {
                await Task.Delay(200);
                reply = await course.Lecturer.GetAsync(address);
            }

            return reply;
        }

        var page = await UploadAsync(scan.ToJpeg(), "Ada Sample_71_assignsubmission_file_photo.jpg");
        Assert.Contains("Read 1 page: 1 placed.", page.TextOf("#report"));
        Assert.Equal(("1b", "9087"), (page.ValueOf("part"), page.ValueOf("answer")));
        Assert.DoesNotContain("1 / 3", (await course.GradebookAsync())["a1001"]);
        var crop = page.Page.QuerySelector(".crops img").GetAttribute("src");
        Assert.Equal("image/png", (await course.Lecturer.GetAsync(crop)).Message.Content.Headers.ContentType.MediaType);

        var outsider = await course.AdmitAsync("Tam", "Assistant", "B");
        Assert.Equal(HttpStatusCode.NotFound, (await outsider.GetAsync(crop)).Status);
        Assert.DoesNotContain("Ada", (await outsider.GetAsync(address)).Source);
        var assistant = await course.AdmitAsync("Tia", "Assistant", "A");
        await assistant.PostAsync(address, "Confirm", ("answer", "9081"));
        Assert.Contains("1 / 3", (await course.GradebookAsync())["a1001"]);

        await campus.StopAsync();
        await campus.StartAsync(database);
        course = course with { Lecturer = await campus.SignInAsync() };
        page = await UploadAsync(Paper.PdfOf(scan, Paper.Working()), "copier.pdf");
        Assert.Contains("No box waits for review.", page.Text);
        page = await course.Lecturer.PostAsync(
            page with { Address = new Uri(page.Address, address) }, "Assign", ("student", "Bo Specimen"));
        Assert.Equal("2", page.TextOf("[data-left]"));

        using var feedback = new ZipArchive(new MemoryStream((await course.Lecturer.GetAsync($"{address}?handler=Feedback")).Bytes));
        Assert.Equal("Ada Sample_71_assignsubmission_file_feedback.pdf", feedback.Entries.Single().FullName);
        Assert.Empty(campus.Log);
    }
}
