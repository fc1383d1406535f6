using PumpQuiz.Core.Input;
using PumpQuiz.Documents.Model;
using Scriban.Parsing;
using Scriban.Syntax;

namespace PumpQuiz.Documents.Templates;

/// <summary>
/// Markdown with $TeX$, through Scriban: a document's template, or a piece of a problem's text. Parsed once, safe on any thread.
/// </summary>
internal sealed class Template
{
    private const int LongestSource = 200_000;

    // Scriban cannot read \frac{{{ Q }}}{2}. The brace that belongs to TeX is masked, by a character of the same length.
    private const char MaskedBrace = '\uE002';

    private readonly SourceText source;
    private readonly Scriban.Template? script;
    private IReadOnlyList<Block>? unchanging;

    // Most of a problem's texts only print names, so their Markdown is the same for every student.
    private readonly string[]? onlyNames;
    private string? markdown;

    /// <exception cref="BadInputException">The Scriban is bad.</exception>
    public Template(SourceText source)
    {
        this.source = source;
        if (source.Value.Length > LongestSource)
        {
            throw new BadInputException(
                source.Place, FormattableString.Invariant($"the text is longer than the limit of {LongestSource:N0} characters"));
        }

        if (source.Value.Contains("{{", StringComparison.Ordinal))
        {
            script = Scriban.Template.Parse(Mask(source.Value), parserOptions: new ParserOptions { ExpressionDepthLimit = 100 });
            if (script.HasErrors)
            {
                // One fault sets off several messages at its place, of which the first says most.
                throw new BadInputException([.. script.Messages.DistinctBy(message => message.Span.Start.Line).Take(5).Select(message =>
                    Fault(message.Span, message.Message,
                        "Check what stands between {{ and }}. In TeX, put a space between two opening braces."))]);
            }

            var statements =
                script.Page!.Body!.Statements.Where(statement => statement is not (ScriptRawStatement or ScriptEscapeStatement));
            var names = statements
                .Select(statement => ((statement as ScriptExpressionStatement)?.Expression as ScriptVariableGlobal)?.Name).ToList();
            onlyNames = names.Contains(null) ? null : [.. names.OfType<string>()];
        }
    }

    /// <param name="proofs">Where given, is told of bad TeX and missing glyphs, each at its place in the source.</param>
    /// <exception cref="BadInputException">The template fails or passes a limit.</exception>
    public IReadOnlyList<Block> Render(TemplateModel facts, Locale locale, TemplateLimits limits, RenderChecker? proofs = null)
    {
        if (script is null)
        {
            return proofs is null
                ? unchanging ??= Markdown.Read(source.Value, new(), source, null)
                : Markdown.Read(source.Value, new(), source, proofs);
        }

        var printed = SlotsOfNames(facts);
        if (printed is not null && markdown is { } known)
        {
            return Markdown.Read(known, printed, source, proofs);
        }

        var run = new TemplateRun(facts, locale, limits);
        try
        {
            var text = script.Render(run).Replace(MaskedBrace, '{');
            markdown = printed is null ? markdown : text;
            return Markdown.Read(text, run.Slots, source, proofs);
        }
        catch (ScriptRuntimeException failure)
        {
            // A problem's text is rendered while a document's template runs, and its faults keep their own place.
            throw failure.GetBaseException() as BadInputException
                ?? new([Fault(failure.Span, failure.OriginalMessage, failure.Data[nameof(Diagnostic.Mend)] as string)]);
        }
    }

    private static string Mask(string text) => string.Create(text.Length, text, (masked, plain) =>
    {
        for (var i = 0; i < plain.Length; i++)
        {
            masked[i] = plain.AsSpan(i).StartsWith("{{{") ? MaskedBrace : plain[i];
        }
    });

    // Null unless the template only prints names, and each is a quantity.
    private Slots? SlotsOfNames(TemplateModel facts)
    {
        var slots = onlyNames is null ? null : new Slots();
        foreach (var name in onlyNames ?? [])
        {
            if (!facts.TryGetValue(null, default, name, out var value) || value is not TemplateModel { Shown: { } shown })
            {
                return null;
            }

            slots!.TokenFor(shown);
        }

        return slots;
    }

    private Diagnostic Fault(SourceSpan span, string message, string? mend) =>
        Diagnostic.Error(
            source.At(Math.Max(span.Start.Offset, 0)), (char.ToLowerInvariant(message[0]) + message[1..]).TrimEnd('.', ' '), mend);
}
