using System.Text;
using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Maths;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Templates;

/// <summary>What stood between dollar signs, with tokens for the values in it.</summary>
internal sealed partial class WrittenFormula(string written, bool display)
{
    private static readonly RenderWarning MayBeMoney = new(
        RenderWarningKind.Doubtful, "the words between these two dollar signs will print as maths", @"Write \$ for a dollar sign.");

    private readonly List<(string Before, int? Number)> pieces = Slots.Split(written);

    public Fragment With(Slots slots)
    {
        var tex = TexWith(slots);
        return display ? new BlockFragment([new DisplayFormula(tex)]) : InlineFragment.OfTex(tex);
    }

    public void Check(Slots slots, SourceText source, RenderChecker proofs)
    {
        var start = (display ? "$$" : "$") + pieces[0].Before;
        proofs.Formula(TexWith(slots), display, source, start);
        proofs.Report(Prices.ReadsAsProse(written) ? MayBeMoney : null, source, start);
    }

    [GeneratedRegex(@"\\text[a-z]*\{[^{}]*$", RegexOptions.RightToLeft)]
    private static partial Regex InsideText();

    private string TexWith(Slots slots)
    {
        if (pieces.Count == 1)
        {
            return written.Trim();
        }

        var tex = new StringBuilder();
        var hasText = written.Contains(@"\text", StringComparison.Ordinal);
        foreach (var (before, number) in pieces)
        {
            tex.Append(before);
            if (number is { } slot && slots[slot] is { } value && tex.Length <= TexLimits.LongestFormula)
            {
                var inText = hasText && InsideText().IsMatch(tex.ToString());
                tex.Append(inText ? '$' : '{').Append(value.Tex).Append(inText ? '$' : '}');
            }
        }

        return tex.ToString().Trim();
    }
}
