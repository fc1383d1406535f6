using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems;

/// <summary>A given's value, exactly as the sheet prints it: a quantity or a word.</summary>
internal sealed record GivenValue(Quantity? Quantity, string? Word = null)
{
    public double Si => Quantity?.Si ?? double.NaN;

    public bool SameAs(GivenValue other) => Quantity is null ? Word == other.Word : Digits.Clean(Si) == Digits.Clean(other.Si);

    public override string ToString() => Quantity?.ToText() ?? Word ?? "";
}

/// <summary>A value that the student is told, and the rule for choosing it.</summary>
internal abstract record Given(Variable Variable, SourceText Key)
{
    /// <summary>The name that its random draw goes by. Linked givens share one, and so take the same row.</summary>
    public string Lot { get; init; } = Variable.Name;

    /// <summary>g or rho, where the problem leaves them to the assignment or the default.</summary>
    public bool IsImplied { get; init; }

    /// <summary>How many values it is drawn from.</summary>
    public abstract long Count { get; }

    /// <param name="values">The SI values of the givens before it.</param>
    public abstract GivenValue Pick(long index, double[] values);

    /// <summary>
    /// The value that the settings leave it, or null where it is still to be drawn. Setting one member of a linked choice picks its
    /// row for the others.
    /// </summary>
    public GivenValue? SetBy(IReadOnlyDictionary<Variable, GivenValue> settings, IEnumerable<Given> all, double[] values)
    {
        if (settings.TryGetValue(Variable, out var set))
        {
            return set;
        }

        var row = Count == 1 ? 0 : all.OfType<ListGiven>().Where(member => member.Lot == Lot && settings.ContainsKey(member.Variable))
            .Select(member => member.Values.ToList().FindIndex(settings[member.Variable].SameAs)).FirstOrDefault(found => found >= 0, -1);
        return row < 0 ? null : Pick(row, values);
    }
}

internal sealed record ListGiven(Variable Variable, SourceText Key, ImmutableArray<GivenValue> Values) : Given(Variable, Key)
{
    public override long Count => Values.Length;

    public override GivenValue Pick(long index, double[] values) => Values[(int)index];
}

internal sealed record RangeGiven(Variable Variable, SourceText Key, Quantity Low, double Step, long Steps) : Given(Variable, Key)
{
    public override long Count => Steps + 1;

    // In decimal, so that −0.3 + 3 × 0.1 is 0.
    public override GivenValue Pick(long index, double[] values) =>
        new(Low with { Number = Digits.Clean((double)((decimal)Low.Number + (index * (decimal)Step))) });
}

/// <summary>Worked out from earlier givens, then rounded to a step or to significant figures. The key uses the rounded value.</summary>
internal sealed record ComputedGiven(Variable Variable, SourceText Key, Expression Formula, Unit Unit, double? Step,
    int Figures) : Given(Variable, Key)
{
    public override long Count => 1;

    public override GivenValue Pick(long index, double[] values)
    {
        var exact = Unit.FromSi(Formula.Evaluate(values));
        var rounded = Step is { } step
            ? Math.Round(Digits.Clean(exact / step), MidpointRounding.AwayFromZero) * step
            : Digits.Round(exact, Figures);
        return new GivenValue(new Quantity(Digits.Clean(rounded) + 0.0, Unit));
    }
}
