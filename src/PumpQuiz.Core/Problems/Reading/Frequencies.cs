using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;
using static PumpQuiz.Core.Problems.Reading.Rotations;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Finds the laws of vibration that lack their 2π, or have one too many, by the names and forms that they are written in.</summary>
internal static class Frequencies
{
    public static Diagnostic? Fault(Equation equation, SourceText text)
    {
        var omegaInHertz = equation.Pieces().OfType<Name>()
            .FirstOrDefault(name => name.Variable.Unit.IsHertz && TexSymbols.IsAngular(name.Variable.Name));
        if (omegaInHertz is not null && equation.Pieces().Any(IsMeasure) && !equation.Pieces().Any(IsCycle)
            && TimeBeside(Product.Of(equation), rate => rate.IsHertz) is null)
        {
            return Cycles(omegaInHertz, text);
        }

        if (PeriodOfHertzWithCycle(Product.Of(equation)) is { } pi)
        {
            return pi.Fault(text, "hertz count cycles already, so the key would be out by 2π", "Write T = 1 / f.");
        }

        if (equation.Left is Name { Variable.Unit.IsHertz: true } && IsNaturalFrequency(equation.Right))
        {
            return Cycles(equation.Left, text);
        }

        if (PeriodWithoutCycle(Product.Of(equation)) is { } period)
        {
            return period.Fault(text, $"if {period.Variable} is a period, this lacks the 2π radians of a cycle",
                "Write T = 2 * pi / omega. Name a time constant tau.") with
            { Severity = Severity.Warning };
        }

        return null;
    }

    /// <summary>√(k/m), √(g/L) and 1/√(LC), with no number beside them, are in radians a second.</summary>
    public static bool IsNaturalFrequency(Expression formula) =>
        WithoutOnes(Product.Of(formula)) is [Call { Function: Function.Sqrt } root]
        && !root.Pieces().Exists(piece => IsCycle(piece) || (piece.OwnDimension is { } dimension && IsRate(dimension)));

    // T = 1/ω and ω = 1/T. They are right for a time constant, which control engineers also call T.
    private static Name? PeriodWithoutCycle(Product product) =>
        TimeBeside(product, rate => rate.Dimension == Dimension.AngularSpeed) is { } time && IsPeriod(time) ? time : null;

    // T = 2π/f.
    private static Expression? PeriodOfHertzWithCycle(Product product)
    {
        var pi = product.Factors.FirstOrDefault(IsPi);
        var two = product.Factors.FirstOrDefault(factor => factor is Literal { IsMeant: false, Quantity: { Number: 2, Unit.Symbol: "" } });
        var time = pi is null || two is null ? null : TimeBeside(product.Without(pi).Without(two), rate => rate.IsHertz);
        return time is not null && IsPeriod(time) && product.Above.Contains(pi!) != product.Above.Contains(time) ? pi : null;
    }

    /// <summary>The time, where the product is of a time and such a rate alone.</summary>
    private static Name? TimeBeside(Product product, Func<Unit, bool> isRate)
    {
        var factors = WithoutOnes(product);
        return factors.Count == 2 && factors.Exists(factor => factor is Name name && isRate(name.Variable.Unit))
            ? factors.OfType<Name>().FirstOrDefault(name => name.Variable.Dimension == new Dimension(time: 1))
            : null;
    }

    private static List<Expression> WithoutOnes(Product product) =>
        [.. product.Factors.Where(factor => factor is not Literal { Quantity.Number: 1 })];

    private static bool IsPeriod(Name time) =>
        time.Variable.Name[0] == 'T' || time.Variable.Name.StartsWith("period", StringComparison.OrdinalIgnoreCase);
}
