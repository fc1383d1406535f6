using PumpQuiz.Courses.Correcting;
using PumpQuiz.Web.Tests.Browser;

namespace PumpQuiz.Web.Tests.Students;

/// <summary>What students may see of a homework and when, and what they are told of corrections, in Chromium.</summary>
public sealed class FairPlayTests(Chromium chromium) : IClassFixture<Chromium>
{
    [ChromiumTheory]
    [InlineData(1280)]
    public async Task An_override_of_one_attempt_does_not_cap_a_later_correct_one(int width)
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + "hand-in: { attempts: 2, show-marks: at-once }");
        await campus.HandInAsync(1, discharge: 7.3);
        var lecturer = await campus.LecturerAsync();
        await lecturer.PostAsync(
            $"{campus.ClassAddress}/student?id=s1", "Override", ("label", "1b"), ("marks", "0.5"), ("reason", "Half a method"));
        await using var window = await chromium.OpenAsync(campus, width);
        var tank = await window.OpenTankAsync(campus.LinkOf(1));
        await window.SeesAsync(".figure", "1.5 / 3");

        campus.Now = campus.Now.AddMinutes(1);
        await window.AnswerAsync(tank);
        await window.HandInAsync();
        await window.PressAsync(".receipt a");
        await window.SeesAsync(".figure", "3 / 3");
        Assert.DoesNotContain("Half a method", await window.Page.InnerTextAsync("main"));
    }

    [ChromiumTheory]
    [InlineData(1280)]
    public async Task Practice_hides_open_homeworks_method_and_concept_questions_until_hand_in_closes(int width)
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon, "sample-tank, sample-kinds");
        campus.Change(issued => Corrections.Extend(issued, "s2", Campus.Noon.AddDays(1)));
        await using var window = await chromium.OpenAsync(campus, width);
        await window.SignInAsync(campus);
        await window.Page.GotoAsync("/admin/practice");
        await window.SeesAsync("#hiding", "until Saturday 13 February 2027, 12:00");

        campus.Now = Campus.Noon.AddHours(1);
        var tank = await window.OpenTankAsync("/practice/sample-tank");
        await window.SeesAsync("#set-as-homework", "hidden until hand-in closes");
        await window.PressAsync("button:text-is('Hint')");
        await window.SeesAsync(".hints", "1 of 1");
        await window.LacksAsync("button:has-text('orked solution')");
        await window.TypeAsync("#answer-a", Tank.Typed(tank.Volume) + "\n");
        await window.SeesAsync("#note-a", "Correct");
        await window.AuditAsync("practice-hidden");
        await window.Page.GotoAsync("/");
        await window.LacksAsync("[data-problem=sample-kinds]");

        campus.Now = Campus.Noon.AddDays(1).AddSeconds(1);
        await window.Page.ReloadAsync();
        await window.PressAsync("[data-problem=sample-kinds]");
        await window.SeesAsync(".problem", "Which part turns?");
        await window.Page.GotoAsync("/practice/sample-tank");
        await window.PressAsync("button:text-is('Worked solution')");
        await window.SeesAsync(".solution", "Discharge");
    }

    [ChromiumTheory]
    [InlineData(1280)]
    public async Task Solutions_wait_for_a_classmates_extension_on_the_same_concept_question(int width)
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon, "sample-tank, sample-kinds");
        campus.Change(issued => Corrections.Extend(issued, "s2", Campus.Noon.AddDays(1)));
        await using var window = await chromium.OpenAsync(campus, width);

        campus.Now = Campus.Noon.AddHours(1);
        await window.Page.GotoAsync(campus.LinkOf(1));
        await window.SeesAsync("#standing", "Solutions: After Saturday 13 February 2027, 12:00");
        await window.LacksAsync("summary");
        Assert.Equal(HttpStatusCode.NotFound, (await campus.Visit().GetAsync($"{campus.LinkOf(1)}/solution.pdf")).Status);

        campus.Now = Campus.Noon.AddDays(1).AddSeconds(1);
        await window.Page.ReloadAsync();
        await window.SeesAsync("form", "It is keyed to the shaft.");
    }

    [ChromiumTheory]
    [InlineData(360)]
    public async Task A_rekey_is_told_to_those_whose_marks_it_changed_and_to_nobody_else(int width)
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon);
        await campus.HandInAsync(1, volume: 2, discharge: 2);
        await campus.HandInAsync(2, volume: 7.3, discharge: 19);
        var lecturer = await campus.LecturerAsync();
        campus.Now = Campus.Noon.AddHours(1);
        var doubled = campus.Record.Problems[0].Source.Yaml.Replace("Volume: V = A * h", "Volume: V = 2 * A * h");
        await lecturer.PostAsync($"{campus.ClassAddress}/corrections", "Rekey&apply=true", ("problem", "sample-tank"), ("yaml", doubled));
        await using var window = await chromium.OpenAsync(campus, width);

        await window.Page.GotoAsync(campus.LinkOf(1));
        await window.SeesAsync("#rekeyed", "Your mark for 1a has changed from 0 to 1.");
        await window.AuditAsync("rekeyed");
        await window.Page.GotoAsync(campus.LinkOf(2));
        await window.SeesAsync(".figure", "0 / 3");
        await window.LacksAsync("#rekeyed");
    }
}
