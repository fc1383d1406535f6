using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Working;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents.Handouts;

/// <summary>The steps of a worked solution, each as blocks that stay on one page.</summary>
internal static class SolutionBlocks
{
    /// <param name="labelOf">The label to put beside a step that answers a part.</param>
    public static IEnumerable<Block> Steps(AuthorTextRenderer wording, Func<Part, string?> labelOf) =>
        WorkedSolution.Of(wording.Solution, wording.Mark, wording.Language).Steps
            .Select(step => new Group(GroupKind.Keep, Step(step, wording, labelOf)));

    private static List<Block> Step(WorkedStep step, AuthorTextRenderer wording, Func<Part, string?> labelOf)
    {
        List<Inline> heading = [.. InlineReader.InItalics(InlineReader.RunTogether(wording.Solved(step.Label)))];
        var note = wording.Solved(step.Note);
        if (note is [Paragraph first, ..])
        {
            heading.AddRange([new Text(heading.Count > 0 ? ". " : ""), .. first.Content]);
            note = [.. note.Skip(1)];
        }

        Inline[]? label = step.Answers is { } part && labelOf(part) is { } name ? [new Text(name, Emphasis.Bold)] : null;
        List<Block> blocks = heading.Count > 0 || label is not null ? [new Paragraph(heading, Aside: label), .. note] : [.. note];
        var result = step.Answers is null ? null : step.Lines.LastOrDefault(line => line.Kind == LineKind.Calculation);
        foreach (var (i, line) in step.Lines.Index())
        {
            if (line.Kind == LineKind.Remark)
            {
                blocks.Add(new Group(GroupKind.Indent, Markdown.Read(line.Sides[0], new(), wording.Solution.Problem.Text, null)));
                continue;
            }

            var tex =
                string.Join(" = ", ReferenceEquals(line, result) ? [.. line.Sides[..^1], $@"\boxed{{{line.Sides[^1]}}}"] : line.Sides);
            wording.Proofs?.Formula(tex, display: true, step.Label ?? wording.Solution.Problem.Text, written: "");
            if (line.Kind == LineKind.Conversion && i > 0 && blocks[^1] is DisplayFormula earlier
                && step.Lines[i - 1].Kind == LineKind.Conversion)
            {
                blocks[^1] = new DisplayFormula($@"{earlier.Tex} \qquad {tex}");
            }
            else
            {
                blocks.Add(new DisplayFormula(tex));
            }
        }

        return blocks;
    }
}
