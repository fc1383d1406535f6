using PumpQuiz.Documents.Maths;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents;

/// <summary>An author's Markdown, for wherever nothing is typeset.</summary>
public static class PlainMarkdown
{
    /// <summary>The text with each of its formulas as plain text. The dollar signs of prices stay.</summary>
    public static string WithPlainMaths(string markdown) => MathExtractor.Replace(markdown, (tex, _) => PlainMaths.From(tex));
}
