using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>A parsed answer: what typed text was taken to mean. Reading needs no key, so it can be shown before marking.</summary>
public sealed record Reading
{
    public const int LongestAnswer = 400;

    // Boxed, since few answers have them and a large class keeps every reading.
    private readonly object? otherConvention;
    private readonly object? otherCase;

    internal Reading()
    {
    }

    public bool IsBlank { get; internal init; }

    /// <summary>Why it cannot be read, as a sentence for the student; null where it can.</summary>
    public string? Fault { get; internal init; }

    /// <summary>The number and unit, for a number or count.</summary>
    public Quantity? Quantity { get; internal init; }

    /// <summary>The options named, for the other kinds.</summary>
    public ImmutableArray<LetteredOption> Options { get; internal init; } = [];

    /// <summary>How many significant figures were typed. Zeros at the end of a whole number count.</summary>
    internal int Figures { get; init; }

    /// <summary>What "1,234" would mean under the other decimal convention.</summary>
    internal Quantity? OtherConvention { get => (Quantity?)otherConvention; init => otherConvention = value; }

    /// <summary>A second meaning that is as good: "mw" as milliwatts, or "250 N to the left" as −250 N.</summary>
    internal Quantity? OtherCase { get => (Quantity?)otherCase; init => otherCase = value; }

    /// <summary>No unit was typed.</summary>
    internal bool IsBare { get; init; }

    public static Reading Of(string? typed, Part part, Variant variant, DecimalMark mark = DecimalMark.Point) =>
        Of(typed, part, variant, mark, Language.English);

    internal static Reading Of(string? typed, Part part, Variant variant, DecimalMark mark, Language language)
    {
        if (typed?.Length > LongestAnswer)
        {
            return Unreadable(language.Say("reading.too-long", ("most", Digits.Text(LongestAnswer))));
        }

        var words = ReadingWords.Of(language);
        var text = TypedText.Clean(typed ?? "");
        if (text.AsSpan().Trim("- ").IsEmpty || (char.IsLetter(text[0]) && words["reading.blank"].Has(text)))
        {
            return new Reading { IsBlank = true };
        }

        return part.Variable is null
            ? new TypedOptions(part, variant, words).Read(text)
            : new TypedWorking(part, variant.Problem, mark, words).Read(text);
    }

    /// <summary>"168 L/s", "B, D", or "" where nothing was read.</summary>
    public string ToText(DecimalMark mark = DecimalMark.Point) =>
        Quantity?.ToText(mark) ?? string.Join(", ", Options.Select(option => option.Letter));

    /// <summary>As <see cref="ToText"/>, with the value in the asked unit where another was typed: "168 L/s = 0.168 m³/s".</summary>
    public string InAskedUnit(Part part, DecimalMark mark = DecimalMark.Point)
    {
        if (Quantity is not { } read || read.Unit.Symbol == part.Unit.Symbol || !Suits(part))
        {
            return ToText(mark);
        }

        var converted =
            Digits.Round(Units.Quantity.FromSi(read.Si, part.Unit).Number, Math.Clamp(Figures, Solution.ShownFigures, Digits.Trusted));
        return $"{ToText(mark)} = {new Quantity(converted, part.Unit).ToText(mark)}";
    }

    /// <summary>Whether a quantity was read, and it is of the kind that the part asks for.</summary>
    public bool Suits(Part part) => Quantity?.Unit.CanStandFor(part.Unit) == true;

    internal static Reading Unreadable(string fault) => new() { Fault = fault };
}
