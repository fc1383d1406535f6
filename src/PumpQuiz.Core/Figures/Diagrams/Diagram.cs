namespace PumpQuiz.Core.Figures.Diagrams;

/// <summary>A diagram: what one figure shows on one page, as numbers and captions. It holds nothing that the page must keep back.</summary>
public abstract record Diagram;

/// <summary>A picture: a lecturer's own PNG or JPEG.</summary>
/// <param name="MediaType">image/png or image/jpeg.</param>
/// <param name="Width">The printed width in points, where the author sets one.</param>
public sealed record Picture(ImmutableArray<byte> Bytes, string MediaType, string Description, double? Width) : Diagram
{
    internal IReadOnlyList<PictureLabel> Labels { get; init; } = [];
}

/// <summary>Places are shares of the picture's width and height, from its top left.</summary>
/// <param name="At">The label's centre.</param>
/// <param name="To">What a line from the label points at, if anything.</param>
internal sealed record PictureLabel(Caption Caption, (double X, double Y) At, (double X, double Y)? To);

/// <summary>A quantity that a diagram marks.</summary>
/// <param name="Si">Its size, or null where the page keeps that back.</param>
/// <param name="Value">Its size as printed, or null where the symbol stands alone.</param>
public sealed record Measure(Caption Symbol, double? Si = null, Caption? Value = null)
{
    /// <summary>"u = 10 m/s", or the symbol alone.</summary>
    public Caption Caption => Value is null ? Symbol : new($"{Symbol.Tex} = {Value.Tex}");
}
