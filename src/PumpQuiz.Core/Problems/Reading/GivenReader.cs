using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Reads the forms of a given: fixed, range, list, computed and linked choice.</summary>
internal sealed class GivenReader(ProblemScope scope)
{
    public const int MostGivens = 400;
    internal static readonly string[] ComputedKeys = ["formula", "unit", "step", "figures"];

    private Diagnostics Diagnostics => scope.Diagnostics;

    public void Read(IReadOnlyList<Entry> entries, Quantity? gravity, Quantity? density)
    {
        var isUS = !scope.Units.IsSI;
        var g = new Quantity(isUS ? 32.2 : 9.81, Unit.Of(isUS ? "ft/s2" : "m/s2"));
        var rho = new Quantity(isUS ? 1.94 : 1000, Unit.Of(isUS ? "slug/ft3" : "kg/m3"));
        var written = entries.Concat(entries.SelectMany(entry => entry.Value is ListNode { Items: [MapNode row, ..] } ? row.Entries : []));
        (string Name, Quantity Value)[] constants = [("g", gravity ?? g), ("rho", density ?? rho)];
        foreach (var (name, value) in constants.Where(constant => written.All(entry => entry.Key.Value != constant.Name)))
        {
            Add(new ListGiven(scope.Vocabulary[name], new SourceText(name, name), [new GivenValue(value)]) { IsImplied = true },
                value.Unit);
        }

        foreach (var (key, value) in entries)
        {
            if (scope.Declare(key) is { } variable)
            {
                Read(variable, key, value);
            }
        }
    }

    /// <param name="row">For a table's cell, its row from 0.</param>
    public void Read(Variable variable, SourceText key, Node node, int? row = null)
    {
        switch (node)
        {
            case MapNode:
                Computed(variable, key, new Fields(node, $"the computed given '{key}'", Diagnostics, ComputedKeys), row);
                break;
            case ListNode { Items: [MapNode, ..] } list:
                Linked(variable, key, list);
                break;
            case TextNode { Text: var text } when WrittenRange.IsOne(text):
                Range(variable, key, text);
                break;
            default:
                List(variable, key, WrittenValues.Texts(node, $"'{key}'", Diagnostics), variable.Name);
                break;
        }

        variable.IsFaulty = !variable.IsDefined;
    }

    public void Computed(Variable variable, SourceText key, Fields fields, int? row)
    {
        var unit = fields.Text("unit") is { } written ? Quantity.ReadUnit(written, Diagnostics) : Unit.One;
        var step = StepOf(fields.Text("step"), unit);
        var figures = fields.Number("figures", 1, 8, whole: true);
        if (fields.RequiredText("formula") is not { } text || unit is null
            || scope.Formula(text, columns: row is not null) is not { } formula)
        {
            return;
        }

        if (row is { } index)
        {
            var rows = ColumnExpansion.RowCount(formula);
            if (rows > 0 && rows != variable.Column!.Cells.Length)
            {
                Diagnostics.Error(text.Place, "this uses a column of another length");
                return;
            }

            formula = ColumnExpansion.InRow(formula, index)
                .Rewrite(piece => piece is Name { Variable.Name: "row" } ? new Literal(index + 1) : null);
        }

        var dimension = Rotations.InCycles(DimensionCheck.Of(formula), formula);
        if (!StatedUnit.Check(dimension, formula, unit, variable.Name, fields.Text("unit") ?? text, Diagnostics))
        {
            return;
        }

        var isDifference = dimension == Dimension.OfTemperature && Temperatures.Of(formula) == Datum.Difference;
        unit = isDifference ? unit.AsDifference : UnitMeant(variable, unit);
        Add(new ComputedGiven(variable, key, formula, scope.AsPrinted(unit), step, (int)(figures ?? 3)), unit);
    }

    // 40 °C is a rise where the given is named as one.
    private static Unit UnitMeant(Variable variable, Unit unit) => Temperatures.IsDifferenceName(variable.Name) ? unit.AsDifference : unit;

    private double? StepOf(SourceText? text, Unit? unit)
    {
        if (text is null || unit is null || Quantity.Read(text, Diagnostics) is not { } written)
        {
            return null;
        }

        var step = WrittenRange.NumberIn(written, unit.AsDifference);
        if (step is not (>= 1e-12 and <= 1e12))
        {
            Diagnostics.Error(text.Place, $"'{text}' cannot be the step of this given", "Give a positive number, in the given's unit.");
        }

        return step;
    }

    private void Range(Variable variable, SourceText key, SourceText text)
    {
        if (WrittenRange.Read(text, unit => UnitMeant(variable, unit), Diagnostics) is var (low, step, steps))
        {
            Add(new RangeGiven(variable, key, low with { Unit = scope.AsPrinted(low.Unit) }, step, steps), low.Unit);
        }
    }

    private void List(Variable variable, SourceText key, IReadOnlyList<SourceText> texts, string lot)
    {
        if (texts.Count == 0)
        {
            Diagnostics.Error(key.Place, $"'{key}' has no values");
        }
        else if (texts.Any(text => !Quantity.StartsLikeOne(text.Value)))
        {
            Add(new ListGiven(variable, key, [.. texts.Select(text => new GivenValue(null, text.Value))]) { Lot = lot }, null);
        }
        else if (WrittenValues.Quantities(texts, Diagnostics) is { } values)
        {
            var meant = values.Select(value => new GivenValue(value with { Unit = scope.AsPrinted(UnitMeant(variable, value.Unit)) }));
            Add(new ListGiven(variable, key, [.. meant]) { Lot = lot }, UnitMeant(variable, values[0].Unit));
            var units = values.Select(value => value.Unit).DistinctBy(unit => (unit.Datum, unit.Currency)).ToList();
            if (units.Exists(one => !units.TrueForAll(one.CanStandFor)))
            {
                scope.Refuse(Diagnostic.Error(key.Place, $"the values of '{key}' cannot be converted into each other",
                    "Make them all gauge or all absolute, and use one currency."));
            }
        }
    }

    // Each row is one choice. Its 'name' is the word that the given itself prints, and each other key is a given too.
    private void Linked(Variable variable, SourceText key, ListNode list)
    {
        var columns = ((MapNode)list.Items[0]).Entries.Select(entry => entry.Key).ToList();
        var rows = list.Items.Select(item =>
            new Fields(item, $"a choice of '{key}'", Diagnostics, [.. columns.Select(column => column.Value)])).ToList();
        foreach (var column in columns)
        {
            var texts = rows.Select(row => row.RequiredText(column.Value)).OfType<SourceText>().ToList();
            if (column.Value == "name")
            {
                Add(new ListGiven(variable, key, [.. texts.Select(text => new GivenValue(null, text.Value))]), null);
            }
            else if (scope.Declare(column) is { } member)
            {
                List(member, column, texts, variable.Name);
                member.IsFaulty = !member.IsDefined;
            }
        }

        variable.IsWord = true;
    }

    private void Add(Given given, Unit? unit)
    {
        if (scope.Givens.Count == MostGivens)
        {
            Diagnostics.Error(given.Key.Place, $"the problem has more than the limit of {MostGivens} givens and table cells");
        }

        scope.Givens.Add(given);
        given.Variable.IsWord = unit is null;
        if (unit is not null)
        {
            var typical = given is ComputedGiven computed ? TypicalValues.Of(computed.Formula) : given.Pick(given.Count / 2, []).Si;
            scope.DefineIn(given.Variable, unit, typical);
        }
    }
}
