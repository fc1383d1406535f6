using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using System.Text.Json;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Html;
using Microsoft.Extensions.DependencyInjection;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Units;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Web.Classes;

namespace PumpQuiz.Web.Answers;

/// <summary>The language and decimal mark of one page: an assignment's, or else the server's. The lecturer's pages are English.</summary>
internal sealed record PageWords(Language Language, DecimalMark Mark)
{
    private const string ScriptPrefix = "web.script.";

    private static readonly ConditionalWeakTable<Language, string> Scripts = [];

    public static PageWords English { get; } = new(Language.English, DecimalMark.Point);

    /// <summary>What the scripts may say, as a JSON object.</summary>
    public string ForScripts => Scripts.GetValue(Language, language => JsonSerializer.Serialize(Language.English.Entries.Keys
        .Where(key => key.StartsWith(ScriptPrefix, StringComparison.Ordinal))
        .ToDictionary(key => key[ScriptPrefix.Length..], key => language[key])));

    public string this[string key] => Language[key];

    public static PageWords Of(Assignment assignment) => new(assignment.Language, assignment.DecimalMark);

    public static PageWords Of(HttpContext context)
    {
        if (context.Features.Get<PageWords>() is { } chosen)
        {
            return chosen;
        }

        PathString path = context.Features.Get<IStatusCodeReExecuteFeature>()?.OriginalPath ?? context.Request.Path;
        var options = context.RequestServices.GetRequiredService<ServerOptions>();
        return path.StartsWithSegments("/admin") ? English : new PageWords(options.Language, options.DecimalMark);
    }

    /// <summary>Sets the words for the rest of this request, its error page included.</summary>
    public static void Use(HttpContext context, Language language, DecimalMark mark) => context.Features.Set(new PageWords(language, mark));

    public string Say(string key, params ReadOnlySpan<(string, string)> values) => Language.Say(key, values);

    public string Count(string key, double count, params ReadOnlySpan<(string, string)> values) => Language.Count(key, count, Mark, values);

    /// <summary>An entry that has one name, with its value in bold.</summary>
    public HtmlString Bold(string key, string value) => new(string.Concat(Language.Pieces(key).Select(piece =>
        piece.IsName ? $"<b>{HtmlEncoder.Default.Encode(value)}</b>" : HtmlEncoder.Default.Encode(piece.Text))));

    public string Number(double number) => PageText.Number(number).Replace('.', Mark == DecimalMark.Comma ? ',' : '.');

    public string Score(double marks, double outOf) => $"{Number(marks)} / {Number(outOf)}";

    /// <summary>With its day and zone, as the class's sheets print a deadline.</summary>
    public string Time(DateTimeOffset moment, ServedClass served) => Deadlines.Spell(moment, served.Times.Zone, Language);

    public string Title(Verdict verdict) => Language[$"verdict.{PageText.Style(verdict)}"];
}
