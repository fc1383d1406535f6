using static PumpQuiz.Web.Tests.Lti.SampleUser;

namespace PumpQuiz.Web.Tests.Lti;

public class ActivityTests
{
    private static readonly SampleUser Newcomer = Student("20", "Robin Specimen", "005000");

    [Fact]
    public async Task Several_activities_are_made_at_once_and_a_topic_opens_practice_with_no_column()
    {
        await using var university = await University.StartAsync();
        await university.AddHomeworkAsync();
        var launch = await university.BeginAsync(Teacher, activity: null);
        launch.Claims[SamplePlatform.LinkingClaim + "deep_linking_settings"]["data"] = "opaque";
        var picker = await launch.SendAsync();

        Assert.Contains("Choose what the activity opens", (await university.PressAsync(picker, "Choose", ("item", "unknown"))).Text);
        var reply =
            await university.PressAsync(picker, "Choose", ("item", university.Homework.Custom["assignment"]), ("item", "Your course"));
        var claims = await university.Platform.AcceptAsync(university.Course, reply.ValueOf("JWT"));

        Assert.Equal(
            $"{university.Platform.Origin}/{university.Course.Id}/return?sesskey=SAMPLE", reply.Page.Forms[0].GetAttribute("action"));
        Assert.Equal("opaque", (string)claims[SamplePlatform.LinkingClaim + "data"]);
        Assert.Equal([3, 3, null], university.Course.Activities.Select(activity => activity.Column?.Maximum));
        var practice = await university.LaunchAsync(Zoe, university.Course.Activities[2]);
        Assert.Contains("Emptying a tank", practice.Text);
        Assert.DoesNotContain("Pelton", practice.Text);
    }

    [Fact]
    public async Task An_assignment_whose_marks_are_not_whole_gets_a_column_out_of_100()
    {
        await using var university = await University.StartAsync();
        await university.AddHomeworkAsync();
        await university.Owner.PostAsync($"/admin/new/{university.CourseAddress.Split('/')[^1]}", "",
            ("title", "Halves"), ("problems", "sample-tank"), ("marks-sample-tank", "14.5"), ("show-marks", "at-once"));
        var picker = await university.LaunchAsync(Teacher, activity: null);

        await university.ChooseAsync(picker, picker.Page.QuerySelectorAll("[name=item]")[1].GetAttribute("value"));
        await university.HandInAsync(Zoe);
        await university.SettleAsync();

        Assert.Equal(("Halves", 100), (university.Homework.Title, university.Homework.Column.GradeOf(Zoe)));
    }

    [Fact]
    public async Task An_activity_with_no_content_opens_the_students_home_page()
    {
        await using var university = await University.StartAsync();
        await university.AddHomeworkAsync();

        var home = await university.LaunchAsync(Zoe, university.Platform.AddActivity(university.Course, "PumpQuiz", [], null, null));

        Assert.StartsWith("/me/", home.Address.AbsolutePath);
        Assert.Contains("Homework 1", home.Text);
    }

    [Theory]
    [InlineData(true, "Homework 2, Homework 1")]
    [InlineData(false, "Homework 2")]
    public async Task A_copied_course_gets_new_classes_with_later_dates_and_none_of_last_terms_students(bool isRestore, string copied)
    {
        await using var university = await University.StartAsync();
        await university.AddHomeworkAsync();
        await university.AddHomeworkAsync(title: "Homework 2");
        var lastTerm = Tank.In((await university.LaunchAsync(Zoe, university.Homework)).Text);
        await university.HandInAsync(Zoe);
        await university.SettleAsync();
        university.Campus.Now = university.Campus.Now.AddDays(300);
        var copy = university.Platform.Copy(university.Course, isRestore, Teacher, Zoe, Newcomer);

        University.IsRefused(await university.LaunchAsync(Zoe, copy.Activities[1], copy), "not-connected");
        var page = await university.PressAsync(await university.LaunchAsync(Teacher, copy.Activities[1], copy), "Connect");
        University.IsRefused(await university.LaunchAsync(Zoe, copy.Activities[1], copy), "no-assignment");
        Assert.Equal((copied, "2028-02-11"), (page.TextOf("form p b"), page.ValueOf("date")));
        Assert.Contains("choose the day", (await university.PressAsync(page, "Copy", ("date", "soon"))).Text);
        var done = await university.PressAsync(page, "Copy", ("date", "2028-02-11"));

        Assert.Matches("Students ?2.*Friday 11 February 2028, 12:00", done.Text);
        Assert.NotEqual(lastTerm, Tank.In((await university.LaunchAsync(Zoe, copy.Activities[1], copy)).Text));
        await university.HandInAsync(Newcomer, discharge: 7, context: copy);
        await university.SettleAsync();
        Assert.Equal([(Newcomer.Sub, 1)], copy.Columns[1].Grades.Select(grade => (grade.Key, grade.Value.Grade)));
        Assert.Equal([(Zoe.Sub, 3)], university.Homework.Column.Grades.Select(grade => (grade.Key, grade.Value.Grade)));
    }

    [Fact]
    public async Task A_disconnected_course_keeps_its_work_and_its_activities_work_again_once_it_is_connected()
    {
        await using var university = await University.StartAsync();
        await university.AddHomeworkAsync();
        var sheet = (await university.LaunchAsync(Zoe, university.Homework)).Address;

        var tab = await university.PressOnTabAsync("Disconnect");
        University.IsRefused(await university.LaunchAsync(Zoe, university.Homework), "not-connected");
        var code = tab.Page.GetElementById("code").GetAttribute("value");
        await university.PressAsync(await university.LaunchAsync(Teacher, university.Homework), "Connect", ("code", code));

        Assert.Equal(sheet, (await university.LaunchAsync(Zoe, university.Homework)).Address);
        var second = university.Platform.AddCourse(Teacher);
        Assert.Contains("connected already",
            (await university.PressAsync(await university.LaunchAsync(Teacher, null, second), "Connect", ("code", code))).Text);
    }
}
