using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Formulas;

/// <summary>A formula with a name and parameters, written once and put into the steps that call it.</summary>
internal sealed record Law(string Name, ImmutableArray<string> Parameters, SourceText Heading, SourceText Body)
{
    /// <summary>For a lookup table, which is read when it is first called. Null inside where it has faults, which are reported.</summary>
    public Lazy<LookupTable?>? Table { get; init; }
}

/// <summary>The variables and laws that one problem's formulas can use.</summary>
internal sealed class SymbolTable
{
    private readonly Dictionary<string, Variable> byName = [];

    public SymbolTable()
    {
        Pi = this["pi"];
        Pi.Dimension = Dimension.None;
        Pi.Typical = Math.PI;
    }

    public ProblemRules Rules { get; init; } = ProblemRules.Current;

    /// <summary>Formulas that <see cref="ProblemRules.Released"/> read as their author did not mean them.</summary>
    public List<Diagnostic> Misread { get; } = [];

    /// <summary>A variable, not a number, because a student may take it as 3.14.</summary>
    public Variable Pi { get; }

    public List<Variable> Variables { get; } = [];

    public Dictionary<string, Law> Laws { get; } = [];

    public HashSet<Law> UsedLaws { get; } = [];

    public IEnumerable<string> DefinedNames => Variables.Where(variable => variable.IsDefined).Select(variable => variable.Name);

    /// <summary>The variable of that name, made on first mention.</summary>
    public Variable this[string name]
    {
        get
        {
            if (!byName.TryGetValue(name, out var variable))
            {
                Variables.Add(byName[name] = variable = new Variable(name, Variables.Count));
            }

            return variable;
        }
    }

    public static bool IsName(string text) =>
        text.Length is > 0 and <= 40 && char.IsLetter(text[0]) && text.All(c => char.IsLetterOrDigit(c) || c == '_');

    public Variable? Defined(string name) => byName.GetValueOrDefault(name) is { IsDefined: true } variable ? variable : null;

    public void MakeColumn(Variable column, int rows)
    {
        column.Cells = [.. Enumerable.Range(1, rows).Select(row => this[FormattableString.Invariant($"{column.Name}.{row}")])];
        foreach (var cell in column.Cells)
        {
            cell.Column = column;
        }
    }
}
