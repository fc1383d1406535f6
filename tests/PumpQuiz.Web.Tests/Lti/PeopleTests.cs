using static PumpQuiz.Web.Tests.Lti.SampleUser;

namespace PumpQuiz.Web.Tests.Lti;

public class PeopleTests
{
    private static readonly SampleUser Nils = Student("16", "Nils Nonumber", "");

    [Fact]
    public async Task The_roster_follows_every_page_of_the_platforms_list_and_a_faulty_list_changes_nothing()
    {
        await using var university = await University.StartAsync();
        var course = university.Course;
        course.Members = course.Members.AddRange([Nils, Student("12", "Sam Sample", "004306")]);
        await university.AddHomeworkAsync();
        Assert.Equal("004217 004300 004306 s16@example.com", await university.EnrolledAsync());
        var sheet = (await university.LaunchAsync(Sam, university.Homework)).Address;

        course.Members = course.Members.Remove(Sam);
        university.Platform.Fault = context => Task.FromResult(context.Request.Query["from"] == "2");
        Assert.Contains("something other than the list", (await university.PressOnTabAsync("Refresh")).TextOf("#report"));
        university.Platform.Fail("/memberships", 200, """{"members": []}""");
        Assert.Contains("an empty list", (await university.PressOnTabAsync("Refresh")).TextOf("#report"));
        Assert.Equal("004217 004300 004306 s16@example.com", await university.EnrolledAsync());

        university.Platform.Fault = null;
        await university.SettleAsync(minutes: 61);
        Assert.Equal("004217 004306 s16@example.com", await university.EnrolledAsync());

        course.Members = course.Members.Add(Sam);
        Assert.Equal(sheet, (await university.LaunchAsync(Sam, university.Homework)).Address);
        Assert.Contains("004300", await university.EnrolledAsync());
    }

    [Fact]
    public async Task A_next_page_at_another_address_is_not_fetched_and_an_endless_list_is_given_up()
    {
        await using var university = await University.StartAsync();
        await using var other = await SamplePlatform.StartAsync(university.Campus);
        await university.AddHomeworkAsync();
        async Task<string> WithNextAsync(string origin)
        {
            university.Platform.Fault = async context =>
            {
                context.Response.Headers.Link = $"<{origin}/next>; rel=next";
                await context.Response.Body.WriteAsync("""{"members": []}"""u8.ToArray());
                return true;
            };
            return (await university.PressOnTabAsync("Refresh")).TextOf("#report");
        }

        Assert.Contains($"{other.Origin} is not among the platform’s addresses", await WithNextAsync(other.Origin));
        Assert.Contains("with no end", await WithNextAsync(university.Platform.Origin));
        Assert.Empty(other.Requests);
    }

    [Fact]
    public async Task Without_a_list_the_roster_grows_as_students_arrive_and_each_is_enrolled_once()
    {
        await using var university = await University.StartAsync();
        university.Platform.SharesMembers = false;
        await university.AddHomeworkAsync();
        Assert.Contains("has not let the tool use this service", (await university.PlatformTabAsync()).Text);
        List<PendingLaunch> launches =
            [await university.BeginAsync(Zoe, university.Homework), await university.BeginAsync(Sam, university.Homework)];
        await university.AddServerAsync();
        launches.AddRange([await university.BeginAsync(Zoe, university.Homework), await university.BeginAsync(Sam, university.Homework)]);

        var sheets = (await Task.WhenAll(launches.Select(launch => launch.SendAsync()))).Select(page => page.Address.AbsolutePath).ToList();

        Assert.Equal(sheets[..2], sheets[2..]);
        Assert.Equal("004217 004300", await university.EnrolledAsync());
    }

    [Fact]
    public async Task Students_on_an_uploaded_roster_stay_themselves_and_the_lecturer_settles_the_doubtful()
    {
        await using var university = await University.StartAsync();
        var claimsSam = Student("9", "Sam Sample", "004300");
        university.Course.Members = university.Course.Members.AddRange([Nils, claimsSam, Student("10", "Priya Udaharan", "21/ME/042")]);
        const string Roster = "id,name\n4217,\"Example, Zoe\"\n004300,Sam Sample\n777,Nils Nonumber";
        var uploaded = await SampleCourse.StartAsync(university.Campus, university.Owner, roster: Roster);
        var classAddress = await uploaded.SetAsync("Homework 1");
        var tab = await university.Owner.GetAsync($"{uploaded.Address}/platform");
        var printed = await Task.WhenAll(new[] { "4217", "004300", "777" }.Select(id => uploaded.LinkOfAsync(classAddress, id)));

        var connect = await university.LaunchAsync(Teacher, activity: null);
        Assert.Contains("not a code", (await university.PressAsync(connect, "Connect", ("code", "guess"))).Text);
        var picker = await university.PressAsync(connect, "Connect", ("code", tab.Page.GetElementById("code").GetAttribute("value")));
        await university.ChooseAsync(picker, classAddress.Split('/')[^1]);
        async Task<string> SheetOfAsync(SampleUser user) => (await university.LaunchAsync(user, university.Homework)).Address.AbsolutePath;

        Assert.Contains("3 students cannot start", picker.Text);
        Assert.Equal(printed[0], await SheetOfAsync(Zoe));
        foreach (var doubtful in new[] { Sam, claimsSam, Nils })
        {
            University.IsRefused(await university.LaunchAsync(doubtful, university.Homework), "unmatched");
        }

        await university.Owner.PostAsync(tab, "Match", ("subject", Sam.Sub), ("student", "004300"));
        await university.Owner.PostAsync(tab, "Match", ("subject", Nils.Sub), ("student", "777"));
        Assert.Contains(
            "settled meanwhile", (await university.Owner.PostAsync(tab, "Match", ("subject", claimsSam.Sub), ("student", "4217"))).Text);
        Assert.Equal((printed[1], printed[2]), (await SheetOfAsync(Sam), await SheetOfAsync(Nils)));
        var another = await SheetOfAsync(claimsSam);
        Assert.StartsWith("/s/", another);
        Assert.DoesNotContain(another, printed);
    }

