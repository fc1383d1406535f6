using System.Text.RegularExpressions;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Simulation.Students;

/// <summary>Every single slip that simulated students make in one problem. Nothing here comes from the marker's own list.</summary>
internal sealed partial class Blunders(Approach right)
{
    private readonly Problem problem = right.Problem;

    private IEnumerable<Variable> Givens =>
        Used.Where(variable => problem.Method.StepOf(variable.Cells.FirstOrDefault() ?? variable) is null);

    private IEnumerable<Variable> Used => right.Lines.SelectMany(NamesIn).Distinct();

    private IEnumerable<Part> Numbers => problem.Parts.Where(part => part.Kind == PartKind.Number);

    public List<Blunder> All() =>
        [.. Named(), .. Units(), .. Prefixes(), .. Radii(), .. Ends(), .. Habits(), .. EarlyRounding(), .. EquationBlunders.Of(right)];

    private static Variable Whole(Variable variable) => variable.Column ?? variable;

    private static IEnumerable<Variable> NamesIn(Line line) =>
        line.Pieces.Select(piece => piece.Variable).OfType<Variable>().Where(variable => variable != line.Target).Select(Whole).Distinct();

    private static double AsPrinted(Variable variable) => variable.WorkingUnit.Scale / variable.Unit.Scale;

    private static bool NeedsConverting(Variable variable) => Math.Abs(AsPrinted(variable) - 1) > 1e-9;

    private static bool HasPrefix(Variable variable) =>
        NeedsConverting(variable) && variable.Unit.Symbol != "%" && Math.Log10(AsPrinted(variable)) is var decades
            && Math.Abs(decades - Math.Round(decades)) < 1e-9;

    [GeneratedRegex("^[DdRr](?![zhH]$)_?[a-z0-9]{0,2}$|^[DdRr]_")]
    private static partial Regex RoundSize();

    private IEnumerable<Blunder> Named() => problem.Mistakes.Select((mistake, i) =>
    {
        // Of the steps that a mistake reworks, those that are not the problem's own are what it changes.
        var changed = mistake.Route.Where(step => !problem.Method.Steps.Any(own => ReferenceEquals(own, step)))
            .ToLookup(step => problem.Method.StepOf(step.Target) is null);
        var everyLine = right with { Lines = [.. problem.Method.Steps.Select(Line.Of)] };
        var lines = changed[false]
            .Select(step => step is FormulaStep ? Line.Of(step) with { Scale = step.Target.WorkingUnit.Scale } : Line.Of(step));
        return new Blunder(CauseKind.NamedMistake, [], $"mistake {i + 1}",
            everyLine.With(lines) with { Misread = [.. changed[true].Select(Line.Of)] })
        { Say = mistake.Say.Value };
    });

    private IEnumerable<Blunder> Units() =>
    [
        .. Used.Where(NeedsConverting).Where(variable => Givens.Contains(variable) || Numbers.Any(part => part.Variable == variable))
            .Select(variable => Scaling(CauseKind.UnitNotConverted, [variable], AsPrinted(variable), right.Lines)),
        .. Givens.Where(NeedsConverting).GroupBy(given => given.Unit.Symbol).Where(alike => alike.Count() > 1)
            .Select(alike => Scaling(CauseKind.UnitNotConverted, [.. alike], AsPrinted(alike.First()), right.Lines)),
        .. Numbers.Where(part => NeedsConverting(part.Variable!))
            .Select(part => Mistyping(CauseKind.UnitNotConverted, part, 1 / AsPrinted(part.Variable!))),
    ];

    // mm taken for cm and the reverse, and an answer's k or m gained or lost.
    private IEnumerable<Blunder> Prefixes() =>
    [
        .. from given in Givens.Where(HasPrefix) from factor in new[] { 10, 0.1 }
            select Scaling(CauseKind.WrongPrefix, [given], factor, right.Lines),
        .. from part in Numbers where HasPrefix(part.Variable!) from factor in new[] { 1000, 0.001, 10 }
           where Math.Abs((factor * AsPrinted(part.Variable!)) - 1) > 1e-9
           select Mistyping(CauseKind.WrongPrefix, part, factor),
    ];

