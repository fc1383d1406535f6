using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Reads named mistakes. Their equations are not checked for dimensions: many mistakes are exactly that.</summary>
internal static class MistakeReader
{
    public const int MostMistakes = 40;
    internal static readonly string[] Keys = ["with", "for", "say"];

    public static ImmutableArray<Mistake> Read(IReadOnlyList<Node> nodes, ProblemScope scope)
    {
        if (nodes.Count > MostMistakes)
        {
            scope.Diagnostics.Error(nodes[MostMistakes].Place, $"the problem has more than the limit of {MostMistakes} mistakes");
        }

        return [.. nodes.Take(MostMistakes).Select(node => Read(new Fields(node, "a mistake", scope.Diagnostics, Keys), scope))
            .OfType<Mistake>()];
    }

    private static Mistake? Read(Fields fields, ProblemScope scope)
    {
        var say = fields.RequiredText("say");
        var wanted = fields.Text("for");
        if (fields.Required("with") is { } with && with.AsList().Count == 0)
        {
            scope.Diagnostics.Error(with.Place, "'with' is empty", "Write the equation that the student uses.");
        }

        var steps = fields.Texts("with")
            .SelectMany(text => FormulaFault.Report(text, scope.Diagnostics, () => Replacements(text, wanted, scope)) ?? []).ToList();
        return say is null || steps.Count == 0 ? null
            : new Mistake(say, steps[0],
                scope.Method.With(steps.GroupBy(step => step.Target).ToDictionary(same => same.Key, same => same.Last())));
    }

    private static List<Step>? Replacements(SourceText text, SourceText? wanted, ProblemScope scope)
    {
        var equation = FormulaParser.ParseEquation(text, scope.Vocabulary);
        if (!scope.CheckNames([equation.Left, equation.Right]))
        {
            return null;
        }

        var rows = ColumnExpansion.RowCount(equation.Left, equation.Right);
        return rows == 0 ? [Replacement(equation, text, wanted, scope)]
            : [.. Enumerable.Range(0, rows)
                .Select(row => Replacement(equation.Map(side => ColumnExpansion.InRow(side, row)), text, wanted, scope))];
    }

    private static Step Replacement(Equation equation, SourceText text, SourceText? wanted, ProblemScope scope)
    {
        var subject = SubjectOf(equation);
        var mentioned = equation.Variables().ToHashSet();
        var reached = scope.Method.Steps.Where(step => mentioned.Contains(step.Target)
            || (step is RootStep root && root.Coupled.Any(inner => mentioned.Contains(inner.Target))));
        var candidates = wanted is not null ? [.. reached.Where(step => (step.Target.Column ?? step.Target).Name == wanted.Value)]
            : subject is null ? [.. reached.TakeLast(1)]
            : reached.Where(step => step.Target == subject || SubjectOf(step.Written.Equation) == subject).ToList();
        bool NeedsSearch(RootStep root) =>
            subject != root.Target
                || equation.Right.Variables().Any(variable => variable == subject || root.Coupled.Any(inner => inner.Target == variable));
        return candidates switch
        {
            [] when wanted is null && subject is not null && scope.IsGiven(subject) =>
                new FormulaStep(subject, new WrittenStep(equation, text, null, null), equation),
            [RootStep root] when NeedsSearch(root) => root with { Balance = equation },
            [var step] => new FormulaStep(step.Target, step.Written,
                (subject == step.Target ? equation : Rearrangement.For(equation, step.Target))
                ?? throw new FormulaFault(null, $"this cannot be rearranged for {step.Target}", $"Write it as {step.Target} = …")),
            _ => throw new FormulaFault(null, "it is not clear which step this replaces",
                $"Name the step's unknown, as in 'for: {(candidates.FirstOrDefault() ?? reached.LastOrDefault())?.Target.Name ?? "V1"}'."),
        };
    }

    private static Variable? SubjectOf(Equation equation) =>
        ((equation.Left as InUnit)?.Inner ?? equation.Left) is Name name ? name.Variable : null;
}