    [Fact]
    public async Task A_student_with_a_new_account_gets_their_work_back_only_on_the_lecturers_word()
    {
        await using var university = await University.StartAsync();
        await university.AddHomeworkAsync();
        var sheet = (await university.LaunchAsync(Zoe, university.Homework)).Address;
        var again = Zoe with { Sub = "55" };
        university.Course.Members = university.Course.Members.Replace(Zoe, again);
        await university.PressOnTabAsync("Refresh");

        University.IsRefused(await university.LaunchAsync(again, university.Homework), "unmatched");
        await university.PressOnTabAsync("Match", ("subject", "55"), ("student", "004217"));

        Assert.Equal(sheet, (await university.LaunchAsync(again, university.Homework)).Address);
        Assert.Equal("004217 004300", await university.EnrolledAsync());
    }

    [Fact]
    public async Task Teachers_and_test_students_can_try_it_and_count_for_nothing()
    {
        await using var university = await University.StartAsync();
        var tester =
            Student("99", "Test Student", "") with { Roles = [.. Zoe.Roles, "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"] };
        var unseen = Teacher with { Sub = "8", Name = "Second Lecturer" };
        university.Course.Members = university.Course.Members.AddRange([Helper, unseen]);
        await university.AddHomeworkAsync();
        await university.LaunchAsync(Helper, university.Homework);

        foreach (var user in new[] { Teacher.AsLearner(), Helper.AsLearner(), unseen.AsLearner(), tester })
        {
            await university.HandInAsync(user);
            Assert.Contains("3 / 3", (await university.LaunchAsync(user, university.Homework)).Text);
        }

        await university.SettleAsync();
        Assert.Empty(university.Platform.Scores);
        Assert.Equal("004217 004300", await university.EnrolledAsync());
        var tried = await university.PressAsync(await university.LaunchAsync(Teacher, university.Homework), "Try");
        Assert.Equal((await university.LaunchAsync(Teacher.AsLearner(), university.Homework)).Address, tried.Address);
    }

    [Fact]
    public async Task Each_teacher_reaches_only_their_own_course_in_their_own_role_and_for_as_long_as_they_have_it()
    {
        await using var university = await University.StartAsync();
        var assistant =
            Helper with { Sub = "7", ListedAs = null, Roles = [.. Teacher.Roles, Vocabulary + "membership/Instructor#TeachingAssistant"] };
        var stranger = Teacher with { Sub = "8" };
        university.Course.Members = university.Course.Members.Add(Helper);
        await university.AddHomeworkAsync();
        async Task<Visitor> SignInAsync(SampleUser user, SampleContext context = null)
        {
            var page = await university.PressAsync(await university.LaunchAsync(user, university.Homework, context), "Connect");
            var browser = university.Campus.Visit();
            await browser.SendAsync("/lti/teach?handler=Open", new FormUrlEncodedContent([new("ticket", page.ValueOf("ticket"))]));
            return browser;
        }

        async Task<string> ReachOfAsync(Visitor browser) => string.Join(' ', await Task.WhenAll(
            new[] { university.ClassAddress, $"{university.ClassAddress}/corrections", "/admin/platforms" }
                .Select(async address => (int)(await browser.GetAsync(address)).Status)));

        var lecturer = await SignInAsync(Teacher);
        Assert.Equal("200 200 403", await ReachOfAsync(lecturer));
        Assert.Equal("200 403 403", await ReachOfAsync(await SignInAsync(Helper)));
        Assert.Equal("200 403 403", await ReachOfAsync(await SignInAsync(assistant)));
        Assert.Equal("404 404 403", await ReachOfAsync(await SignInAsync(stranger, university.Platform.AddCourse(stranger))));
        University.IsRefused(await university.PressAsync(await university.LaunchAsync(assistant, activity: null), "Set"), "role");

        university.Course.Members = university.Course.Members.Remove(Teacher);
        await university.PressOnTabAsync("Refresh");
        Assert.Equal("404 404 403", await ReachOfAsync(lecturer));
    }

    [Fact]
    public async Task The_same_small_ids_on_another_platform_are_other_people_in_another_course()
    {
        await using var university = await University.StartAsync();
        await university.AddHomeworkAsync();
        await using var other = await SamplePlatform.StartAsync(university.Campus);
        other.Tool = university.Tool;
        await university.Campus.Visit().GetAsync(other.RegistrationOf(await university.InviteAsync(other.Origin)));
        var twin = other.AddCourse(Teacher, Zoe);
        async Task<Reply> LaunchAsync(SampleUser user) =>
            await (await PendingLaunch.BeginAsync(other, university.Campus.Visit(), other.LoginOf(user, twin, university.Homework)))
                .SendAsync();

        Assert.Equal(university.Course.Id, twin.Id);
        University.IsRefused(await LaunchAsync(Zoe), "not-connected");
        Assert.Contains("assignment is gone", (await university.PressAsync(await LaunchAsync(Teacher), "Connect")).Text);
        University.IsRefused(await LaunchAsync(Zoe), "no-assignment");
    }
}
