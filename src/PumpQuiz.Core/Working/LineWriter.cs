using System.Text.RegularExpressions;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Working;

/// <summary>Writes the lines of one solution, remembering which values already stand in which units.</summary>
internal sealed partial class LineWriter(Solution solution, DecimalMark mark, Language language)
{
    private readonly TexWriter symbols = new(solution.Problem.Units, mark, numbers: false, language);
    private readonly TexWriter numbers = new(solution.Problem.Units, mark, numbers: true, language);
    private readonly HashSet<(Variable Variable, string Unit)> written = [];

    public DisplayPrecision Shown { get; } = new(solution);

    public DecimalMark Mark => mark;

    public static WorkedLine Line(LineKind kind, params IEnumerable<string?> sides) => new(kind, [.. sides.OfType<string>().Distinct()]);

    public string InSymbols(Expression formula) => symbols.Write(solution.Problem.Selectors.Resolved(formula, solution.Si));

    public string InNumbers(Expression formula) => numbers.Write(formula);

    public WorkedLine Law(Equation equation) => new(LineKind.Law, [InSymbols(equation.Left), InSymbols(equation.Right)]);

    /// <summary>A sentence of the catalogue. Its words are never read as Markdown.</summary>
    /// <param name="values">Markdown for each name; see <see cref="Maths"/>.</param>
    public WorkedLine Remark(string key, params (string Name, string Markdown)[] values) => new(LineKind.Remark, [Phrase(key, values)]);

    public string Phrase(string key, params (string Name, string Markdown)[] values) => string.Concat(language.Pieces(key).Select(piece =>
        piece.IsName ? Array.Find(values, value => value.Name == piece.Text).Markdown : MarkdownSign().Replace(piece.Text, @"\$0")));

    public static string Maths(string tex) => $"${tex}$";

    public string And(IEnumerable<string> phrases) => language.And(phrases);

    /// <summary>"Q in m³/s".</summary>
    public string InUnit(string symbol, Unit unit) => Phrase("working.in-unit", ("symbol", Maths(symbol)), ("unit", Maths(unit.Tex)));

    /// <summary>The result in the unit that it was worked in, and then as it is asked or reported, where that looks different.</summary>
    public string[] Result(Variable variable, Unit worked)
    {
        var reported = Shown.Reported(variable);
        written.UnionWith([(variable, worked.Symbol), (variable, reported.Unit.Symbol)]);
        var isAsked = solution.Problem.Parts.Any(part => part.Variable == variable);
        if (worked.HasSizeOf(reported.Unit))
        {
            var value = Shown.In(variable, reported.Unit);
            return [(isAsked && value.Figures is null ? reported : value).ToTex(mark)];
        }

        var restated = isAsked && !Shown.Kept.IsUsedUnconverted(variable) ? reported : Shown.In(variable, reported.Unit);
        return [Shown.In(variable, worked).ToTex(mark), restated.ToTex(mark)];
    }

    /// <summary>The values that the line takes in another unit than they were last written in.</summary>
    public IEnumerable<WorkedLine> Conversions(Substitution line)
    {
        foreach (var (variable, unit) in line.Used)
        {
            var cells = variable.Column?.Cells ?? [variable];
            var known = solution.Variant.ValueOf(variable)?.Quantity?.Unit ?? variable.Unit;
            if (!known.HasSizeOf(unit) && written.Add((variable, unit.Symbol)))
            {
                written.UnionWith(cells.Select(cell => (cell, unit.Symbol)));
                string Run(Unit each) => string.Join(mark == DecimalMark.Comma ? @";\ " : @",\ ", cells.Select(cell => Shown.In(cell, each))
                    .Select((value, row) => (row == cells.Length - 1 ? value : value with { Unit = Unit.One }).ToTex(mark)));
                yield return Line(LineKind.Conversion, (variable.Column ?? variable).Symbol, Run(known), Run(unit));
            }
        }
    }

    /// <summary>The values that the line reads from tables.</summary>
    public IEnumerable<WorkedLine> LookUps(Substitution line) => line.LookUps
        .Select(each => Line(LineKind.Conversion, InSymbols(each.Written), InNumbers(each.WithValues), each.Value.ToTex(mark)))
        .DistinctBy(each => each.Sides[0]);

    [GeneratedRegex(@"[\\`*_\[\]<>$&#|~]")]
    private static partial Regex MarkdownSign();
}
