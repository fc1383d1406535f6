using PumpQuiz.Core.Units;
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
        ["room"] = new TemplateFunction((run, height) => new BlockFragment([new WorkingRoom(Math.Max(0, run.ToInt(run.CurrentSpan, height)))])),
        ["marks"] = new TemplateFunction((run, count) => Marks(run.ToObject<double>(run.CurrentSpan, count), run.Mark)),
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

    private static string Marks(double count, DecimalMark mark) =>
        Digits.Text(Math.Round(count, 2), mark: mark) + (count == 1 ? "\u00A0mark" : "\u00A0marks");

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
