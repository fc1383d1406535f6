using System.Text.Json;
using System.Text.RegularExpressions;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Units;
using PumpQuiz.Web.Tests.Browser;

namespace PumpQuiz.Web.Tests.Students;

/// <summary>The problem is written in Spanish, so any English word on these pages is the program's.</summary>
public sealed partial class SpanishTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Problem = """
        title: Vaciado de un depósito
        level: 1
        given:
          A: 101 to 997 m2 step 1
          h: 2.1 to 9.7 m step 0.1
        text: Un depósito de {{ A }} tiene {{ h }} de agua.
        steps:
          - Volumen: V = A * h
          - Peso: W = rho * g * V
        ask:
          V: { unit: m3, prompt: el volumen }
          W: { unit: kN, prompt: el peso }
          orden: { prompt: Ordena los pasos., order: [Cebar, Arrancar, Abrir] }
        hints:
          - Empieza por el volumen.
        """;

    /// <summary>The words of the English catalogue that are not Spanish too.</summary>
    private static readonly HashSet<string> English = [.. WordsOf(Language.English).Except(WordsOf(LanguageFile.BuiltIn("es")))];

    [ChromiumTheory]
    [InlineData(360)]
    public async Task A_Spanish_assignment_shows_no_English_from_the_home_page_to_a_second_look(int width)
    {
        await using var campus = await StartAsync(options => options);
        var course = await SampleCourse.StartAsync(campus, name: "Bombas", roster: "id,name\n1001,Ana Ejemplo\n");
        await course.SetAsync("Tarea 1", fields: [("problems", "deposito"), ("language", "es"), ("decimal", "comma"), ("attempts", "2")]);
        await using var window = await chromium.OpenAsync(campus, width);
        var page = window.Page;
        async Task SeesSpanishAsync(string selector, string text)
        {
            await window.SeesAsync(selector, text);
            AssertSpanish(new Reply(null, null, System.Text.Encoding.UTF8.GetBytes(await page.ContentAsync())));
        }

        await page.GotoAsync(await course.LinkOfAsync(course.Address, "1001"));
        await SeesSpanishAsync("#to-do", "viernes, 12 de febrero de 2027, 12:00");
        await window.PressAsync("#to-do a");
        await window.TypeAsync("#answer-1a", "mucho");
        await window.PressAsync(".bar .primary");
        await SeesSpanishAsync("#fault", "no se puede leer");
        await window.TypeAsync("#answer-1a", "50,97 litros");
        await SeesSpanishAsync("#note-1a", "0,05097 m³");
        await page.Context.SetOfflineAsync(true);
        await window.TypeAsync("#answer-1b", "3 m");
        await window.PressAsync(".bar .primary");
        await SeesSpanishAsync("#fault", "Sin entregar");
        await page.Context.SetOfflineAsync(false);
        await window.PressAsync(".bar .primary");
        await SeesSpanishAsync("#fault", "en blanco");
        await window.AuditAsync("spanish");
        await window.PressAsync("#fault button");
        await SeesSpanishAsync(".receipt", "entregadas");

        campus.Now = Campus.Noon.AddHours(1);
        await window.PressAsync(".receipt a");
        await SeesSpanishAsync("#note-1c", "Sin responder");
        await window.AuditAsync("spanish-marked");
        await window.PressAsync("#second-looks a");
        await SeesSpanishAsync("form", "¿Por qué merece más?");
        await window.PressAsync(".crumbs a");
        await SeesSpanishAsync("#practise-next", "Perdiste 3 puntos en 1a, 1b y 1c");
    }

    [Fact]
    public async Task The_servers_language_and_decimal_mark_serve_practice_codes_and_errors_but_not_the_lecturer()
    {
        await using var campus =
            await StartAsync(options => options with { Language = LanguageFile.BuiltIn("es"), DecimalMark = DecimalMark.Comma });
        var student = campus.Visit();
        var page = await student.GetAsync("/practice/deposito");
        var wrong = await student.PostAsync(page, "Check", ("answer-a", "1,5"), ("answer-c", "A"));

        Assert.Contains("Incorrecto Se lee como 1,5 m³", wrong.TextOf("#note-a"));
        Assert.Matches(@"tiene \d(,\d)?\sm", page.Text);
        Assert.All(
            [
                page, wrong, await student.PostAsync(page, "Hint"), await student.PostAsync(page, "Solution"),
                await student.GetAsync("/?topic=Your course"), await student.PostAsync("/s", "", ("code", "x")),
                await student.GetAsync("/s/nada"), await student.GetAsync("/nada"),
            ],
            AssertSpanish);
        Assert.Equal("en", (await student.GetAsync("/admin")).Page.DocumentElement.GetAttribute("lang"));
    }

    [Fact]
    public void Every_entry_that_the_pages_and_scripts_name_is_in_both_languages_and_none_is_unused()
    {
        var sources = Directory.EnumerateFiles(Repository.PathTo("src", "PumpQuiz.Web"), "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is ".cs" or ".cshtml" or ".js" && !path.Contains($"obj{Path.DirectorySeparatorChar}"));
        var named = sources.SelectMany(path => Key().Matches(File.ReadAllText(path))).Select(found => found.Groups[1].Value).ToHashSet();
        var entries = Language.English.Entries.Keys.Where(key => key.StartsWith("web.", StringComparison.Ordinal)).ToList();
        var stems = entries.Select(key => Regex.Replace(key, @"(\.one|\.other|-advice)$", "")).ToHashSet();

        Assert.Empty(entries.Except(LanguageFile.BuiltIn("es").Entries.Keys));
        Assert.Empty(named.Except(stems));
        Assert.DoesNotContain(stems.Except(named), key => !Regex.IsMatch(key, @"^web\.(script|file)\."));
    }

    private static async Task<Campus> StartAsync(Func<ServerOptions, ServerOptions> adjust)
    {
        var campus = new Campus();
        campus.Scratch.Write("bank/deposito.yaml", Problem);
        await campus.StartAsync(options => adjust(options) with { Bank = campus.Scratch.PathTo("bank") });
        return campus;
    }

    private static void AssertSpanish(Reply reply)
    {
        string[] attributes = ["aria-label", "placeholder", "title", "alt"];
        var spoken = reply.Page.All.SelectMany(element => attributes.Select(element.GetAttribute));
        var ofScripts = JsonSerializer.Deserialize<Dictionary<string, string>>(reply.Page.Body.GetAttribute("data-say")).Values;
        var text = string.Join(
            ' ', [reply.Page.Title, Regex.Replace(reply.Page.Body.InnerHtml, "<[^>]*>|&\\w+;", " "), .. spoken, .. ofScripts]);

        Assert.Equal("es", reply.Page.DocumentElement.GetAttribute("lang"));
        Assert.Empty(WordsIn(text).Intersect(English));
    }

    private static IEnumerable<string> WordsOf(Language language) => language.Entries.Values.SelectMany(WordsIn);

    private static IEnumerable<string> WordsIn(string text) =>
        Regex.Matches(Regex.Replace(text, @"\{.*?\}", " "), @"\b\p{L}{2,}\b").Select(word => word.Value.ToLowerInvariant());

    [GeneratedRegex("\"(web\\.[a-z]+\\.[a-z-]+)\"")]
    private static partial Regex Key();
}
