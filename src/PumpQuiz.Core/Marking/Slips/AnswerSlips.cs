using PumpQuiz.Core.Marking.Typed;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>The slips in writing down a value that was worked out correctly.</summary>
internal static class AnswerSlips
{
    private const double Atmosphere = 101_325;
    private const double Gravity = 9.81;

    // An exchange among later figures stays within a usual tolerance.
    private const int MostFigures = 3;

    private static readonly Slip TooRound = new(CauseKind.EarlyRounding, new("slip.answer_rounded"), 1);
    private static readonly Slip Miscopied = new(CauseKind.WrongValue, new("slip.answer_digits"), 0.4);
    private static readonly Unit[] Rotations = [Unit.Of("rad/s"), Unit.Of("rev/s")];

    private static readonly AnswerSlip AsGauge = new(new(CauseKind.GaugeForAbsolute, new("slip.answer_gauge"), 3), si => si - Atmosphere);
    private static readonly AnswerSlip AsAbsolute = new(new(CauseKind.GaugeForAbsolute, new("slip.answer_absolute"), 3), si =>
        si + Atmosphere);
    private static readonly AnswerSlip AsRadius = new(new(CauseKind.DiameterForRadius, new("slip.answer_radius"), 1.5), si => si / 2);
    private static readonly AnswerSlip AsDiameter = new(new(CauseKind.DiameterForRadius, new("slip.answer_diameter"), 1.5), si => si * 2);
    private static readonly AnswerSlip InRadians = new(new(CauseKind.UnitNotConverted, new("slip.answer_angular"), 3), si => si * Math.Tau);

    // Older textbooks work in weights, and divide by g.
    private static readonly AnswerSlip[] ByWeight =
    [
        new(new Slip(CauseKind.ExtraFactor, new("slip.extra_factor", ("symbol", "g")), 0.4) { IsVague = true }, si => si * Gravity),
        new(new Slip(CauseKind.ExtraFactor, new("slip.extra_divisor", ("symbol", "g")), 0.4) { IsVague = true }, si => si / Gravity),
    ];

    private static readonly AnswerSlip[] InAnyUnit =
    [
        new(new Slip(CauseKind.Sign, new("slip.answer_sign"), 1.5), si => -si),
        .. from misplaced in new (int Power, double Weight)[] { (3, 1.2), (6, 0.5), (9, 0.3), (2, 0.4), (1, 0.4) }
           let factor = Math.Pow(10, misplaced.Power)
           let slip = new Slip(CauseKind.WrongPrefix, new("slip.answer_prefix", ("factor", factor)), misplaced.Weight)
           from either in new[] { factor, 1 / factor }
           select new AnswerSlip(slip, si => either * si),

        // Too many things double a result to name them all.
        new(new Slip(CauseKind.ExtraFactor, new("slip.answer_doubled"), 0.6) { IsVague = true }, si => 2 * si),
        new(new Slip(CauseKind.ExtraFactor, new("slip.answer_halved"), 0.6) { IsVague = true }, si => si / 2),
    ];

    public static List<AnswerSlip> Of(Part part, Reading reading)
    {
        var typed = reading.Quantity!.Value.Unit;
        List<AnswerSlip> slips = [.. InAnyUnit];
        List<Unit> tried = [typed];
        foreach (var meant in UnitsWorkedIn(part))
        {
            if (!tried.Exists(meant.HasSizeOf))
            {
                tried.Add(meant);
                slips.Add(Mislabelled(meant, typed));
            }
        }

        if (part.Unit.Dimension == Dimension.Pressure && part.Variable!.Datum != Datum.Unstated)
        {
            slips.Add(part.Variable.Datum == Datum.Gauge ? AsAbsolute : AsGauge);
        }

        if (ValueSlips.IsDiameter(part.Variable!) || ValueSlips.IsRadius(part.Variable!))
        {
            slips.Add(ValueSlips.IsDiameter(part.Variable!) ? AsRadius : AsDiameter);
        }

        if (part.Unit.Dimension.Mass != 0)
        {
            slips.AddRange(ByWeight);
        }

        slips.AddRange(Enumerable.Range(0, Math.Clamp(reading.Figures, 1, MostFigures) - 1).Select(place => Transposed(place, reading)));
        if (part.Unit.IsHertz)
        {
            slips.Add(InRadians);
        }

        return slips;
    }

    /// <summary>The slip of typing the right value to two figures, where that is what was typed: 1.3 or 1300, but not 1.30.</summary>
    public static Slip? Shortened(Reading reading, double right) =>
        reading.Quantity is { } typed && Digits.Round(typed.Unit.FromSi(right), 2) == typed.Number
        && reading.Figures <= Math.Max(2, Digits.Magnitude(typed.Number) + 1) ? TooRound : null;

    /// <param name="place">Of the first of the two digits, from 0 for the leading one.</param>
    private static AnswerSlip Transposed(int place, Reading reading) => new(Miscopied, si =>
    {
        var unit = reading.Quantity!.Value.Unit;
        var number = Digits.Round(Math.Abs(unit.FromSi(si)), Math.Max(reading.Figures, MostFigures));
        var second = Math.Pow(10, Digits.Magnitude(number) - place - 1);
        var pair = Math.Floor(Digits.Clean(number / second)) % 100;
        var change = 9 * second * ((pair % 10) - Math.Floor(pair / 10));
        return change == 0 ? double.NaN : unit.ToSi(Math.CopySign(number + change, unit.FromSi(si)));
    });

    private static Unit[] UnitsWorkedIn(Part part)
    {
        Unit[] units = [part.Variable!.WorkingUnit, part.Unit];
        return part.Unit.Dimension.ConvertsTo(Dimension.RotationalSpeed) ? [.. units, .. Rotations]
            : part.Variable.IsTemperatureReading ? [.. units, Unit.Of("K"), Unit.Of("°C")]
            : units;
    }

    private static AnswerSlip Mislabelled(Unit meant, Unit typed)
    {
        SlipWords words = meant.Symbol == "" ? new("slip.answer_fraction", ("typed", typed))
            : typed.Symbol == "" ? new("slip.answer_unit_dropped", ("meant", meant))
            : new("slip.answer_unit", ("meant", meant), ("typed", typed));
        return new(new Slip(CauseKind.UnitNotConverted, words, 2.5), si => typed.ToSi(meant.FromSi(si)));
    }
}
