using System.Text.RegularExpressions;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Bare numbers that together convert a unit by hand.</summary>
internal sealed partial record Conversion(ImmutableArray<BareNumber> Numbers)
{
    public Conversion(BareNumber number)
        : this([number])
    {
    }

    /// <summary>They could as well be a law's own, so the author is only warned.</summary>
    public bool IsDoubt { get; init; }

    /// <summary>The law's own constant, where that is folded into the one number.</summary>
    public (double Value, string Text)? Folded { get; init; }

    /// <summary>What to do, where that is not to leave the numbers out.</summary>
    public string? Mend { get; init; }

    public Literal First => Numbers.Select(number => number.Piece).OfType<Literal>().First();

    /// <summary>The part of each written number that converts.</summary>
    public IEnumerable<(Expression Piece, double Part)> Parts => Numbers.Select(number =>
        (number.Piece, Folded is { } kept ? number.Written / Math.Pow(kept.Value, 1 / number.Power) : number.Written));

    public static Conversion Of(params IEnumerable<Expression> pieces) => new([.. pieces.Select(piece => new BareNumber(piece, 1))]);

    public Diagnostic ToDiagnostic(SourceText text)
    {
        var first = Numbers.First(number => ReferenceEquals(number.Piece, First));
        var written = AsWritten(First, First.Spot?.Text ?? text);
        var others = Numbers.Where(number => !ReferenceEquals(number.Piece, First)).Select(number => Named(number, first));
        var mend = Mend ?? (Folded is { } kept
            ? $"Replace '{(first.Power > 0 ? "*" : "/")} {written}' with '{kept.Text}': the rest of it is converted for you."
            : $"Leave out the {written}{string.Concat(others.Select(other => $" and {other}"))}: "
                + "values carry their units, and are converted for you.");
        var message = IsDoubt
            ? $"the {written} may convert a unit by hand, and the key would then be converted twice"
            : $"the {written} converts a unit by hand, so the key would be converted twice";
        var ifMeant = $"If it is part of the law, write exactly({written}).";
        return IsDoubt
            ? First.Fault(text, message, $"{ifMeant} {(Mend is null ? "If not: " : "")}{mend}") with { Severity = Severity.Warning }
            : First.Fault(text, message, $"{mend} {ifMeant}");
    }

    private static string Named(BareNumber number, BareNumber first) => (number.Piece is Literal literal ? $"the {literal.Quantity}" : "pi")
        + (number.Earlier == first.Earlier ? "" : number.Earlier is { } step ? $" (in the step for {step.Target})" : " (in a later step)");

    // The 10 of 10^6 is not the factor.
    private static string AsWritten(Literal number, SourceText text) =>
        number.Quantity.Number == 10 && PowerOfTen().Match(text.Value) is { Success: true } power ? power.Value : $"{number.Quantity}";

    [GeneratedRegex(@"\b10 *\^ *(-?\d+|\(-?\d+\))")]
    private static partial Regex PowerOfTen();
}
