using PumpQuiz.Core.Formulas;

namespace PumpQuiz.Simulation.Students;

/// <summary>A formula as a simulated student holds it. It is copied from the engine's tree, and shares no arithmetic with it.</summary>
/// <param name="Op">"number", "name", "negate", or the engine's name for an operator or function, such as "Add" or "Sqrt".</param>
internal sealed record Term(string Op, ImmutableArray<Term> Args)
{
    public double Number { get; init; }

    public Variable? Variable { get; init; }

    /// <summary>A number that the author wrote and that a student could leave out, unlike 180° or a unit's size.</summary>
    public bool IsConstant { get; init; }

    /// <summary>The table that a value is looked up in.</summary>
    public LookupTable? Table { get; private init; }

    /// <summary>For a function over a table, how many arguments were written before its columns were spread into rows; else 0.</summary>
    private int Width { get; init; }

    public static Term Of(double number) => new("number", []) { Number = number };

    public static Term Of(Variable variable) => new("name", []) { Variable = variable };

    public static Term Of(Expression formula) => formula switch
    {
        Literal { Quantity: var value } =>
            Of(value.Si) with { IsConstant = value.Number is not (0 or 1) && value.Unit.Dimension.Angle == 0 },
        Name name => Of(name.Variable),
        Negation negation => new("negate", [Of(negation.Inner)]),
        InUnit stated => Of(stated.Inner).Plus(-stated.Unit.Offset).Times(1 / stated.Unit.Scale),
        Binary binary => new(binary.Operator.ToString(), [Of(binary.Left), Of(binary.Right)]),
        Call call => new(call.Function.ToString(), [.. call.Arguments.Select(Of)])
        {
            Width = call.Columns?.Length ?? 0,
            Table = call.Table,
        },
        _ => throw new NotSupportedException($"Students cannot read a {formula.GetType().Name}."),
    };

    public Term Times(double factor) => new("Multiply", [this, Of(factor)]);

    public Term Plus(double offset) => offset == 0 ? this : new("Add", [this, Of(offset)]);

    public IEnumerable<Term> Pieces() => Args.SelectMany(arg => arg.Pieces()).Prepend(this);

    /// <summary>A copy with each piece changed, innermost first.</summary>
    public Term Map(Func<Term, Term> change) => change(this with { Args = [.. Args.Select(arg => arg.Map(change))] });

    /// <summary>
    /// This formula with one of its pieces changed, for each piece in turn and each change that is offered. Exponents are left alone.
    /// </summary>
    public IEnumerable<Term> Variations(Func<Term, IEnumerable<Term>> changes) => changes(this).Concat(
        from places in Enumerable.Range(0, Op == "Power" ? 1 : Args.Length).GroupBy(ColumnOf)
        let rows = places.ToDictionary(i => i, i => Args[i].Variations(changes).ToList())
        from n in Enumerable.Range(0, rows.Values.Min(row => row.Count))
        select this with { Args = [.. Args.Select((arg, i) => rows.GetValueOrDefault(i)?[n] ?? arg)] });

    // The rows of one column take the same change. The first argument of interp is no column.
    private int ColumnOf(int place) => Width == 0 ? place : Op != "Interp" ? place % Width : place == 0 ? -1 : place % 2;
}
