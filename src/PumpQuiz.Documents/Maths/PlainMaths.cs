using PumpQuiz.Core.Formulas;

namespace PumpQuiz.Documents.Maths;

/// <summary>
/// Plain text for a formula: one line of Unicode, such as "V₁ = √(2gH)". It is what a reader copies, and what prints where RaTeX
/// cannot load.
/// </summary>
public sealed class PlainMaths
{
    private PlainMaths()
    {
    }

    public static string From(string tex) => PlainTex.From(tex);
}
