using System.Text.RegularExpressions;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Keeps readings and differences of temperature apart, since 40 °C is 313.15 K as the one and 40 K as the other.</summary>
internal static partial class TemperatureCheck
{
    /// <summary>
    /// Decides whether a step's result is a reading or a difference, and reports a reading in the unit of those before it.
    /// </summary>
    public static void Classify(FormulaStep step)
    {
        var target = step.Target;
        var datum = DatumOf(step);
        var thermometers = step.Solved.Left is InUnit stated ? [stated.Unit] : step.Inputs.Select(input => input.Thermometer);
        var thermometer = datum == Datum.Absolute ? thermometers.FirstOrDefault(unit => unit is { Offset: not 0 }) : null;
        foreach (var each in target.Cells.Add(target))
        {
            each.Datum = datum;
            each.Thermometer = thermometer;
            each.IsFoundFromAbsoluteZero = datum == Datum.Absolute && Temperatures.NeedsAbsolute(step.Written.Equation);
            each.Unit = thermometer ?? Measured(each.Unit, datum);
        }
    }

    /// <summary>The unit that the author states for a temperature, as a reading or a difference to suit it.</summary>
    public static Unit UnitFor(Variable variable, Unit written, SourceText at, ProblemScope scope)
    {
        if (variable.Datum == Datum.Unstated && written.Offset != 0)
        {
            scope.Diagnostics.Error(at.Place, $"{variable} could be a reading in {written} or a rise",
                $"For a reading, write absolute({variable}) in its equation. For a rise, write the unit as Δ{written}.");
        }
        else if (variable.Datum == Datum.Absolute && written.Datum == Datum.Difference)
        {
            scope.Diagnostics.Error(at.Place, $"{variable} comes out as a reading, not a difference", Temperatures.DifferenceMend);
        }

        // An author who asks for kelvin is thinking from absolute zero.
        variable.Thermometer = written.Offset == 0 ? null : variable.Thermometer ?? (variable.Datum == Datum.Absolute ? written : null);
        return Measured(written, variable.Datum);
    }

    /// <summary>What is wrong with the way that a formula uses °C or °F.</summary>
    /// <param name="solved">The equation with its result alone on the left, where it has one.</param>
    public static Diagnostic? Fault(WrittenStep written, Equation? solved)
    {
        var equation = written.Equation;
        var difference = new Binary(Operator.Subtract, equation.Left, equation.Right);
        if (ConversionByHand(equation) is { } number)
        {
            return number.Fault(written.Text, "this converts a temperature by hand, so the key would be converted twice",
                DimensionHints.ThermometerMend);
        }

        if (DifferenceForReading(equation) is { } misread)
        {
            return misread.Fault(written.Text, $"{misread.Variable} is a difference of temperature, and this needs a reading",
                "If it is a reading, name it as in T2. To lower a reading, take off a value in K or Δ°C.");
        }

        if (Temperatures.FirstThermometer(solved?.Right ?? difference) is not { } reading)
        {
            return null;
        }

        // The ratio in a log-mean temperature is no sign that its two values are readings.
        var isLogMean = solved?.Left.OwnDimension == Dimension.OfTemperature
            && Product.Of(solved.Right).Below is [Call { Function: Function.Ln }];
        if (!isLogMean && Temperatures.NeedsAbsolute(equation))
        {
            return null;
        }

        if (solved?.Left is not Name { Variable: var result } || result.Dimension != Dimension.OfTemperature)
        {
            return Temperatures.IsFreeOfZero(solved?.Right ?? difference) ? null : Unclear(reading, written);
        }

        var datum = Temperatures.Of(solved.Right);
        if (datum is null || (datum == Datum.Absolute && Temperatures.IsDifferenceName(result.Name)))
        {
            return Unclear(reading, written);
        }

        var looksLikeReading = solved.Right is Binary { IsSum: true } && !IsLabelledDifference(written)
            && (Temperatures.IsReadingName(result.Name) || (!Temperatures.IsDifferenceName(result.Name)
                && written.Label?.Value.EndsWith("temperature", StringComparison.OrdinalIgnoreCase) == true));
        return datum == Datum.Difference && looksLikeReading
            ? Diagnostic.Error(written.Text.Place, $"{result} is named like a reading, but one reading less another is a difference",
                $"To lower a reading, take off a value in K or Δ°C. If a difference is meant, name it d{result}.")
            : null;
    }

