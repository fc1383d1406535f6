using PumpQuiz.Documents.Drawings;

namespace PumpQuiz.Documents.Figures.Sketching;

/// <summary>The house style. Colour never carries meaning alone, so that figures survive a black-and-white printer.</summary>
internal static class Pens
{
    public const double TextSize = 9.5;
    public const double SmallTextSize = 8.5;

    public static readonly Colour Black = new(0, 0, 0);
    public static readonly Colour White = new(255, 255, 255);
    public static readonly Colour Grey = new(90, 90, 90);
    public static readonly Colour Metal = new(185, 185, 185);
    public static readonly Colour Accent = new(23, 78, 140);
    public static readonly Colour Water = new(214, 229, 244);

    public static readonly Stroke Bold = new(Black, 1.1);
    public static readonly Stroke BoldAccent = new(Accent, 1.2);
    public static readonly Stroke Plain = new(Black, 0.7);
    public static readonly Stroke PlainAccent = new(Accent, 0.7);
    public static readonly Stroke Thin = new(Grey, 0.45);
    public static readonly Stroke Guide = new(Grey, 0.5, Dashed: true);
    public static readonly Stroke Grid = new(new(220, 220, 220), 0.35);
}
