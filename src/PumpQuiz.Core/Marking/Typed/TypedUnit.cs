using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>Reads a student's unit. Of its possible readings, the asked dimension decides, then exact spelling.</summary>
internal static class TypedUnit
{
    private static readonly BoundedCache<(string Typed, Unit Asked, Language Language), Unit[]> Chosen =
        new(4096, key => Choose(key.Typed, key.Asked, key.Language));

    /// <summary>
    /// The units of the asked dimension that the text can be, else any one that it can be, else none. There are two where only
    /// letter case would tell milli from mega (mega first, as the commoner in this field), and where °C could be a reading or a rise.
    /// </summary>
    public static Unit[] Read(string text, Unit asked, Language? language = null) => Chosen[(text, asked, language ?? Language.English)];

    private static Unit[] Choose(string text, Unit asked, Language language)
    {
        var asTyped = Choose(text, asked);
        var suits = asTyped is [var unit, ..] && unit.Dimension.ConvertsTo(asked.Dimension);
        return !suits && Choose(UnitWords.Translate(text, language), asked) is [_, ..] translated ? translated : asTyped;
    }

    private static Unit[] Choose(string text, Unit asked)
    {
        if (UnitSpellings.BeforeVacuum(text) is { } below)
        {
            return asked.Datum != Datum.Gauge ? [] : [.. Choose(below, asked).Select(unit => AsVacuum(unit, asked))];
        }

        // A head may be called gauge or absolute too, though only the unit of a pressure keeps that. "500 (g)" is in grams.
        var (rest, datum, suffix) = PressureDatum.Split(text);
        var isUnitInBrackets = rest.Trim() == "" && suffix.StartsWith('(') && asked.Dimension != Dimension.Pressure;
        if (datum != Datum.Unstated && !isUnitInBrackets && Choose(rest, asked) is [_, ..] units)
        {
            return [.. units.Select(unit => unit.Dimension == Dimension.Pressure ? unit.From(datum, suffix) : unit)];
        }

        if (text.Trim() == "")
        {
            return [asked];
        }

        var spellings = UnitSpellings.Of(text).Select(UnitParser.Readings).ToList();
        var withOrWithoutDots = spellings[0].Concat(UnitParser.Readings(text.Replace(".", "")));
        return InCycles(spellings, asked) ?? Fitting(spellings, asked) ?? AsAsked(spellings[0], asked)
            ?? [.. withOrWithoutDots.Take(1).Select(reading => reading.Unit)];
    }

    private static Unit AsVacuum(Unit unit, Unit asked) =>
        unit.CanStandFor(asked) ? unit.From(Datum.Gauge, " vac").Meaning(-unit.Scale, unit.Dimension) : unit;

    // A hertz is a cycle a second, and a cycle is a revolution or 2π radians.
    private static Unit[]? InCycles(List<List<UnitParser.Reading>> spellings, Unit asked) =>
        asked.IsHertz && spellings.SelectMany(readings => readings.Take(1)).FirstOrDefault()?.Unit is { } unit
            && unit.Dimension.ConvertsTo(Dimension.RotationalSpeed)
            ? [unit.Meaning(unit.Scale / Math.Tau, Dimension.Frequency)]
            : null;

    private static Unit[]? Fitting(List<List<UnitParser.Reading>> spellings, Unit asked)
    {
        var fitting = spellings.Select(readings => readings.FindAll(reading => reading.Unit.Dimension.ConvertsTo(asked.Dimension)))
            .FirstOrDefault(readings => readings.Count > 0);
        return fitting?.Where(reading => reading.Cost == fitting[0].Cost).Select(reading => reading.Unit)
            .OrderByDescending(unit => unit.Scale).SelectMany(unit => AsTemperature(unit, asked)).ToArray();
    }

    private static Unit[] AsTemperature(Unit unit, Unit asked) => asked.Datum switch
    {
        _ when unit.Offset == 0 => [unit],
        Datum.Difference => [unit.AsDifference],
        Datum.Absolute => [unit],
        _ => [unit, unit.AsDifference],
    };

    /// <summary>A unit that leaves something out takes it from the box.</summary>
    private static Unit[]? AsAsked(List<UnitParser.Reading> readings, Unit asked)
    {
        if (asked.Dimension == Dimension.OfTemperature && readings is [{ Unit.Symbol: "°" }, ..])
        {
            return [asked];
        }

        // Nobody counts radians by the minute. By the second, a bare rate counts whatever the box counts.
        var isRotation = asked.Dimension.ConvertsTo(Dimension.RotationalSpeed);
        return isRotation && readings.Find(reading => reading.Unit.Dimension == Dimension.Frequency)?.Unit is { } rate
            ? [Unit.Of(rate.Scale == 1 && asked.Dimension.Turns == 0 ? "rad" : "rev").Times(rate)]
            : null;
    }
}
