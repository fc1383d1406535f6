using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>
/// Collects the other forms of steps: those that the author gives under 'also', and those that coupled steps have by nature.
/// </summary>
internal static class AlternativeReader
{
    public const int MostAlternatives = 40;

    public static ImmutableArray<FormulaStep> Read(List<(Step Step, SourceText Text)> written, StepGraph method, ProblemScope scope)
    {
        if (written.Count > MostAlternatives)
        {
            scope.Diagnostics.Error(written[MostAlternatives].Text.Place,
                $"the problem has more than the limit of {MostAlternatives} 'also' equations");
        }

        var stated = written.Take(MostAlternatives)
            .Select(also => FormulaFault.Report(also.Text, scope.Diagnostics, () => Read(also.Step, also.Text, method, scope)));

        // At an operating point, the head can be read from the system's curve or from the pump's.
        var balanced =
            from root in method.Steps.OfType<RootStep>()
            from step in root.Coupled
            let solved = Rearrangement.For(root.Balance, step.Target)
            select solved is null ? null : new FormulaStep(step.Target, root.Written, solved);
        return [.. stated.Concat(balanced).OfType<FormulaStep>().Where(step => !IsCircular(step, method))];
    }

    private static bool IsCircular(FormulaStep step, StepGraph method) => method.Sources(step.Inputs).Contains(step.Target);

    private static FormulaStep? Read(Step step, SourceText text, StepGraph method, ProblemScope scope)
    {
        var equation = FormulaParser.ParseEquation(text, scope.Vocabulary);
        if (!scope.CheckNames([equation.Left, equation.Right]))
        {
            return null;
        }

        DimensionCheck.Check(equation);
        var solved = ColumnExpansion.RowCount(equation.Left, equation.Right) == 0 ? Rearrangement.For(equation, step.Target) : null;
        var other = solved is null ? null : new FormulaStep(step.Target, new WrittenStep(equation, text, null, null), solved);
        return other is not null && !IsCircular(other, method) ? other : throw new FormulaFault(
            null, $"this is not another way to find {step.Target}",
                $"It must hold {step.Target} once, no whole column, and nothing that is found from it.");
    }
}
