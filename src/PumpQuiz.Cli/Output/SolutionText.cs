using System.Text;
using System.Text.RegularExpressions;
using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Core.Working;
using PumpQuiz.Documents;
using PumpQuiz.Documents.Maths;

namespace PumpQuiz.Cli.Output;

/// <summary>A problem and its worked solution, as plain text for a terminal.</summary>
internal sealed partial class SolutionText(Terminal terminal, Solution solution)
{
    private const int Width = 96;

    private Problem Problem => solution.Problem;

    /// <summary>Whether the text has more between {{ and }} than a name. That is printed here as it is written.</summary>
    public static bool HasTemplateCode(string text) => Placeholder().Replace(text, "").Contains("{{", StringComparison.Ordinal);

    public void Print()
    {
        terminal.Say($"{Problem.Title} ({Problem.Id})\n");
        Paragraphs(Plain(Problem.Text), "");
        foreach (var table in solution.Variant.Tables)
        {
            terminal.Say($"\n{Plain(table.Caption)}".TrimEnd());
            terminal.Say(table.Columns.Select(column => (string[])
            [
                Plain(column.Heading) + (column.Unit.Symbol == "" ? "" : $" ({column.Unit})"),
                .. column.Cells.Select(cell => cell.ToText()),
            ]));
        }

        foreach (var picture in Problem.Figures.Where(figure => figure.Pictures.Any())
            .Select(figure => figure.For(solution, FigurePage.Sheet)))
        {
            if (picture is Picture { Labels: [_, ..] labels, Description: var description })
            {
                var listed = string.Join("; ", labels.Select(label => PlainMaths.From(label.Caption.Tex)));
                Paragraphs($"Picture: {description} Labels: {listed}.", "");
            }
        }

        Listing("Take", solution.Variant.Unstated);
        var withheld = Problem.Givens.Where(given => Problem.Withheld.Contains(given.Variable))
            .Select(given => solution.ValueOf(given.Variable));
        Listing("To be looked up or chosen:", withheld);
        foreach (var (index, step) in WorkedSolution.Of(solution).Steps.Index())
        {
            Print(index + 1, step);
        }

        terminal.Say("\nAnswers");
        terminal.Say(Problem.Parts.SelectMany(Answer));
    }

    private static string Plain(string markdown) => Markup().Replace(PlainMarkdown.WithPlainMaths(markdown), "${words}").Trim();

    private void Listing(string opening, IEnumerable<Value> values)
    {
        if (values.Select(value => $"{PlainMaths.From(value.Symbol)} = {value.ToText()}").ToList() is [_, ..] equations)
        {
            Paragraphs($"{opening} {string.Join(", ", equations)}.", "");
        }
    }

    private void Print(int number, WorkedStep step)
    {
        terminal.Say($"\n{number}. {Plain(step.Label)}".TrimEnd());
        Paragraphs(Plain(step.Note), "   ");
        foreach (var line in step.Lines)
        {
            if (line.Kind == LineKind.Remark)
            {
                Paragraphs(Plain(line.Sides[0]), "   ");
                continue;
            }

            var sides = line.Sides.Select(PlainMaths.From).ToList();
            var equals = sides.Count < 3 || sides.Sum(side => side.Length + 3) <= Width
                ? " = "
                : $"\n   {new string(' ', sides[0].Length)} = ";
            terminal.Say($"   {sides[0]}{(sides.Count > 1 ? " = " : "")}{string.Join(equals, sides.Skip(1))}");
        }
    }

    private IEnumerable<string[]> Answer(Part part)
    {
        var tolerance = solution.Variant.Precision.ToleranceOf(part) is { } within ? $" (± {within})" : "";
        yield return [part.Name, $"{solution.KeyText(part)} {part.Noun}".TrimEnd() + tolerance, Plain(part.Prompt).ReplaceLineEndings(" ")];
        foreach (var (index, item) in part.Items.Index())
        {
            yield return ["", "", $"{index + 1}  {Plain(item)}"];
        }

        foreach (var (letter, option) in solution.Variant.OptionsOf(part))
        {
            yield return ["", "", $"{letter}  {Plain(option.Text)}"];
        }
    }

    // A price's own dollar sign must not open a formula.
    private string Plain(SourceText? text) => text is null ? "" : Plain(Placeholder().Replace(text.Value, found =>
    {
        var solved = solution.Values.FirstOrDefault(value => value.Name == found.Groups[1].Value);
        return (solved?.ToText() ?? solution.Variant.Fill(text.Saying(found.Value))).Replace("$", @"\$", StringComparison.Ordinal);
    }));

    private void Paragraphs(string text, string indent)
    {
        foreach (var paragraph in Break().Split(text).Where(paragraph => paragraph != ""))
        {
            var line = new StringBuilder(indent);
            foreach (var word in paragraph.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries))
            {
                if (line.Length > indent.Length && line.Length + word.Length > Width)
                {
                    terminal.Say(line.ToString().TrimEnd());
                    line.Length = indent.Length;
                }

                line.Append(word).Append(' ');
            }

            terminal.Say(line.ToString().TrimEnd());
        }
    }

    [GeneratedRegex(@"\\(?<words>[$*_])|\*\*?(?<words>[^\s*][^*$]*)\*\*?")]
    private static partial Regex Markup();

    [GeneratedRegex(@"\{\{\s*(\w+)\s*\}\}")]
    private static partial Regex Placeholder();

    // A blank line, or the start of a list item or of a table's row.
    [GeneratedRegex(@"\n(?:\s*\n|(?=[-|] |[0-9]+\. ))")]
    private static partial Regex Break();
}
