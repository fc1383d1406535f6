namespace PumpQuiz.Core.Figures.Diagrams;

/// <summary>What one figure shows on one page, as plain numbers and captions. It holds nothing that the page must keep back.</summary>
public abstract record Diagram;

/// <summary>A lecturer's own PNG or JPEG.</summary>
/// <param name="MediaType">image/png or image/jpeg.</param>
/// <param name="Width">The printed width in points, where the author sets one.</param>
public sealed record Picture(ImmutableArray<byte> Bytes, string MediaType, string Description, double? Width) : Diagram;

/// <summary>A quantity that a diagram marks.</summary>
/// <param name="Si">Its size, or null where the page keeps that back.</param>
/// <param name="Value">Its size as printed, or null where the symbol stands alone.</param>
public sealed record Measure(Caption Symbol, double? Si = null, Caption? Value = null)
{
    /// <summary>"u = 10 m/s", or the symbol alone.</summary>
    public Caption Caption => Value is null ? Symbol : new($"{Symbol.Tex} = {Value.Tex}");
}