    /// <summary>The unit as one of readings or of differences, so that a student's °C is converted to suit.</summary>
    public static Unit Measured(Unit unit, Datum datum) =>
        datum == Datum.Difference ? unit.AsDifference : datum == Datum.Absolute && unit.Datum == Datum.Unstated ? unit.From(datum) : unit;

    private static Datum DatumOf(FormulaStep step)
    {
        if (step.Solved.Left is InUnit stated)
        {
            return Temperatures.OfGiven(step.Target.Name, stated.Unit, step.Target.Typical);
        }

        // Where the formula cannot tell, the name, the label and the form of the law may.
        var found = Temperatures.Of(step.Solved.Right);
        return found switch
        {
            _ when step.Solved.Left.IsMeant => Datum.Absolute,
            Datum.Absolute or Datum.Difference => found.Value,
            _ when Temperatures.IsDifferenceName(step.Target.Name) => Datum.Difference,
            null => Datum.Absolute,
            _ when IsLabelledDifference(step.Written) => Datum.Difference,
            _ => Temperatures.NeedsAbsolute(step.Written.Equation) ? Datum.Absolute : Datum.Unstated,
        };
    }

    private static Diagnostic Unclear(Expression reading, WrittenStep written)
    {
        var byName = written.Equation.Variables().FirstOrDefault(variable => variable is { Name: ['T', ..], Datum: Datum.Difference });
        var name = (reading as Name)?.Variable.Name ?? ((Literal)reading).Quantity.ToText();
        return reading.Fault(written.Text, $"{name} is a thermometer's reading, and this formula would count it from absolute zero",
            (byName is null ? "" : $"{byName} is taken for a difference; if it is a reading, name it as in T2. ")
            + $"{Temperatures.DifferenceMend} For absolute temperature write absolute({name}), "
            + $"and for degrees above freezing ({name} - 0 °C).");
    }

    // A table by °C is entered with a reading.
    private static Name? DifferenceForReading(Equation equation) => equation.Pieces().OfType<Call>()
        .SelectMany(call => call.Arguments.Zip(call.Table?.Axes ?? []))
        .Where(pair => pair.Second.Unit.Offset != 0).Select(pair => pair.First).OfType<Name>()
        .FirstOrDefault(name => name.Variable.Datum == Datum.Difference);

    // The 273 K or 460 °R beside a value that is converted already.
    private static Literal? ConversionByHand(Equation equation)
    {
        var pieces = equation.Pieces().ToList();
        var isInDegrees = pieces.Exists(piece => Temperatures.IsOnThermometer(piece)
            || piece is Name { Variable.Unit.Symbol: "°C" or "°F" });
        var terms = pieces.Where(piece => isInDegrees && piece is Binary { IsSum: true }).SelectMany(sum => sum.Children);
        return terms.OfType<Literal>().FirstOrDefault(term => !term.IsMeant && IsZeroOfScale(term.Quantity));
    }

    private static bool IsZeroOfScale(Quantity value) => value.Unit.Dimension == Dimension.OfTemperature
        && (value.Unit.Scale == 1 ? value.Number is >= 273 and <= 273.2 : value.Number is >= 459 and <= 460);

    private static bool IsLabelledDifference(WrittenStep step) => step.Label is { } label && DifferenceLabel().IsMatch(label.Value);

    [GeneratedRegex(@"\b(?:" + Temperatures.DifferenceWords + @")\b", RegexOptions.IgnoreCase)]
    private static partial Regex DifferenceLabel();
}
