using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Problems.Reading;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Variants;

/// <summary>A named quantity or word, as a document prints it.</summary>
/// <param name="Symbol">Its TeX symbol.</param>
public sealed record Value(string Name, string Symbol, Quantity? Quantity, string? Word = null)
{
    public string ToText(DecimalMark mark = DecimalMark.Point) => Quantity?.ToText(mark) ?? Word ?? "";
}

/// <summary>An option with the letter that it has on one student's sheet.</summary>
public sealed record LetteredOption(char Letter, Option Option);

/// <summary>A variant: one student's version of a problem: all that the sheet shows, and no answer.</summary>
public sealed class Variant
{
    private const string OrderOf = "order of ";

    private readonly ImmutableArray<ImmutableArray<int>> orders;

    /// <param name="drawn">A value for each of the problem's givens, in their order.</param>
    /// <param name="orders">For each part, its options' indexes in the order shown. It may be empty where no part has options.</param>
    internal Variant(Problem problem, ImmutableArray<GivenValue> drawn, ImmutableArray<ImmutableArray<int>> orders, Precision precision)
    {
        Problem = problem;
        Drawn = drawn;
        this.orders = orders;
        Precision = precision;
    }

    public Problem Problem { get; }

    public Precision Precision { get; }

    /// <summary>The problem's own givens, table cells included (named Q.1, Q.2, …).</summary>
    public IEnumerable<Value> Givens => Values(given => !given.IsImplied);

    /// <summary>g and rho, where the problem does not give them itself.</summary>
    public IEnumerable<Value> Constants => Values(given => given.IsImplied);

    /// <summary>What the answers depend on and the statement does not print, usually g and rho. The sheet must state these.</summary>
    public IEnumerable<Value> Unstated => Values(given => Problem.IsUnstated(given.Variable));

    public IEnumerable<DataTable> Tables =>
        Problem.Tables.Where(table => !table.Columns.IsEmpty).Select(table => DataTable.Of(table, ValueOf));

    internal ImmutableArray<GivenValue> Drawn { get; }

    /// <summary>
    /// Rebuilds a variant from <see cref="Record"/>, also for a corrected problem. Null after reporting what no longer fits.
    /// </summary>
    public static Variant? Restore(Problem problem, IReadOnlyDictionary<string, string> record, Precision precision,
        Diagnostics diagnostics)
    {
        var errorsBefore = diagnostics.ErrorCount;
        var drawn = ImmutableArray.CreateBuilder<GivenValue>();

        // A class has few different values, so its variants share them.
        var known = problem.Derived(static _ => new BoundedCache<(Variable Of, string Text), GivenValue?>(5_000, Read));
        foreach (var given in problem.Givens)
        {
            var variable = given.Variable;
            var text = record.GetValueOrDefault(given.Variable.Name);
            var value = text is null ? null : known[(variable, text)];
            if (text is null && given is ListGiven { Values: [var only] })
            {
                drawn.Add(only);
            }
            else if (text is null || (value?.Quantity is { } issued && !issued.Unit.Dimension.ConvertsTo(variable.Unit.Dimension)))
            {
                diagnostics.Error(given.Key.Place, text is null ? $"students were given no value for '{variable}'"
                    : $"students were given '{variable}' as another kind of quantity",
                    "Issued givens cannot change. Keep their names and dimensions.");
            }
            else
            {
                drawn.Add(value ?? new GivenValue(Quantity.Read(given.Key.Saying(text), diagnostics)));
            }
        }

        ImmutableArray<ImmutableArray<int>> orders = [.. problem.Parts.Select(part => RestoreOrder(part, record, diagnostics))];
        orders = orders.All(order => order.IsEmpty) ? [] : orders;
        return diagnostics.ErrorCount > errorsBefore ? null : new Variant(problem, drawn.ToImmutable(), orders, precision);
    }

    /// <summary>Everything that was drawn, as text by name, for the issue record.</summary>
    public IReadOnlyDictionary<string, string> Record()
    {
        var record = Problem.Givens.Zip(Drawn).ToDictionary(pair => pair.First.Variable.Name, pair => pair.Second.ToString());
        foreach (var part in Problem.Parts.Where(part => !part.Options.IsEmpty))
        {
            record[OrderOf + part.Name] = string.Join(' ', orders[part.Index].Select(index => index + 1));
        }

        return record;
    }

    public ImmutableArray<LetteredOption> OptionsOf(Part part) =>
        part.Options.IsEmpty ? []
        : [.. orders[part.Index].Select((option, place) => new LetteredOption((char)('A' + place), part.Options[option]))];

    /// <summary>An author's text with its givens filled in, for where no document is made, such as a terminal.</summary>
    public string Fill(SourceText text, DecimalMark mark = DecimalMark.Point) =>
        Placeholders.Fill(text.Value, name => Values(given => given.Variable.Name == name).FirstOrDefault()?.ToText(mark));

    /// <summary>The solution, or null after reporting the step that has none.</summary>
    public Solution? Solve(Diagnostics diagnostics)
    {
        using var budget = new EvaluationBudget(Problem.Text);
        var values = Problem.BlankValues();
        foreach (var (given, value) in Problem.Givens.Zip(Drawn))
        {
            values[given.Variable.Slot] = value.Si;
        }

        if (Rejection.OfSolving(Problem, values) is { } failure)
        {
            diagnostics.Error(failure.At.Place, failure.Reason, $"The givens are {Describe(Problem, Drawn)}.");
            return null;
        }

        diagnostics.AddRange(Problem.DoubtsAbout(values));
        return new Solution(this, values);
    }

    internal static string Describe(Problem problem, IEnumerable<GivenValue> drawn) =>
        string.Join(", ", problem.Givens.Zip(drawn).Where(pair => !pair.First.IsImplied)
            .Select(pair => $"{pair.First.Variable} = {pair.Second}"));

    /// <summary>A given's value; null for any other variable.</summary>
    internal GivenValue? ValueOf(Variable variable)
    {
        for (var i = 0; i < Drawn.Length; i++)
        {
            if (Problem.Givens[i].Variable == variable)
            {
                return Drawn[i];
            }
        }

        return null;
    }

    /// <summary>Null where the text is faulty. Reading it again, at its place, then reports why.</summary>
    private static GivenValue? Read((Variable Of, string Text) given) => given.Of.IsWord ? new GivenValue(null, given.Text)
        : Quantity.Read(new SourceText(given.Text, ""), []) is { } quantity ? new GivenValue(quantity.Like(given.Of.Unit))
        : null;

    private static ImmutableArray<int> RestoreOrder(Part part, IReadOnlyDictionary<string, string> record, Diagnostics diagnostics)
    {
        var written = record.GetValueOrDefault(OrderOf + part.Name, "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        ImmutableArray<int> order =
            [.. written.Select(number => int.TryParse(number, CultureInfo.InvariantCulture, out var place) ? place - 1 : -1)];
        if (!order.Order().SequenceEqual(Enumerable.Range(0, part.Options.Length)))
        {
            diagnostics.Error(part.Key.Place,
                $"students were given {order.Length} options for '{part.Name}', not these {part.Options.Length}",
                "Issued options cannot be added or removed.");
        }

        return order;
    }

    private IEnumerable<Value> Values(Func<Given, bool> wanted) => Problem.Givens.Zip(Drawn).Where(pair => wanted(pair.First))
        .Select(pair => new Value(pair.First.Variable.Name, pair.First.Variable.Symbol, pair.Second.Quantity, pair.Second.Word));
}
