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
        var isUS = scope.Units != UnitSystem.SI;
        var g = new Quantity(isUS ? 32.2 : 9.81, Unit.Of(isUS ? "ft/s2" : "m/s2"));
        var rho = new Quantity(isUS ? 1.94 : 1000, Unit.Of(isUS ? "slug/ft3" : "kg/m3"));
        var written = entries.Concat(entries.SelectMany(entry => entry.Value is ListNode { Items: [MapNode row, ..] } ? row.Entries : []));
        foreach (var (name, value) in new[] { ("g", gravity ?? g),
            ("rho", density ?? rho) }.Where(constant => written.All(entry => entry.Key.Value != constant.Item1)))
        {
            Add(new ListGiven(scope.Vocabulary[name], new SourceText(name, name), [new GivenValue(value)]) { IsImplied = true }, value.Unit);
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
            case TextNode { Text: var text } when Quantity.StartsLikeOne(text.Value) && text.Value.Contains(" to ", StringComparison.Ordinal):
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
            if (ColumnExpansion.RowCount(formula) is > 0 and var rows && rows != variable.Column!.Cells.Length)
            {
                Diagnostics.Error(text.Place, "this uses a column of another length");
                return;
            }

            formula = ColumnExpansion.InRow(formula, index).Rewrite(piece => piece is Name { Variable.Name: "row" } ? new Literal(index + 1) : null);
        }

        if (StatedUnit.Check(DimensionCheck.Of(formula), unit, variable.Name, fields.Text("unit") ?? text, Diagnostics))
        {
            Add(new ComputedGiven(variable, key, formula, unit, step, (int)(figures ?? 3)), unit);
        }
    }

    /// <summary>In the unit, where it has none or one that converts; else as it is.</summary>
    private static Quantity Restated(Quantity value, Unit unit) => value.Unit.Symbol == "" ? value with { Unit = unit }
        : value.Unit.Dimension.ConvertsTo(unit.Dimension) ? new Quantity(Digits.Clean(value.Si / unit.Scale), unit) : value;

    private double? StepOf(SourceText? text, Unit? unit)
    {
        if (text is null || unit is null || Quantity.Read(text, Diagnostics) is not { } written)
        {
            return null;
        }

        var step = Restated(written, unit);
        if (step.Unit != unit || step.Number is < 1e-12 or > 1e12)
        {
            Diagnostics.Error(text.Place, $"'{text}' cannot be the step of this given", "Give a positive number, in the given's unit.");
        }

        return step.Number;
    }

    private void Range(Variable variable, SourceText key, SourceText text)
    {
        var to = text.Value.IndexOf(" to ", StringComparison.Ordinal);
        var stepAt = text.Value.IndexOf(" step ", StringComparison.Ordinal);
        if (stepAt < to + 4)
        {
            Diagnostics.Error(text.At(text.Value.Length), "a range needs a step", "Write it as in 30 to 400 m step 5.");
            return;
        }

        SourceText[] pieces =
            [text.Slice(0, to), text.Slice(to + 4, stepAt - to - 4), text.Slice(stepAt + 6, text.Value.Length - stepAt - 6)];
        if (pieces.Select(piece => Quantity.Read(piece, Diagnostics)).ToList() is not [{ } low, { } high, { } step])
        {
            return;
        }

        var unit = new[] { high, low, step }.Select(end => end.Unit).FirstOrDefault(found => found.Symbol != "", Unit.One);
        (low, high, step) = (Restated(low, unit), Restated(high, unit), Restated(step, unit));
        var steps = Math.Floor(Digits.Clean((high.Number - low.Number) / step.Number));
        var fault = new[] { low, high, step }.Any(end => end.Unit != unit) ? "a range must be of one kind of quantity"
            : low.Number > high.Number ? "a range must run from low to high"
            : step.Number <= 0 ? "a step must be greater than zero"
            : steps > 1e9 || step.Number < 1e-15 || Math.Max(-low.Number, high.Number) > 1e15
            ? "the range is past the limit of 1e9 steps, each at least 1e-15, up to 1e15"
            : null;
        if (fault is not null)
        {
            Diagnostics.Error(text.Place, fault, "Write it as in 30 to 400 m step 5.");
            return;
        }

        Add(new RangeGiven(variable, key, low, step.Number, (long)steps), unit);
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
            Add(new ListGiven(variable, key, [.. values.Select(value => new GivenValue(value))]) { Lot = lot }, values[0].Unit);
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
            scope.Define(given.Variable, unit.Dimension, unit);
        }
    }
}
