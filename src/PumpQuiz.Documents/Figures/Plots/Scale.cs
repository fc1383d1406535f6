using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Documents.Figures.Plots;

/// <summary>An axis's range, with ticks at round numbers.</summary>
internal sealed record Scale(double From, double To, double Step)
{
    private const double Slack = 1e-9;

    public IEnumerable<double> Ticks => Multiples(Step);

    /// <summary>Lines between the ticks, at round numbers too, for reading values off.</summary>
    public IEnumerable<double> MinorTicks => Multiples(Step / 2);

    /// <param name="intervals">The most intervals between ticks that there is room for.</param>
    /// <param name="headroom">The share of the range to keep clear beyond the largest value.</param>
    public static Scale Fit(Axis axis, IEnumerable<double> values, int intervals, double headroom = 0)
    {
        if (axis.Categories.Count > 0)
        {
            return new(-0.6, axis.Categories.Count - 0.4, 1);
        }

        var finite = values.Where(value => Math.Abs(value) < 1e150).Append(axis.From ?? 0).ToList();
        var from = axis.From ?? finite.Min();
        var to = axis.To ?? finite.Max();
        to += axis.To is null ? (to - from) * headroom : 0;
        if (!(to - from > Math.Max(Math.Abs(from) * 1e-6, 1e-100)))
        {
            to = from + Math.Max(Math.Abs(from), 1);
        }

        var rough = (to - from) / intervals;
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = power * (rough / power) switch { <= 1 + Slack => 1, <= 2 + Slack => 2, <= 5 + Slack => 5, _ => 10 };
        step = axis.Whole ? Math.Max(step, 1) : step;
        return new(axis.From ?? Math.Floor(from / step + Slack) * step, axis.To == to ? to : Math.Ceiling(to / step - Slack) * step, step);
    }

    public double Share(double value) => (value - From) / (To - From);

    /// <summary>A tick's number, with as many decimals as the step has.</summary>
    public string Tex(double tick, DecimalMark mark) =>
        Digits.Tex(tick, tick == 0 ? null : Magnitude(tick) - Magnitude(Step) + 1, mark);

    private static int Magnitude(double number) => (int)Math.Floor(Math.Log10(Math.Abs(number)) + Slack);

    private IEnumerable<double> Multiples(double step)
    {
        for (var i = Math.Ceiling(From / step - Slack); i <= To / step + Slack; i++)
        {
            yield return i * step;
        }
    }
}
