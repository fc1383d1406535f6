using System.Text;
using System.Xml;

namespace PumpQuiz.Files.Tables.Workbooks;

/// <summary>What the styles of an .ods file add to the meaning of its cells.</summary>
internal sealed class OpenDocumentStyles
{
    private const int MaxStyles = 100_000, LongestCode = 255, MostPlaces = 20;

    private readonly Dictionary<string, CellFormat> formats = [];
    private readonly Dictionary<string, (string? Format, string? Parent)> styles = [];
    private readonly HashSet<string> raised = [];
    private readonly HashSet<string> hidden = [];

    public bool IsRaised(string? style) => raised.Contains(style ?? "");

    public bool IsHidden(string? style) => hidden.Contains(style ?? "");

    public CellFormat FormatOf(string? style)
    {
        var own = styles.GetValueOrDefault(style ?? "");
        return formats.GetValueOrDefault(own.Format ?? styles.GetValueOrDefault(own.Parent ?? "").Format ?? "") ?? CellFormat.General;
    }

    /// <summary>Takes in the current element, if it is a style.</summary>
    public void Read(WorkbookPart part, string element)
    {
        if (element is not ("style" or "number-style") || part["name"] is not { } name || styles.Count + formats.Count > MaxStyles)
        {
            return;
        }

        if (element == "number-style")
        {
            formats[name] = CellFormat.Custom(CodeOf(part));
            return;
        }

        styles[name] = (part["data-style-name"], part["parent-style-name"]);
        foreach (var _ in part.Elements())
        {
            // "super 58%", or how far the text is lifted, as in "33% 58%".
            if (part["text-position"] is ['s', 'u', 'p', ..] or [>= '1' and <= '9', ..])
            {
                raised.Add(name);
            }

            if (part["display"] == "false")
            {
                hidden.Add(name);
            }
        }
    }

    // The same format as Excel would write it.
    private static string CodeOf(WorkbookPart part)
    {
        var code = new StringBuilder();
        var isText = false;
        foreach (var node in part.Nodes().Where(_ => code.Length < LongestCode))
        {
            if (node is (XmlNodeType.Element, "number" or "scientific-number" or "fraction"))
            {
                var thousands = (part["display-factor"] ?? "").Count(digit => digit == '0') / 3;
                code.Append('0', Math.Clamp(part.Integer("min-integer-digits") ?? 1, 1, MostPlaces)).Append(',', thousands);
            }
            else if (node.Kind == XmlNodeType.Text && isText)
            {
                code.Append('"').Append(node.Text.Replace("\"", "", StringComparison.Ordinal)).Append('"');
            }

            isText = node is (XmlNodeType.Element, "text");
        }

        return code.ToString();
    }
}
