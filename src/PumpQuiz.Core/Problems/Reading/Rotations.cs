using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Keeps degrees, radians, revolutions and cycles apart. Formulas may drop radians, so dimensions alone cannot.</summary>
internal static class Rotations
{
    public const string CyclesMend = "A cycle is 2π radians. Write f = omega / (2 * pi) or omega = 2 * pi * f; for a shaft, f = N / 1 rev.";

    private static readonly double[] AngleFactors = [180, 360, 180 / Math.PI];
    private static readonly double[] SpeedFactors = [60, 120, Math.Tau, Math.Tau / 60, 60 / Math.Tau];

    /// <summary>ω/2π counts cycles, and no longer radians.</summary>
    public static Dimension InCycles(Dimension found, Expression formula)
    {
        var product = Product.Of(formula);
        var countsCycles = found == Dimension.AngularSpeed && product.Above.Exists(factor => factor.OwnDimension == found)
            && product.Below.Exists(IsCycle) && !product.Factors.Any(IsMeasure);
        return countsCycles ? Dimension.Frequency : found;
    }

    /// <summary>ω/ωₙ is a plain number, even where only one of the two has kept its radians.</summary>
    public static bool IsRatioOfRates(Dimension found, Expression formula)
    {
        var product = Product.Of(formula);
        return found == Dimension.PlaneAngle && product.Above.Exists(factor => factor.OwnDimension == Dimension.AngularSpeed)
            && product.Below.Exists(factor => factor is Name { Variable.Unit.Dimension: var unit } && unit == Dimension.AngularSpeed);
    }

    /// <summary>For N = 120 f / poles or N = 60 ω / 2π, which turn another rate into rpm by hand. Null for any other equation.</summary>
    public static string? RpmMend(WrittenStep written, Variable result, Unit stated)
    {
        var factors = Product.Of(written.Equation).Factors.ToList();
        var rate = factors.OfType<Name>().FirstOrDefault(name => name.Variable != result && IsRate(name.Variable.Dimension!.Value));
        var converts = factors.Exists(factor => factor is Literal { IsMeant: false } && IsAmong(factor, SpeedFactors));
        return rate is not null && converts && !factors.Exists(IsMeasure)
            ? HandbookFormula.Mend(written, result, stated, leastNumber: 1)
            : null;
    }

    /// <summary>Whether one is in hertz and the other in radians a second.</summary>
    public static bool AreConfused(Unit one, Unit other) =>
        (one.IsHertz && other.Dimension == Dimension.AngularSpeed) || (other.IsHertz && one.Dimension == Dimension.AngularSpeed);

    public static Diagnostic? Fault(Equation equation, SourceText text)
    {
        // Beside a plain number of degrees, 180/π is needed.
        var statesDegrees = equation.Pieces().Any(piece => piece is InUnit stated && DegreeNumbers.IsUnitOfDegrees(stated.Unit));
        return Frequencies.Fault(equation, text) ?? Product.AllIn(equation).SelectMany(product => new[] { product, product.Inverse })
            .Select(product => OfSpeeds(product, text) ?? (statesDegrees ? null : OfAngles(product, text)))
            .Concat(equation.Pieces().Select(piece => InPiece(piece, text))).FirstOrDefault(fault => fault is not null);
    }

    private static Diagnostic? OfSpeeds(Product product, SourceText text)
    {
        var factors = product.Factors.ToList();
        var rates = factors.OfType<Name>().Select(name => name.Variable.Dimension!.Value).Where(IsRate).ToList();

        // Only an equation between two rates can turn one kind of rotation into another.
        var isBetweenRates = rates.Count > 1 && !factors.Exists(IsMeasure);
        if (isBetweenRates && rates.Distinct().ToList() is [var rate] && rate != Dimension.Frequency && factors.Find(IsPi) is { } pi)
        {
            return Revolutions(pi, text);
        }

        var confused = product.Above.Find(above => product.Below.Exists(below => AreConfused(above, below)));
        if (isBetweenRates && confused is not null && !factors.Exists(IsCycle))
        {
            return Cycles(confused, text);
        }

        var inRpm = product.Above.Find(factor => factor is InUnit { Inner: Name, Unit.Symbol: "rpm" or "rps" });
        var isOverRadians = product.Below.Exists(factor => factor is Name name && name.Variable.Unit.Dimension == Dimension.AngularSpeed);
        if (inRpm is InUnit { Inner: Name speed } && isOverRadians && factors.Exists(IsTime) && !factors.Exists(IsCycle))
        {
            return speed.Fault(text, "this sets revolutions a second against radians a second, so the key would be out by 2π",
                $"Find omega[rad/s] = {speed.Variable}[rad/s] in a step of its own, and use omega here.");
        }

        var number = NumberAbove(product, SpeedFactors);
        var isCycleMeant = number is not null && IsCycle(number) && !rates.Contains(Dimension.RotationalSpeed);
        if (rates.Count == 0 || number is null || isCycleMeant)
        {
            return null;
        }

        // Air changes an hour are a rate, and no rotation.
        var mayTurn = factors.OfType<Name>().Select(name => name.Variable).Any(variable => IsRate(variable.Dimension!.Value)
            && (!variable.HasStatedUnit || variable.Unit.IsHertz || variable.Unit.Dimension != Dimension.Frequency));
        return mayTurn || !IsAmong(number, [60]) ? Revolutions(number, text) : Conversion.Of(number).ToDiagnostic(text);
    }

