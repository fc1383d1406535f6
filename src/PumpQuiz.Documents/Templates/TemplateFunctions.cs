using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;
using Scriban.Functions;
using Scriban.Runtime;

namespace PumpQuiz.Documents.Templates;

/// <summary>
/// The functions that every template has. Of Scriban's own, those that reach files, the clock, chance or eval are left out.
/// </summary>
internal static class TemplateFunctions
{
    private static readonly Lazy<ScriptObject> Strings = Only(
        () => new StringFunctions(),
        "append capitalize contains downcase ends_with prepend size slice split starts_with strip truncate upcase");

    private static readonly Lazy<ScriptObject> Arrays =
        Only(() => new ArrayFunctions(), "contains first join last limit map offset reverse size sort uniq");
    private static readonly Lazy<ScriptObject> Numbers = Only(() => new MathFunctions(), "abs ceil floor round");

    private static readonly Dictionary<string, object> Own = new()
    {
        ["tab"] = new Tab(),
        ["fill"] = new Fill(),
        ["page_break"] = new BlockFragment([new PageBreak()]),
        ["contents"] = new BlockFragment([new Contents()]),
        ["room"] = new TemplateFunction((run, height) =>
            new BlockFragment([new WorkingRoom(Math.Max(0, run.ToInt(run.CurrentSpan, height)))])),
        ["marks"] = new TemplateFunction((run, count) => Marks(run.ToObject<double>(run.CurrentSpan, count), run.Locale)),
        ["say"] = new TemplateFunction(Say, optional: 1),
        ["bold"] = new TemplateFunction((run, value) => new InlineFragment([.. run.InlinesOf(value).Select(Bold)])),
        ["quiet"] = Toned(Tone.Quiet),
        ["good"] = Toned(Tone.Good),
        ["partial"] = Toned(Tone.Partial),
        ["bad"] = Toned(Tone.Bad),
    };

    /// <summary>Null for a name that is not built in.</summary>
    public static object? Find(string name) => name switch
    {
        "string" => Strings.Value,
        "array" => Arrays.Value,
        "math" => Numbers.Value,
        "empty" => EmptyScriptObject.Default,
        _ => Own.GetValueOrDefault(name),
    };

    private static string Marks(double count, Locale locale) => locale.Language.Count("marks", count, locale.Mark).Replace(' ', '\u00A0');

    private static InlineFragment Say(TemplateRun run, ScriptArray arguments)
    {
        var key = run.Plain(arguments[0]);
        if (!Language.English.Entries.ContainsKey(key))
        {
            var mend = Spelling.Suggest(key, Language.English.Entries.Keys);
            throw TemplateRun.Fault(run.CurrentSpan, $"'{key}' is not an entry of the language", mend);
        }

        return new(Sentence.Of(run.Locale.Language, key, name => arguments is [_, ScriptObject values] && values.ContainsKey(name)
            ? run.InlinesOf(values[name])
            : throw TemplateRun.Fault(run.CurrentSpan, $"'{key}' needs a value for '{name}'", $"Write say \"{key}\" {{ {name}: … }}.")));
    }

    private static Inline Bold(Inline inline) => inline is Text text ? text with { Emphasis = text.Emphasis | Emphasis.Bold } : inline;

    private static TemplateFunction Toned(Tone tone) => new((run, value) => InlineFragment.Of(run.Plain(value), tone));

    // Read-only, since all templates on all threads share it.
    private static Lazy<ScriptObject> Only(Func<ScriptObject> all, string names) => new(() =>
    {
        var source = all();
        var kept = new ScriptObject();
        foreach (var name in names.Split(' '))
        {
            kept.SetValue(name, source[name], readOnly: true);
        }

        kept.IsReadOnly = true;
        return kept;
    });
}