    private IEnumerable<Blunder> Radii() =>
        from size in Used
        where size.WorkingUnit.Symbol is "m" or "ft" && RoundSize().IsMatch(size.Name)
        from lines in Places(size)
        from factor in new[] { 2, 0.5 }
        select Scaling(CauseKind.DiameterForRadius, [size], factor, lines);

    private IEnumerable<Blunder> Ends()
    {
        foreach (var one in Used.Where(variable => variable.Cells.IsEmpty))
        {
            var name = one.Name switch
            {
                "theta" => "phi",
                "phi" => "theta",
                [.. var stem, '1'] => stem + "2",
                [.. var stem, '2'] => stem + "1",
                _ => null
            };
            if (Used.FirstOrDefault(variable => variable.Name == name && variable.Dimension == one.Dimension
                && variable.Cells.IsEmpty) is not { } other)
            {
                continue;
            }

            // A student can only misuse a value that they have already.
            var known = right.Lines.ToList().FindIndex(line => line.Target == other);
            foreach (var rows in right.Lines.Skip(known + 1).Where(line => NamesIn(line).Contains(one)).GroupBy(line => Whole(line.Target)))
            {
                yield return Changing(CauseKind.InletForOutlet, $"{other} for {one}", rows, term => term.Variable == one
                    ? Term.Of(other) : term);
            }

            if (one.Slot < other.Slot && Givens.Contains(one) && Givens.Contains(other))
            {
                yield return Changing(CauseKind.InletForOutlet, $"{one} and {other} swapped",
                    right.Lines.Where(line => NamesIn(line).Any(used => used == one || used == other)),
                    term => term.Variable == one ? Term.Of(other) : term.Variable == other ? Term.Of(one) : term);
            }
        }
    }

    private IEnumerable<Blunder> Habits()
    {
        var angled = right.Lines.Where(line => line.Pieces.Any(piece => EquationBlunders.Radians(piece).Any())).ToList();
        return Numbers.Select(part => Mistyping(CauseKind.Sign, part, -1)).Concat(angled.Count < 2 ? []
            : [Changing(CauseKind.RadiansForDegrees, "throughout", angled, term => EquationBlunders.Radians(term).FirstOrDefault(term))]);
    }

    private IEnumerable<Blunder> EarlyRounding()
    {
        var early = right.Lines.Where(line => !line.IsWhole && Used.Contains(Whole(line.Target))).ToList();
        var singly = early.GroupBy(line => Whole(line.Target)).Select(rows => rows.ToList()).ToList();
        return (singly.Count > 1 ? singly.Append(early) : singly).Select(lines => new Blunder(
            CauseKind.EarlyRounding, [.. lines.Select(line => line.Title)], "two figures",
                right.With(lines.Select(line => line with { Figures = 2 }))));
    }

    /// <summary>Each step that uses the variable, and all of them together where it is a given.</summary>
    private IEnumerable<IEnumerable<Line>> Places(Variable variable)
    {
        var steps = right.Lines.Where(line => NamesIn(line).Contains(variable))
            .GroupBy(line => Whole(line.Target)).ToList<IEnumerable<Line>>();
        return steps.Count > 1 && Givens.Contains(variable) ? steps.Append(right.Lines) : steps;
    }

    private Blunder Mistyping(CauseKind kind, Part part, double factor) =>
        new(kind, [], FormattableString.Invariant($"{part.Name} typed × {factor:G4}"), right with { Mistyped = (part, factor) });

    private Blunder Scaling(CauseKind kind, List<Variable> variables, double factor, IEnumerable<Line> lines) => Changing(
        kind, FormattableString.Invariant($"{string.Join(", ", variables)} × {factor:G4}"),
            lines.Where(line => NamesIn(line).Any(variables.Contains)),
        term => term.Variable is { } variable && variables.Contains(Whole(variable)) ? term.Times(factor) : term);

    private Blunder Changing(CauseKind kind, string what, IEnumerable<Line> lines, Func<Term, Term> change) =>
        new(kind, [.. lines.Select(line => line.Title)], what, right.With(lines.Select(line => line.Map(change))));
}
