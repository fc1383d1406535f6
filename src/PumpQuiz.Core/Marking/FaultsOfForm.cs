using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Marking.Typed;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking;

/// <summary>What makes an answer wrong whatever its value.</summary>
internal static class FaultsOfForm
{
    private static readonly Dictionary<string, string> EntryOfKind = Language.English.Entries
        .Where(entry => entry.Key.StartsWith("kind_of_quantity.", StringComparison.Ordinal))
        .ToDictionary(entry => entry.Value, entry => entry.Key);

    public static Cause? Of(Part part, Reading reading, Language language)
    {
        if (Fault(part, reading, language) is not var (kind, message))
        {
            return null;
        }

        return new Cause(kind, message) { InEnglish = Fault(part, reading, Language.English)?.Message };
    }

    private static (CauseKind Kind, string Message)? Fault(Part part, Reading reading, Language language) => reading.Quantity switch
    {
        null => null,
        { Unit: var typed } when !reading.Suits(part) => WrongUnit(typed, part.Unit, language),
        { Si: var count } when part.Kind == PartKind.Count && !double.IsInteger(Digits.Clean(count)) =>
            (CauseKind.CountRounding, language["cause.not_whole"]),
        { Number: not 0 } when reading.Figures < part.LeastFigures =>
            (CauseKind.TooFewFigures, language.Say("cause.too_few_figures", ("figures", Digits.Text(part.LeastFigures.Value)))),
        _ => null,
    };

    private static (CauseKind, string) WrongUnit(Unit typed, Unit asked, Language language)
    {
        if (!typed.Dimension.ConvertsTo(asked.Dimension))
        {
            return (CauseKind.WrongKindOfQuantity,
                language.Say("cause.wrong_kind", ("typed", KindOf(typed, language)), ("asked", KindOf(asked, language))));
        }

        return typed.Datum switch
        {
            Datum.Gauge => (CauseKind.GaugeForAbsolute, language["cause.gauge_for_absolute"]),
            Datum.Absolute => (CauseKind.GaugeForAbsolute, language["cause.absolute_for_gauge"]),
            _ => (CauseKind.WrongKindOfQuantity, language.Say("cause.wrong_currency", ("typed", typed.Symbol), ("asked", asked.Symbol))),
        };
    }

    private static string KindOf(Unit unit, Language language) =>
        EntryOfKind.TryGetValue(UnitSystem.Describe(unit.Dimension), out var entry)
        ? language[entry]
        : language.Say("kind_of_quantity.other", ("unit", unit.Dimension.ToString()));
}
