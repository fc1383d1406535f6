using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>Reads a student's unit. Of its possible readings, the asked dimension decides, then exact spelling.</summary>
internal static class TypedUnit
{
    private static readonly BoundedCache<(string Typed, Unit Asked), Unit[]> Chosen = new(4096, key => Choose(key.Typed, key.Asked));

    /// <summary>
    /// The units of the asked dimension that the text can be, else any one that it can be, else none. There are two where only
    /// letter case would tell milli from mega; mega comes first, as the commoner in this field.
    /// </summary>
    public static Unit[] Read(string text, Unit asked) => Chosen[(text, asked)];

    private static Unit[] Choose(string text, Unit asked)
    {
        var spellings = UnitSpellings.Of(text).Select(UnitParser.Readings).ToList();
        foreach (var readings in spellings)
        {
            if (readings.FindAll(reading => reading.Unit.Dimension.ConvertsTo(asked.Dimension)) is [var best, ..] fitting)
            {
                return [.. fitting.Where(reading => reading.Cost == best.Cost).Select(reading => reading.Unit)
                    .OrderByDescending(unit => unit.Scale)];
            }
        }

        // Nobody counts radians by the minute. By the second, a bare rate counts whatever the box counts.
        var isRotation = asked.Dimension.ConvertsTo(Dimension.RotationalSpeed);
        if (isRotation && spellings[0].Find(reading => reading.Unit.Dimension == new Dimension(time: -1))?.Unit is { } rate)
        {
            return [Unit.Of(rate.Scale == 1 && asked.Dimension.Turns == 0 ? "rad" : "rev").Times(rate)];
        }

        return [.. spellings[0].Take(1).Select(reading => reading.Unit)];
    }
}
