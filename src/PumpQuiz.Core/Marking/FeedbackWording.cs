using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;
using PumpQuiz.Core.Working;

namespace PumpQuiz.Core.Marking;

/// <summary>Names the things in a problem as one student knows them: in their language, by their sheet's labels, and typeset.</summary>
/// <param name="Labels">What the sheet calls each part, if there is a sheet.</param>
internal sealed record FeedbackWording(Variant Variant, MarkingRules Rules, IReadOnlyList<string>? Labels)
{
    private static readonly BoundedCache<string,
        FeedbackText> Typeset = new(4096, tex => new([new FeedbackPiece(PlainTex.From(tex), tex)]));

    public FeedbackText Say(string entry, params ReadOnlySpan<(string Name, FeedbackText Value)> values) =>
        FeedbackText.Say(Rules.Language, entry, values);

    // A terminal lists the parts by name.
    public FeedbackText Of(Part part) =>
        Labels is null ? new([new FeedbackPiece(part.Name, part.Symbol)]) : FeedbackText.Of(Labels[part.Index]);

    public static FeedbackText Of(Variable variable) => Typeset[(variable.Column ?? variable).Symbol];

    public FeedbackText Of(Expression formula) => Typeset[Tex(formula)];

    public FeedbackText Of(Equation equation) => Typeset[$"{Tex(equation.Left)} = {Tex(equation.Right)}"];

    public FeedbackText Of(Quantity quantity) => FeedbackText.Of(quantity.ToText(Rules.DecimalMark));

    public FeedbackText Of(SourceText markdown) => new([new FeedbackPiece(Variant.Fill(markdown, Rules.DecimalMark), Authored: markdown)]);

    /// <summary>"A, B and C".</summary>
    public FeedbackText And(IReadOnlyList<FeedbackText> items) => items.Count == 1 ? items[0]
        : Say("list.and", ("others", FeedbackText.Join(", ", items.SkipLast(1))), ("last", items[^1]));

    // To a student, the rows of a table are one formula.
    private string Tex(Expression formula) => new TexWriter(Variant.Problem.Units, Rules.DecimalMark, numbers: false, Rules.Language)
        .Write(formula.Rewrite(piece => piece is Name { Variable.Column: { } column } ? new Name(column) : null));
}
