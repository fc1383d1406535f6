using System.Runtime.CompilerServices;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents.Handouts;

/// <summary>Renders an author's texts with one student's values.</summary>
/// <param name="proofs">Where given, it hears of every fault, and a text that fails is left out instead of stopping the work.</param>
internal sealed class AuthorTextRenderer(Solution solution, DecimalMark mark, RenderChecker? proofs = null)
{
    private static readonly ConditionalWeakTable<SourceText, Template> Parsed = [];

    public Solution Solution => solution;

    public DecimalMark Mark => mark;

    public Language Language { get; init; } = Language.English;

    /// <summary>Whether the blocks go to a web page, where figures may shrink to a phone's width.</summary>
    public bool ForScreen { get; init; }

    public RenderChecker? Proofs => proofs;

    private TemplateModel Givens => field ??= FactsOf(solution.Variant.Givens.Concat(solution.Variant.Constants));

    private TemplateModel Everything =>
        field ??= FactsOf(solution.Variant.Givens.Concat(solution.Variant.Constants).Concat(solution.Values));

    /// <summary>Renders a text that stays the same object for as long as it is in use, and so is parsed once.</summary>
    public static IReadOnlyList<Block> Render(SourceText text, TemplateModel facts, Locale locale, RenderChecker? proofs = null) =>
        Parsed.GetValue(text, source => new(source)).Render(facts, locale, TemplateLimits.Passage, proofs);

    /// <summary>Text that a student sees before answering. It can reach the givens, and no result.</summary>
    public IReadOnlyList<Block> Posed(SourceText? text) => text is null ? [] : Render(text, Givens);

    /// <summary>Text of the solution, which can also print what the steps work out.</summary>
    public IReadOnlyList<Block> Solved(SourceText? text) => text is null ? [] : Render(text, Everything);

    public InlineFragment PhraseOf(Value value) =>
        value.Quantity is { } quantity ? InlineFragment.Of(quantity, mark) : InlineFragment.Of(value.Word ?? "");

    private IReadOnlyList<Block> Render(SourceText text, TemplateModel facts)
    {
        try
        {
            return Render(text, facts, new(Language, mark), proofs);
        }
        catch (BadInputException fault) when (proofs is not null)
        {
            proofs.Diagnostics.AddRange(fault.Diagnostics);
            return [];
        }
    }

    private TemplateModel FactsOf(IEnumerable<Value> values)
    {
        var facts = new TemplateModel();
        foreach (var value in values)
        {
            facts.Later(value.Name, () => value.Quantity is not { } quantity ? value.Word : new TemplateModel(PhraseOf(value))
            {
                ["number"] = quantity.Figures is { } figures ? Digits.Round(quantity.Number, figures) : quantity.Number,
                ["unit"] = quantity.Unit.Symbol,
                ["si"] = quantity.Si,
                ["symbol"] = InlineFragment.OfTex(value.Symbol),
            });
        }

        return facts;
    }
}
