using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.Extensions.DependencyInjection;
using PumpQuiz.Core.Problems;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Classes;

namespace PumpQuiz.Web.HandIns;

/// <summary>Renders the parts of a homework. An empty box reads the same for a whole class, so each is rendered once.</summary>
internal static class PartHtml
{
    private static readonly ConditionalWeakTable<ServedClass, ConcurrentDictionary<(Part, string Label), HtmlString>> EmptyBoxes = [];

    public static async ValueTask<IHtmlContent> OfAsync(AnswerField field, ServedClass served, IHtmlHelper html)
    {
        if (!IsSameForAll(field))
        {
            return await html.PartialAsync("_Part", field);
        }

        var boxes = EmptyBoxes.GetOrCreateValue(served);
        if (boxes.TryGetValue((field.Part, field.Label), out var known))
        {
            return known;
        }

        await using var text = new StringWriter();
        (await html.PartialAsync("_Part", field))
            .WriteTo(text, html.ViewContext.HttpContext.RequestServices.GetRequiredService<HtmlEncoder>());
        return boxes[(field.Part, field.Label)] = new HtmlString(text.ToString());
    }

    // Options are shuffled for each student, and a prompt can print their givens.
    private static bool IsSameForAll(AnswerField field) =>
        field is { Typed: "", Mark: null, IsWaiting: false, Part.Options.IsEmpty: true }
        && field.Part.Prompt?.Value.Contains("{{", StringComparison.Ordinal) != true;
}
