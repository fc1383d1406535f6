using PumpQuiz.Core.Languages;

namespace PumpQuiz.Documents.Figures;

/// <summary>Whom a figure is drawn for.</summary>
/// <param name="ForScreen">Whether it must be read on a phone, and so is drawn narrower and with larger labels.</param>
internal sealed record FigureStyle(Language Language, bool ForScreen = false)
{
    /// <summary>The pixels that a phone has for a figure. One no wider in points gets a pixel or more to the point.</summary>
    public const double PhoneWidth = 340;

    /// <summary>The smallest label on a screen, in points.</summary>
    public const double SmallestOnScreen = 11;

    public static FigureStyle Default { get; } = new(Language.English);
}
