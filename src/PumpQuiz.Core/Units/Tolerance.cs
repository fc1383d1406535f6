using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Units;

/// <summary>A tolerance: how far an answer may lie from the key, as a share of it or a fixed amount. The edge is included.</summary>
public readonly record struct Tolerance
{
    private const string Points = "points";

    private Tolerance(Quantity amount, bool isRelative)
    {
        Amount = amount;
        IsRelative = isRelative;
    }

    public static Tolerance Default { get; } = Percent(1);

    /// <summary>A percentage where the tolerance is relative, else an amount of the asked dimension.</summary>
    public Quantity Amount { get; }

    public bool IsRelative { get; }

    public static Tolerance Percent(double percent) => new(new Quantity(percent, Unit.Of("%")), true);

    internal static Tolerance Of(Quantity amount) => new(amount with { Unit = amount.Unit.AsDifference }, false);

    /// <summary>Reads "2 %" (of the key), "0.1 m", "±0.1" (in the asked unit) or, for a part asked in %, "0.5 points".</summary>
    public static Tolerance? Read(SourceText text, Unit asked, Diagnostics diagnostics)
    {
        var amount = text.Value.Replace("+/-", "").TrimStart('±', ' ');
        var inPoints = amount.EndsWith(Points, StringComparison.Ordinal);
        if (Quantity.Read(text.Saying(inPoints ? amount[..^Points.Length].Trim() : amount), diagnostics) is not { } read)
        {
            return null;
        }

        var isRelative = read.Unit.Symbol == "%";
        read = read with { Unit = (read.Unit.Symbol == "" ? asked : read.Unit).AsDifference };
        if (read.Number < 0 || (isRelative && read.Number >= 100) || !(isRelative || read.Unit.Dimension.ConvertsTo(asked.Dimension)))
        {
            diagnostics.Error(text.Place, $"'{text}' cannot be the tolerance of {UnitSystem.Describe(asked.Dimension)}",
                "Give a share of the key, such as 2 %, or a positive amount in the unit that is asked.");
            return null;
        }

        return new Tolerance(read, isRelative);
    }

    /// <summary>The greatest accepted gap from the key, in SI.</summary>
    public double MarginAround(double key) => IsRelative ? Amount.Si * Math.Abs(key) : Amount.Si;

    /// <summary>Both in SI. The slack scales with the key: it only stops binary fractions from deciding the edge.</summary>
    internal bool Accepts(double key, double answer) =>
        Math.Abs(answer - key) <= MarginAround(key) + (1e-13 * (Math.Abs(key) + MarginAround(key)));

    /// <summary>"1 %", "0.1 m" or "0.5 points", as <see cref="Read"/> takes it.</summary>
    public string ToText(DecimalMark mark = DecimalMark.Point) =>
        !IsRelative && Amount.Unit.Symbol == "%" ? $"{Digits.Text(Amount.Number, null, mark)} {Points}" : Amount.ToText(mark);

    public override string ToString() => ToText();
}
