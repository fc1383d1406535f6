using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>Sets a part's lettered options, each with its ring or square.</summary>
internal static class ChoiceLayout
{
    private const double TickSide = 10, TickIndent = 17, LetterIndent = 18;
    private const int RingSides = 24;

    private static readonly Shape[] Ring = [new Outline([.. Enumerable.Range(0, RingSides).Select(RingPoint)], Palette.Thin, Closed: true)];

    /// <summary>The lines of each option.</summary>
    public static IEnumerable<List<Slice>> Of(Choices choices, ColumnStyle column)
    {
        var mirrored = choices.Options.Any(option => TextDirection.IsRightToLeft(option.Content));
        var list =
            (column.Under("L") with { RightToLeft = mirrored }).Indented(column.Margin) with { Justified = false, Margin = LetterIndent };
        foreach (var option in choices.Options)
        {
            var body = list.Under("LI").Under("LBody");
            yield return choices.TickBox == TickBox.None ? ParagraphLayout.Of(option, body) : WithTickBox(option, choices, body);
        }
    }

    private static List<Slice> WithTickBox(Paragraph option, Choices choices, ColumnStyle column)
    {
        var letter = InlineText.Of(option.Label!);
        var tag = choices.Field is null ? null : column.Tag?.Add("Form", $"{letter}. {InlineText.Spoken(option.Content, column.Language)}");
        var lines = ParagraphLayout.Of(option, column.Indented(TickIndent));
        var x = column.Inward(0, TickSide);
        var y = lines[0].Baseline - (0.33 * column.Size) - (TickSide / 2);
        lines[0].Marks.Add(choices.TickBox == TickBox.Ring ? new(x, y, Ring) : ShapesItem.Frame(x, y, TickSide, TickSide, Palette.Thin));
        if (choices.Field is { } field)
        {
            lines[0].Marks.Add(new FieldItem(x, y, TickSide, TickSide, field, choices.TickBox, letter[0]) { Tag = tag });
        }

        return lines;
    }

    private static Point RingPoint(int i) =>
        new(TickSide / 2 * (1 + Math.Cos(i * Math.Tau / RingSides)), TickSide / 2 * (1 + Math.Sin(i * Math.Tau / RingSides)));
}
