using PumpQuiz.Core.Marking.Typed;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>The slips in writing down a value that was worked out correctly. Most multiply it by a factor.</summary>
internal static class AnswerSlips
{
    private static readonly Slip TooRound = new(CauseKind.EarlyRounding, "rounded the answer to two figures", 1);

    private static readonly (Slip Slip, double Factor)[] InAnyUnit =
    [
        (new Slip(CauseKind.Sign, "gave the answer the wrong sign", 1.5), -1),
        .. from misplaced in new (int Power, double Weight)[] { (3, 1.2), (6, 0.5), (9, 0.3), (2, 0.4), (1, 0.4) }
           let factor = Math.Pow(10, misplaced.Power)
           let slip = new Slip(CauseKind.WrongPrefix,
               $"were out by a factor of {Digits.Text(factor)} through a wrong prefix or decimal point", misplaced.Weight)
           from either in new[] { factor, 1 / factor }
           select (slip, either),
    ];

    public static IEnumerable<(Slip Slip, double Factor)> Of(Part part, Unit typed)
    {
        var working = part.Variable!.WorkingUnit;
        var asked = part.Unit;
        IEnumerable<(Slip, double)> slips = InAnyUnit;
        slips = working.HasSizeOf(typed) ? slips : slips.Append(Mislabelled(working, typed));
        return asked.HasSizeOf(typed) || asked.HasSizeOf(working) ? slips : slips.Append(Mislabelled(asked, typed));
    }

    /// <summary>The slip of typing the right value to two figures, where that is what was typed: 1.3 or 1300, but not 1.30.</summary>
    public static Slip? Shortened(Reading reading, double right) =>
        reading.Quantity is { } typed && Digits.Round(right / typed.Unit.Scale, 2) == typed.Number
        && reading.Figures <= Math.Max(2, Digits.Magnitude(typed.Number) + 1) ? TooRound : null;

    private static (Slip, double) Mislabelled(Unit meant, Unit typed)
    {
        var words = meant.Symbol == "" ? $"gave a plain fraction as if it were in {typed}"
            : $"worked the answer out in {meant} and gave that number {(typed.Symbol == "" ? "with no unit" : $"as {typed}")}";
        return (new Slip(CauseKind.UnitNotConverted, words, 2.5), typed.Scale / meant.Scale);
    }
}
