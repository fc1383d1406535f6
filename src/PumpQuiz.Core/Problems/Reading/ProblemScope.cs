using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>What the readers of one problem share: the names defined so far, and where faults are reported.</summary>
internal sealed class ProblemScope(UnitSystem units, ProblemRules rules, Diagnostics diagnostics)
{
    private readonly int errorsBefore = diagnostics.ErrorCount;

    public SymbolTable Vocabulary { get; } = new() { Rules = rules };

    public UnitSystem Units { get; private set; } = units;

    public Diagnostics Diagnostics => diagnostics;

    /// <summary>In this problem; the diagnostics may hold those of others.</summary>
    public bool HasErrors => diagnostics.ErrorCount > errorsBefore;

    public List<Given> Givens { get; } = [];

    /// <summary>The givens that the sheet prints.</summary>
    public HashSet<Variable> Printed { get; } = [];

    /// <summary>Those with a formula, while the steps are read.</summary>
    public List<FormulaStep> StepsSoFar { get; } = [];

    /// <summary>Set once the steps are read.</summary>
    public StepGraph Method { get; set; } = new([], 0);

    public bool IsGiven(Variable variable) => Givens.Exists(given => given.Variable == variable || given.Variable.Column == variable);

    /// <summary>A new variable for a key that the author chose, or null after reporting why the name will not do.</summary>
    public Variable? Declare(SourceText name)
    {
        var fault = !SymbolTable.IsName(name.Value) ? "cannot be a name: use a letter, then letters, digits or _"
            : name.Value is "pi" or "row" or "and" or "or" ? "is reserved"
            : Vocabulary.Defined(name.Value) is not null ? "is already defined" : null;
        if (fault is not null)
        {
            diagnostics.Error(name.Place, $"'{name}' {fault}");
        }

        return fault is null ? Vocabulary[name.Value] : null;
    }

    public void Define(Variable variable, Dimension dimension, Unit? unit = null)
    {
        foreach (var each in variable.Cells.Add(variable))
        {
            each.Dimension = dimension;
            each.WorkingUnit = Units.WorkingUnitOf(dimension);
            each.Unit = unit ?? each.WorkingUnit;
        }
    }

    /// <summary>Defines a given, a column of givens or a bounded unknown by the unit that the author wrote for it.</summary>
    public void DefineIn(Variable variable, Unit unit, double typical)
    {
        Units = Units.Adopting(unit);
        Define(variable, unit.Dimension, AsPrinted(unit));
        variable.HasStatedUnit = true;
        variable.Typical = double.IsFinite(typical) ? typical : 1;
        variable.Datum = unit.Dimension == Dimension.OfTemperature ? Temperatures.OfGiven(variable.Name, unit, typical) : unit.Datum;
        variable.Thermometer = unit.Offset != 0 ? unit : null;
        variable.PossibleWeight = DimensionHints.MayBeWeight(variable.Name, unit) ? variable : null;
    }

    /// <summary>Version 0.1.0 printed and marked psig and psia as psi.</summary>
    public Unit AsPrinted(Unit unit) =>
        rules == ProblemRules.Released && unit.Dimension == Dimension.Pressure && unit.Datum != Datum.Unstated
            ? unit.From(Datum.Unstated)
            : unit;

    /// <summary>Reports what would give a wrong key. A class that was issued such keys keeps them, and gets a warning.</summary>
    public void Refuse(Diagnostic fault) =>
        diagnostics.Add(rules == ProblemRules.Released && fault.Severity == Severity.Error ? ReleasedKeys.Warning(fault) : fault);

    /// <summary>A checked formula over the names defined so far, or null after reporting its fault.</summary>
    /// <param name="wanted">The dimension that it must have, if any.</param>
    /// <param name="columns">Whether it may give a value for each row of a table; see <see cref="ColumnExpansion"/>.</param>
    public Expression? Formula(SourceText text, Dimension? wanted = null, bool columns = false) => Read(text, columns, formula =>
    {
        var found = DimensionCheck.Of(formula);
        if (wanted is { } dimension && !found.Fits(dimension) && !DimensionCheck.IsZero(formula))
        {
            throw new FormulaFault(null, $"this gives {found} where {dimension} is needed",
                DimensionHints.Mend(found, dimension, [formula]));
        }
    });

    public Expression? Condition(SourceText text) => Read(text, columns: false, DimensionCheck.CheckCondition);

    /// <summary>Stops at a name that has no number. False where a name's own definition had a fault, which is reported already.</summary>
    public bool CheckNames(IEnumerable<Expression> formulas, params List<Variable> unknowns)
    {
        var names = formulas.SelectMany(formula => formula.Pieces()).OfType<Name>().Where(name => !unknowns.Contains(name.Variable))
            .ToList();
        if (names.Find(name => !name.Variable.IsDefined || name.Variable.IsWord) is { } bad)
        {
            throw bad.Variable.IsWord ? new FormulaFault(bad.Spot, $"'{bad.Variable}' is a word, not a number",
                WordMend(bad.Variable))
                : new FormulaFault(bad.Spot, $"'{bad.Variable}' is not defined before this",
                    Spelling.Suggest(bad.Variable.Name, Vocabulary.DefinedNames));
        }

        return !names.Exists(name => name.Variable.IsFaulty);
    }

    private string WordMend(Variable word) =>
        Givens.Find(given => given.Variable == word) is ListGiven { Values: [{ Word: [var sign, ..] }, ..] }
            && UnitTable.Currencies.Contains($"{sign}")
            ? $"In a price the number comes first, as in 0.12 {sign}/kWh."
            : "Give each choice a number too, in a linked choice.";

    private Expression? Read(SourceText text, bool columns, Action<Expression> check) => FormulaFault.Report(text, diagnostics, () =>
    {
        var formula = FormulaParser.Parse(text, Vocabulary);
        if (!CheckNames([formula]))
        {
            return null;
        }

        if (ColumnExpansion.RowCount(formula) > 0 && !columns)
        {
            throw new FormulaFault(null, "this has a value for each row of a table, where one is needed",
                "Use min, max, sum, mean, interp or best, or a cell such as Q.1.");
        }

        check(formula);
        return formula;
    });
}