    private static Diagnostic? OfAngles(Product product, SourceText text)
    {
        var hasAngle = product.Factors.Any(factor => factor is Call { GivesAngle: true }
            || (factor is Name && factor.OwnDimension == Dimension.PlaneAngle));
        return !hasAngle || NumberAbove(product, AngleFactors) is not { } number ? null
            : IsAmong(number, [360]) ? Conversion.Of(number).ToDiagnostic(text) with { Mend = "For a whole turn, write 360 deg." }
            : Conversion.Of([number, .. product.Below.Where(factor => IsPi(factor) && IsAmong(number, [180])).Take(1)]).ToDiagnostic(text);
    }

    private static Literal? NumberAbove(Product product, double[] among) =>
        product.Above.OfType<Literal>()
            .FirstOrDefault(literal => literal is { IsMeant: false, Quantity.Unit.Symbol: "" } && IsAmong(literal, among));

    private static Diagnostic? InPiece(Expression piece, SourceText text) => piece switch
    {
        InUnit { Inner: Name name } stated when AreConfused(name.Variable.Unit, stated.Unit) => Cycles(name, text),
        Binary pair when (pair.IsSum || pair.IsComparison) && AreConfused(pair.Left, pair.Right) => Cycles(pair, text),
        Call { IsTrigonometric: true } call when BareDegrees(call.Arguments[0]) is { } number => number.Fault(text,
            $"the {number.Quantity} would be taken for radians",
            $"Write {number.Quantity} deg, or exactly({number.Quantity}) if radians are meant."),
        _ => null,
    };

    // The 30 of sin(2πft + 30), or the 360 of sin(360 t/T).
    private static Literal? BareDegrees(Expression angle) => angle switch
    {
        Literal { IsMeant: false, Quantity: { Unit.Symbol: "", Number: > 7 } } bare => bare,
        Negation or Binary { IsSum: true } => angle.Children.Select(BareDegrees).FirstOrDefault(found => found is not null),
        _ => IsConverted(Product.Of(angle)) ? null : NumberAbove(Product.Of(angle), [180, 360]),
    };

    private static bool IsConverted(Product angle) => angle.Below.Exists(factor => factor is Literal)
        || angle.Factors.Any(factor => IsCycle(factor) || factor.OwnDimension?.Angle is not (0 or null));

    private static bool AreConfused(Expression one, Expression other) =>
        one is Name first && other is Name second && AreConfused(first.Variable.Unit, second.Variable.Unit);

    private static Diagnostic Revolutions(Expression factor, SourceText text) =>
        factor.Fault(text, "this converts a rotational speed by hand, so the key would be out by 60 or 2π",
            DimensionHints.RevolutionsMend + (factor is Literal ratio ? $" For a gear ratio, write exactly({ratio.Quantity})." : ""));

    public static Diagnostic Cycles(Expression piece, SourceText text) =>
        piece.Fault(text, "this takes hertz for radians a second, so the key would be out by 2π", CyclesMend);

    private static bool IsTime(Expression factor) => factor is Literal && factor.OwnDimension == new Dimension(time: 1);

    public static bool IsPi(Expression factor) => factor is Name { Variable.Name: "pi", IsMeant: false };

    public static bool IsCycle(Expression factor) =>
        factor is Name { Variable.Name: "pi" }
            || (factor is Literal { Quantity.Unit.Symbol: "" } && IsAmong(factor, [Math.Tau, Math.PI, 1 / Math.Tau]));

    public static bool IsRate(Dimension dimension) => dimension == Dimension.RotationalSpeed || dimension.Fits(Dimension.Frequency);

    public static bool IsMeasure(Expression factor) =>
        factor.Variables().Any(variable => variable.Dimension is { } dimension && !IsRate(dimension) && !dimension.Fits(Dimension.None));

    private static bool IsAmong(Expression number, double[] factors) =>
        Array.Exists(factors, factor => Math.Abs((TypicalValues.Of(number) / factor) - 1) < 0.002);
}
