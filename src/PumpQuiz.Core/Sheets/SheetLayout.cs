using System.Text;

namespace PumpQuiz.Core.Sheets;

/// <summary>A rectangle, in points from the top left of its page.</summary>
internal readonly record struct Area(double X, double Y, double Width, double Height);

/// <summary>A place where a student answers a part.</summary>
/// <param name="Page">From 1.</param>
/// <param name="Option">The letter of a ring or square to tick; null for a box to write in.</param>
internal sealed record PrintedBox(string Label, int Page, Area Area, char? Option = null);

/// <summary>Where a sheet's boxes were printed, on paper of this size in points.</summary>
internal sealed record SheetLayout(double Width, double Height, int Pages, IReadOnlyList<PrintedBox> Boxes)
{
    private const int Numbers = 10_000_000;

    /// <summary>
    /// One line, as the issue record stores it, with lengths in tenths of a point: "width,height,pages", and then for each box
    /// " label,option,page,x,y,width,height".
    /// </summary>
    public string Text
    {
        get
        {
            var text = new StringBuilder().Append(CultureInfo.InvariantCulture, $"{Tenths(Width)},{Tenths(Height)},{Pages}");
            foreach (var (label, page, area, option) in Boxes)
            {
                text.Append(CultureInfo.InvariantCulture, $" {Uri.EscapeDataString(label)},{option},{page},")
                    .Append(CultureInfo.InvariantCulture, $"{Tenths(area.X)},{Tenths(area.Y)},{Tenths(area.Width)},{Tenths(area.Height)}");
            }

            return text.ToString();
        }
    }

    /// <summary>What the sheet's page codes carry, so that a scan is only ever cut up by the layout that it was printed with.</summary>
    public int Number => (int)(PageCode.Hash(Text) % Numbers);

    /// <summary>Null where the text is not a layout's <see cref="Text"/>.</summary>
    public static SheetLayout? Parse(string text)
    {
        var entries = text.Split(' ').Select(entry => entry.Split(',')).ToList();
        if (WholeNumbers(entries[0]) is not [> 0 and var width, > 0 and var height, > 0 and var pages])
        {
            return null;
        }

        List<PrintedBox> boxes = [];
        foreach (var entry in entries.Skip(1))
        {
            if (entry is not [var label, { Length: < 2 } option, .. var rest]
                || WholeNumbers(rest) is not [> 0 and var page, var x, var y, > 0 and var across, > 0 and var down] || page > pages)
            {
                return null;
            }

            var area = new Area(x / 10.0, y / 10.0, across / 10.0, down / 10.0);
            boxes.Add(new(Uri.UnescapeDataString(label), page, area, option == "" ? null : option[0]));
        }

        return new(width / 10.0, height / 10.0, pages, boxes);
    }

    private static int Tenths(double points) => (int)Math.Round(points * 10);

    private static int[]? WholeNumbers(string[] texts)
    {
        var numbers = new int[texts.Length];
        return texts.Index().All(text => int.TryParse(text.Item, CultureInfo.InvariantCulture, out numbers[text.Index])) ? numbers : null;
    }
}
