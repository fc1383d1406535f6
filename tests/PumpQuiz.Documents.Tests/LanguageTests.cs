using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Documents.Html;

namespace PumpQuiz.Documents.Tests;

public class LanguageTests
{
    private static readonly Language Spanish = LanguageFile.BuiltIn("es");
    private static readonly Press InSpanish = new(new() { Language = Spanish });
    private static readonly Handout Jet =
        Course.Handout(Course.Jet) with { Due = "17:00", HandIn = new("https://example.org/s/1", "12345") };

    // Copies of the templates of 0.1.0, as a lecturer may have kept them. They are never brought up to date.
    private static readonly Press Released = new(new()
    {
        Templates = Directory.GetFiles(Repository.PathTo("tests", "PumpQuiz.Documents.Tests", "Released")).ToDictionary(
            Path.GetFileName, path => new SourceText(File.ReadAllText(path), path, File.ReadAllText(path), 0)),
    });

    private static HashSet<string> WordsOf(string text) =>
        [.. Regex.Matches(text, @"\p{L}{2,}").Select(word => word.Value.ToLowerInvariant())];

    private static string AllThatIsRead(Printout printout)
    {
        var structure = new Structure(printout);
        var spoken = structure.Elements.Select(element => structure.Text(element, "Alt"));
        return string.Join(' ', [.. printout.Pages().Select(page => page.Text), .. spoken, structure.Pdf.Information.Title]);
    }

    [Fact]
    public void Spanish_documents_show_and_speak_no_English_but_the_authors()
    {
        var handout = Jet with { Exercises = Course.Handout(Course.Jet, Course.Kinds, Course.Ticks).Exercises };
        Printout[] printouts =
        [
            InSpanish.Sheet(handout), InSpanish.Solution(handout),
            InSpanish.Feedback(Jet, Course.Marked(Spanish, "14.01", "?")), InSpanish.Feedback(Jet, Course.Marked(Spanish, "5", "")),
        ];
        var english = WordsOf(string.Join(' ', Language.English.Entries.Values.Select(entry => Regex.Replace(entry, "{.*?}", ""))));
        english.ExceptWith(WordsOf(string.Join(' ', Spanish.Entries.Values.Select(entry => Regex.Replace(entry, "{.*?}", "")))));
        english.ExceptWith(WordsOf($"{Course.Jet} {Course.Kinds} {Course.Ticks} {Jet}"));
        Assert.Contains("significant", english);
        Assert.All(printouts, printout => Assert.Empty(WordsOf(AllThatIsRead(printout)).Intersect(english)));
    }

    [Fact]
    public void A_Spanish_sheet_says_all_that_an_English_one_does() => InSpanish.Sheet(Jet).AssertSays(
        "Fecha límite: 17:00 · 4 puntos", "entra en https://example.org y escribe 12345", "más de un 1 %", "al menos 3 cifras",
        "Toma g = 9.81 m/s² y ρ = 1000 kg/m³.", "Calcula the power of the jet. Tolerancia: ±5 %. [3]", "Página 1 de 1");

    [Fact]
    public void The_web_gets_a_problem_in_the_same_words()
    {
        var solution = Course.Solve(Course.Kinds);
        var html = new ProblemHtml(solution) { Language = Spanish };
        Assert.EndsWith("Elige una opción.", html.Prompt(solution.Problem.Parts[2]));
        Assert.Matches("Respuesta:.*>correcta<.*>incorrecta<", html.Answer(solution.Problem.Parts[2]));
    }

    [Theory]
    [InlineData("{{ say 'sheet.dew' }}", "'sheet.dew' is not an entry of the language. Did you mean 'sheet.due'?")]
    [InlineData("{{ say 'sheet.due' }}", "'sheet.due' needs a value for 'due'")]
    public void A_template_that_asks_for_words_wrongly_is_told_how(string template, string message) =>
        Assert.Contains(message, Assert.Throws<BadInputException>(() => Sample.Blocks(template)).Message);

    [Fact]
    public void Released_templates_print_what_they_did()
    {
        Released.Sheet(Jet).AssertSays(
            "Due 17:00 · 4 marks", "scan the square, or go to https://example.org and enter 12345", "write a decimal point, as in 12.5",
            "Find the power of the jet. Tolerance: ±5 %. [3] P = kW");
        Released.Solution(Jet).AssertSays("Worked solution", "Working", "137.3 kW");
        Released.Feedback(Jet, Course.Marked(Language.English, "14.01", "137300 W"))
            .AssertSays("3 of 4 marks", "You typed “14.01”, which was read as 14.01 m/s", "with a two", "The answer is 19.81 m/s", "3 / 3");
        Released.Catalogue("Bank", [new("Jets", [Jet.Exercises[0].Solution])]).AssertSays("1 problem", "137.3 kW");
    }

    [Fact]
    public void A_released_template_makes_a_form_too()
    {
        var structure = new Structure(Released.Sheet(Jet));
        Assert.Equal(["1a", "1b"], structure.List(structure.Catalog, "AcroForm", "Fields").Select(field => structure.Text(field, "T")));
    }

    [Fact]
    public void A_scanned_answer_shows_its_crop_and_one_that_waits_is_neither_wrong_nor_blank()
    {
        var result = Course.Marked(Language.English, "19.8", "");
        result = result with { Parts = [[result.Parts[0][0] with { Crop = PdfTests.Png }, result.Parts[0][1] with { IsWaiting = true }]] };
        var feedback = new Press().Feedback(Jet, result);
        feedback.AssertSays("1 of 4 marks so far", "Your writing was read as “19.8”, which is 19.8 m/s.", "Waiting for review – / 3");
        Assert.Single(feedback.Pages()[0].GetImages());
        Assert.All([feedback, Released.Feedback(Jet, result)], each => Assert.DoesNotMatch("Notanswered|Notcorrect|137|0/3", each.Text()));
    }
}
