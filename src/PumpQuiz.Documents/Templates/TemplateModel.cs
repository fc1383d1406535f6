using System.Diagnostics.CodeAnalysis;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;

namespace PumpQuiz.Documents.Templates;

/// <summary>Named values for a template: strings, numbers, booleans, null, lists, <see cref="Fragment"/> pieces and other facts.</summary>
/// <param name="shown">What the whole prints as, if it can be printed.</param>
/// <param name="capacity">How many names to make room for.</param>
internal sealed class TemplateModel(Fragment? shown = null, int capacity = 0) : ScriptObject(capacity, autoImportStaticsFromThisType: false)
{
    public Fragment? Shown => shown;

    public static ScriptArray ListOf(IEnumerable<object?> items) => [.. items];

    /// <summary>Adds a value that is made only if the template asks for it.</summary>
    public void Later(string name, Func<object?> make) => this[name] = make;

    public override bool TryGetValue(TemplateContext? context, SourceSpan span, string member, [MaybeNullWhen(false)] out object? value)
    {
        var found = base.TryGetValue(context, span, member, out value);
        if (value is Func<object?> make)
        {
            this[member] = value = make();
        }

        return found;
    }

    public override string ToString(string? format, IFormatProvider? formatProvider) =>
        shown?.ToString() ?? base.ToString(format, formatProvider);
}
