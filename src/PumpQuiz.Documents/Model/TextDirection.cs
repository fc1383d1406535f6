using PumpQuiz.Documents.Fonts;

namespace PumpQuiz.Documents.Model;

/// <summary>Running text as the bidirectional algorithm sees it.</summary>
internal static class TextDirection
{
    public static bool IsMixed(IReadOnlyList<Inline> inlines)
    {
        for (var i = 0; i < inlines.Count; i++)
        {
            if (inlines[i] is Text text && Bidi.MayApplyTo(text.Value))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>By its first letter outside its values. A value that stands alone, such as a title, sets the direction itself.</summary>
    public static bool IsRightToLeft(IReadOnlyList<Inline> inlines) =>
        IsMixed(inlines) && Bidi.IsRightToLeft(inlines is [Text only] ? only.Value : string.Concat(inlines.Select(Spell))) == true;

    /// <summary>A formula or a box is one neutral character.</summary>
    public static string Spell(Inline inline) => inline switch
    {
        Text { IsIsolated: true } value => Bidi.Isolate + OnOneLine(value) + Bidi.EndIsolate,
        Text text => OnOneLine(text),
        LineBreak => "\t",
        _ => "\uFFFC",
    };

    private static string OnOneLine(Text text) => text.Value.Replace('\n', ' ').Replace('\r', ' ').Replace('\t', ' ');
}
