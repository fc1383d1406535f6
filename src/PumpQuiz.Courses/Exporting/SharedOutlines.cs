using System.Text;
using System.Xml.Linq;

namespace PumpQuiz.Courses.Exporting;

/// <summary>Shrinks an SVG figure, most of whose bytes are the outlines of its letters, by storing each outline once.</summary>
internal static class SharedOutlines
{
    // A shorter outline costs less than a reference to it.
    private const int ShortestShared = 60;

    public static byte[] In(ReadOnlyMemory<byte> svg)
    {
        var figure = XElement.Parse(Encoding.UTF8.GetString(svg.Span));
        var space = figure.Name.Namespace;
        var repeated = figure.Descendants(space + "path").GroupBy(path => (string?)path.Attribute("d") ?? "")
            .Where(alike => alike.Key.Length >= ShortestShared && alike.Count() > 1).ToList();
        var definitions = new XElement(space + "defs");
        foreach (var (number, alike) in repeated.Index())
        {
            var id = FormattableString.Invariant($"outline{number}");
            definitions.Add(new XElement(space + "path", new XAttribute("id", id), new XAttribute("d", alike.Key)));
            foreach (var path in alike)
            {
                path.Name = space + "use";
                path.SetAttributeValue("d", null);
                path.SetAttributeValue("href", $"#{id}");
            }
        }

        figure.AddFirst(definitions);
        return Encoding.UTF8.GetBytes(figure.ToString(SaveOptions.DisableFormatting));
    }
}
