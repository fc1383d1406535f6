using System.Text.RegularExpressions;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Problems.Reading;

namespace PumpQuiz.Core.Variants;

/// <summary>
/// The givens that only pick a case, as k does in if(k == 2, …), where the sheet says in words or by a picture which case it is.
/// Their numbers mean nothing to a student, so they are never printed.
/// </summary>
internal sealed partial class Selectors
{
    private readonly HashSet<Variable> flags;

    public Selectors(Problem problem)
    {
        var pieces = problem.Method.Steps.SelectMany(step => step.Written.Equation.Pieces())
            .Concat(problem.Parts.SelectMany(part => part.Options).SelectMany(option => option.When?.Pieces() ?? [])).ToList();
        var inTags = Tag().Matches(problem.Text.Value).SelectMany(tag => Placeholders.Words(tag.Value)).ToHashSet();
        bool IsShown(Given given) => problem.Printed.Contains(given.Variable) || inTags.Contains(given.Variable.Name)
            || (given.Variable.IsWord && problem.Figures.Any(figure => figure.Uses.Contains(given.Variable)));
        var unprinted = problem.Givens.OfType<ListGiven>()
            .Where(given => given.Values.All(value => value.Quantity is { Unit.Symbol: "" } number && double.IsInteger(number.Number)))
            .Where(given => !problem.Printed.Contains(given.Variable))
            .Where(given => problem.Givens.Any(member => member.Lot == given.Lot && IsShown(member)))
            .ToLookup(given => IsOnlyCompared(given.Variable, pieces));
        bool IsSwitch(ListGiven given) => problem.Rules != ProblemRules.Released && given.Count > 1
            && given.Values.All(value => value.Quantity!.Value.Number is >= -1 and <= 2);
        Switches = unprinted[false].Where(IsSwitch).Select(given => given.Variable).ToHashSet();
        flags = [.. unprinted[true].Select(given => given.Variable), .. Switches];
    }

    /// <summary>Those that pick a case by arithmetic: a sign, a 0 or 1, or the 1 or 2 strokes of a pump.</summary>
    public IReadOnlySet<Variable> Switches { get; }

    public bool Has(Variable variable) => flags.Contains(variable);

    /// <summary>The formula with each if() that the flags decide replaced by the branch that applies.</summary>
    public Expression Resolved(Expression formula, double[] values) => flags.Count == 0 ? formula : formula.Rewrite(piece =>
        piece is Call { Function: Function.If, Arguments: var arguments } && arguments[0].Variables().Any(Has)
            ? Resolved(arguments[arguments[0].Evaluate(values) != 0 ? 1 : 2], values)
            : null);

    private static bool IsOnlyCompared(Variable variable, List<Expression> pieces)
    {
        bool IsIt(Expression piece) => piece is Name name && name.Variable == variable;
        var comparisons = pieces.Count(piece => piece is Binary { IsComparison: true } comparison
            && comparison.Children.Any(IsIt) && comparison.Children.Any(side => side is Literal or Negation { Inner: Literal }));
        return comparisons > 0 && comparisons == pieces.Count(IsIt);
    }

    [GeneratedRegex(@"\{\{.*?\}\}", RegexOptions.Singleline)]
    private static partial Regex Tag();
}
