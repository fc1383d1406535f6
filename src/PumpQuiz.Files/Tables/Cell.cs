namespace PumpQuiz.Files.Tables;

/// <summary>A table cell to write: text or a number. The two are kept apart so that text is never run and a mark can be summed.</summary>
public readonly record struct Cell
{
    // Sums of marks such as 0.1 + 0.2 must not show their binary dust.
    private const int Decimals = 6;

    internal string? Text { get; private init; }

    internal double? Number { get; private init; }

    /// <summary>Set for text that is a number or a mark of the platform's own, and must go back as it came.</summary>
    internal bool IsVerbatim { get; private init; }

    public static implicit operator Cell(string? text) => new() { Text = text };

    public static implicit operator Cell(double? number) =>
        new() { Number = number is { } value ? Math.Round(value, Decimals, MidpointRounding.AwayFromZero) + 0.0 : null };

    internal static Cell Verbatim(string text) => new() { Text = text, IsVerbatim = true };

    public override string ToString() => Number?.ToString("0.######", CultureInfo.InvariantCulture) ?? Text ?? "";
}
