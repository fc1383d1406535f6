using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;

namespace PumpQuiz.Cli.Tests;

public class LanguageTests
{
    [Fact]
    public void Spanish_has_every_entry_with_the_same_names_in_it()
    {
        var found = new Diagnostics();

        LanguageFile.Read("es.yaml", LanguageFile.BuiltInText("es"), found);

        Assert.Empty(found);
    }

    [Fact]
    public void A_lecturer_adds_a_language_by_copying_one_file()
    {
        using var course = new Course("problems: [tank]\nlanguage: fr.yaml\ndue: 2027-11-08 20:00 +01:00");
        Outcome.Of("copy", "en.yaml", course.PathTo("copied")).Succeeds();
        var path = course.Write("fr.yaml", File.ReadAllText(course.PathTo("copied/en.yaml"))
            .Replace("code: en", "code: fr").Replace("Monday", "lundi").Replace("  correct: Correct\n", ""));

        Outcome.Of("check", path).Warns("students will read English where entries are missing: verdict.correct");
        course.Generate().Warns("verdict.correct");
        File.Delete(path);
        course.GradeKey();

        Assert.Contains("lundi 8 November", course.TextOf("class/sheets/s1.pdf"));
        Assert.Contains("Correct", course.TextOf("class/feedback/s1.pdf"));
    }

    [Theory]
    [InlineData("verdict: { corect: Juste }", "Did you mean 'verdict.correct'?")]
    [InlineData("marks: { other: '{n} points' }", "must have the same names in braces")]
    [InlineData("date: { weekdays: 'lundi, mardi' }", "must list 7 names")]
    public void Check_names_the_faults_of_a_language_file(string entry, string fault)
    {
        using var course = new Course();

        Outcome.Of("check", course.Write("fr.yaml", $"language: {{ code: fr }}\n{entry}\n")).Fails(fault).Fails("fr.yaml:2");
    }
}
