using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>
/// Keeps gauge and absolute pressures apart. Nothing converts between them, since only the author knows the atmosphere; so an
/// equation that needs the conversion and lacks it is refused.
/// </summary>
internal static class GaugeCheck
{
    public const string AddMend = "Add the atmosphere, as in (p + 101.3 kPa) or (p + pa) with a given pa.";
    public const string SubtractMend = "Find the absolute pressure, and take the atmosphere off in a step of its own: pg = p - 101.3 kPa.";

    /// <summary>Call it for each equation in the order of working: it also notes which results are gauge and which absolute.</summary>
    /// <param name="solved">The equation with its result alone on the left, where it has one.</param>
    public static Diagnostic? Fault(WrittenStep written, Equation? solved, StepGraph method)
    {
        var equation = written.Equation;
        if (!equation.Pieces().Any(piece => DatumOf(piece) != Datum.Unstated))
        {
            return null;
        }

        var result = solved?.Left.Variables().Single();
        return equation.Pieces().Select(piece => Misstated(piece, written.Text)).FirstOrDefault(fault => fault is not null)
            ?? GasLaws.GaugeFault(written, result, method)
            ?? InSum(solved?.Right ?? new Binary(Operator.Subtract, equation.Left, equation.Right), result, written.Text, method);
    }

    public static Datum DatumOf(Expression piece) => piece switch
    {
        _ when !IsPressure(piece) => Datum.Unstated,
        Name name => name.Variable.Datum,
        Call call => call.Table!.Unit.Datum,
        _ => ((Literal)piece).Quantity.Unit.Datum,
    };

    // p[psia] of a gauge pressure, or a table of absolute pressures that is entered with one.
    private static Diagnostic? Misstated(Expression piece, SourceText text)
    {
        IEnumerable<(Expression Value, Unit Unit)> stated = piece switch
        {
            InUnit number => [(number.Inner, number.Unit)],
            Call { Table: { } table } call => call.Arguments.Zip(table.Axes.Select(axis => axis.Unit)),
            _ => [],
        };
        return stated.Where(pair =>
            DatumOf(pair.Value) != Datum.Unstated && pair.Unit.Datum != Datum.Unstated && DatumOf(pair.Value) != pair.Unit.Datum)
            .Select(pair => pair.Value.Fault(text, $"this is not a pressure in {pair.Unit}, and the atmosphere is not allowed for",
                pair.Unit.Datum == Datum.Absolute ? AddMend : SubtractMend))
            .FirstOrDefault();
    }

    private static Diagnostic? InSum(Expression formula, Variable? result, SourceText text, StepGraph method)
    {
        var pressures = formula.Pieces().FindAll(IsPressure);
        if (pressures.Exists(piece => DatumOf(piece) == Datum.Unstated && MayHoldAtmosphere(piece, method)))
        {
            return null;
        }

        List<int> SignsOf(Datum datum) => [.. pressures.Where(piece => DatumOf(piece) == datum)
            .Select(piece => TypicalValues.Response(formula, other => ReferenceEquals(other, piece), by: 10))
            .Select(response => double.IsNaN(response) ? 0 : Math.Sign(response)).Distinct()];
        var gauge = SignsOf(Datum.Gauge);
        var absolute = SignsOf(Datum.Absolute);
        var isPressure = result?.Dimension == Dimension.Pressure;
        var found = !isPressure ? Datum.Unstated
            : absolute is [1] ? Datum.Absolute
            : gauge is [1] && absolute is [] ? Datum.Gauge
            : Datum.Unstated;
        var fault = (gauge, absolute) is ([1], [-1]) or ([-1], [1]) ? Mixed(pressures, absolute[0] > 0 && isPressure, text)
            : found != Datum.Unstated && result!.Datum != Datum.Unstated && result.Datum != found ? Mislabelled(result, text)
            : null;
        if (isPressure && result!.Datum == Datum.Unstated)
        {
            result.Datum = found;
        }

        // The atmosphere may have come in as the height of a barometer.
        var hasBarometer = method.Sources(formula.Variables()).Any(source => method.StepOf(source) is null && IsBarometerHeight(source));
        return hasBarometer && fault is not null ? fault with { Severity = Severity.Warning } : fault;
    }

    /// <param name="mayBeSound">
    /// An absolute pressure less a gauge one may be the atmosphere itself, or the atmosphere less a vacuum.
    /// </param>
    private static Diagnostic? Mixed(List<Expression> pressures, bool mayBeSound, SourceText text)
    {
        var fault = pressures.Find(piece => DatumOf(piece) == Datum.Gauge)!
            .Fault(text, "this gauge pressure is set against an absolute one, so the result is out by an atmosphere", AddMend);
        var isFromAtmosphere = pressures.Exists(piece => DatumOf(piece) == Datum.Absolute && TypicalValues.Of(piece) is > 55e3 and < 110e3);
        return !mayBeSound ? fault : isFromAtmosphere ? null : fault with { Severity = Severity.Warning };
    }

    private static Diagnostic Mislabelled(Variable result, SourceText text) => result.Datum == Datum.Absolute
        ? Diagnostic.Error(text.Place, $"{result} comes out as a gauge pressure, and is stated as an absolute one", AddMend)
        : Diagnostic.Error(text.Place, $"{result} comes out as an absolute pressure, and is stated as a gauge one", SubtractMend);

    // A pressure whose unit does not say may be the atmosphere, and so may a result of one.
    private static bool MayHoldAtmosphere(Expression piece, StepGraph method) =>
        piece is Literal or Call || method.Sources(piece.Variables()).Any(source =>
        method.StepOf(source) is { } step
            ? step.Written.Equation.Pieces().Any(other => other is Literal && other.OwnDimension == Dimension.Pressure)
            : source.Dimension == Dimension.Pressure && source.Datum != Datum.Gauge);

    private static bool IsBarometerHeight(Variable given) =>
        given.Dimension == new Dimension(length: 1) && given.Typical is (> 0.68 and < 0.79) or (> 9.2 and < 10.6);

    private static bool IsPressure(Expression piece) =>
        (piece.OwnDimension ?? (piece as Call)?.Table?.Unit.Dimension) == Dimension.Pressure;
}
