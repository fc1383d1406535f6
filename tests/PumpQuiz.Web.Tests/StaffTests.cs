namespace PumpQuiz.Web.Tests;

public sealed class StaffTests
{
    private const string SignInPage = "/admin/sign-in";

    [Fact]
    public async Task An_invitation_works_once_and_for_a_week_and_its_account_signs_in_by_email()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        var (first, second) = (await course.InviteAsync("Tam", "assistant"), await course.InviteAsync("Uma", "lecturer"));
        var stale = campus.Visit();
        var form = await stale.GetAsync(first);

        await campus.JoinAsync(first, "Tam");

        Assert.Equal(HttpStatusCode.NotFound, (await stale.PostAsync(form, "", Campus.AccountFields("Other"))).Status);
        Assert.Contains("another account has this address", (await stale.PostAsync(second, "", Campus.AccountFields("tam"))).Text);
        Assert.Equal(HttpStatusCode.OK, (await stale.GetAsync(second)).Status);
        Assert.Contains("Pumps", (await (await campus.SignInAsync("TAM@example.edu")).GetAsync("/admin")).Text);
        campus.Now += TimeSpan.FromDays(7);
        Assert.Equal(HttpStatusCode.NotFound, (await stale.GetAsync(second)).Status);
    }

    [Fact]
    public async Task Only_the_owners_password_signs_in_without_an_address()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        var tam = await course.AdmitAsync("Tam", "lecturer");
        await tam.PostAsync(
            "/admin/password", "", ("present", Campus.Password), ("password", "tam's own password"), ("again", "tam's own password"));
        async Task<HttpStatusCode> Try(string email, string password) =>
            (await campus.Visit().PostAsync(SignInPage, "", ("email", email), ("password", password))).Status;

        Assert.Equal(
            [HttpStatusCode.OK, HttpStatusCode.Forbidden, HttpStatusCode.Forbidden, HttpStatusCode.Forbidden, HttpStatusCode.OK],
            [
                await Try("", Campus.Password), await Try("", "tam's own password"), await Try("tam@example.edu", Campus.Password),
                await Try("nobody@example.edu", Campus.Password), await Try("tam@example.edu", "tam's own password"),
            ]);
    }

    [Fact]
    public async Task Someone_who_is_removed_loses_the_course_at_once_and_so_do_their_invitations()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        var tam = await course.AdmitAsync("Tam", "lecturer");
        var wayBack = await (course with { Lecturer = tam }).InviteAsync("Tam again", "lecturer");
        var staff = await course.Lecturer.GetAsync($"{course.Address}/staff");

        await course.Lecturer.PostAsync(staff, "Remove", ("user", staff.ValueOf("user")));
        Assert.Equal(HttpStatusCode.NotFound, (await tam.GetAsync(course.Address)).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await tam.GetAsync(wayBack)).Status);

        await tam.PostAsync(await course.InviteAsync("Tam", "assistant", "B"), "");
        Assert.Equal("b2001 b2002", (await tam.GetAsync($"{course.Address}/students")).TextOf("#roster th small"));

        await course.Lecturer.PostAsync("/admin/staff", "Remove", ("user", staff.ValueOf("user")));
        Assert.Equal(SignInPage, (await tam.GetAsync("/admin")).Address.AbsolutePath);
    }

    [Fact]
    public async Task The_owner_gives_a_link_for_a_forgotten_password_which_signs_other_browsers_out()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        var tam = await course.AdmitAsync("Tam", "assistant");
        var accounts = await course.Lecturer.GetAsync("/admin/staff");
        var link = (await course.Lecturer.PostAsync(accounts, "Reset", ("user", accounts.ValueOf("user")))).TextOf("#invitation");

        var reset = await campus.Visit().PostAsync(link, "", ("password", "tam's next password"), ("again", "tam's next password"));

        Assert.Equal("/admin", reset.Address.AbsolutePath);
        Assert.Equal(SignInPage, (await tam.GetAsync("/admin")).Address.AbsolutePath);
    }

    [Fact]
    public async Task Every_change_of_a_mark_key_or_deadline_records_who_and_when()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        var homework = await course.SetAsync("Homework 1");
        var (tam, uma) = (await course.AdmitAsync("Tam", "assistant", "A"), await course.AdmitAsync("Uma", "lecturer"));
        var yaml = await File.ReadAllTextAsync(Path.Combine(Campus.Bank, "sample-tank.yaml"));
        campus.Now = Campus.Noon.AddMinutes(-15);

        await tam.PostAsync($"{homework}/student?id=a1001", "Override", ("label", "1b"), ("marks", "1.5"), ("reason", "On paper"));
        await tam.PostAsync($"{homework}/student?id=a1001", "Extend", ("due", "2027-02-13T08:00"));
        await uma.PostAsync(
            $"{homework}/corrections", "Rekey&apply=true", ("problem", "sample-tank"), ("yaml", yaml.Replace("V / t", "2 * V / t")));
        await uma.PostAsync($"{homework}/corrections", "Void", ("part", "1a sample-tank"), ("reason", "Misprinted"));
        await uma.PostAsync($"{homework}/settings", "Rules", ("due", "2027-02-12T18:00"), ("time-zone", "Europe/Berlin"));
        await uma.UploadAsync($"{homework}/marks", "Upload", ("answers", "id,Timestamp,1a\nb2001,2027-02-12 11:00,1\n"));
        await uma.PostAsync($"{course.Address}/student?id=b2001", "Save", ("section-name", "B"), ("extra-days", "1"));

        var history = await course.Lecturer.GetAsync($"{course.Address}/history");
        const string When = "Fri 12 Feb 2027, 11:45";
        Assert.Equal(
            [
                $"Gave 1 extra day and 0 extra attempts on every assignment. Bo Specimen Uma {When}",
                $"Uploaded the answers of 1 student. Homework 1 Uma {When}",
                "Changed the deadline from Friday 12 February 2027, 12:00 (Europe/Berlin) to Friday 12 February 2027, 18:00 (Europe/Berlin). "
                    + $"Homework 1 Uma {When}",
                $"Voided V of sample-tank: Misprinted Homework 1 Uma {When}",
                $"Corrected the key of sample-tank. Homework 1 Uma {When}",
                $"Extended the deadline to Saturday 13 February 2027, 08:00 (Europe/Berlin). Homework 1 Ada Sample Tam {When}",
                $"Set 1b to 1.5 marks: On paper Homework 1 Ada Sample Tam {When}",
            ],
            Enumerable.Range(1, 7).Select(row => history.TextOf($"#history tbody tr:nth-child({row})")));
    }
}
