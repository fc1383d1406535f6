using System.IO.Compression;
using System.Xml;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Tables.Workbooks;

/// <summary>Walks one XML file of a workbook in little memory, however the XML is shaped.</summary>
internal sealed class WorkbookPart : IDisposable
{
    private const int MaxDepth = 40;
    private const int MaxNames = 5_000;
    private const int MaxNodeBytes = 1024 * 1024;

    private readonly string file;
    private readonly MeteredStream stream;
    private readonly XmlReader xml;

    private WorkbookPart(string file, ZipArchiveEntry entry)
    {
        this.file = file;
        stream = new MeteredStream(entry.Open(), MaxNodeBytes, () => PastLimit("1 MB in one tag or text"));
        var names = new CountedNames(() => PastLimit($"{MaxNames} different names"));
        xml = XmlReader.Create(stream, new XmlReaderSettings { NameTable = names, CheckCharacters = false });
    }

    /// <summary>The file at a path in the zip, in any letter case; null where there is none.</summary>
    public static WorkbookPart? Open(string file, ZipArchive zip, string? path) =>
        zip.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase)) is { } found
            ? new WorkbookPart(file, found)
            : null;

    /// <summary>An attribute of the current element, with any prefix.</summary>
    public string? this[string name]
    {
        get
        {
            string? value = null;
            while (value is null && xml.MoveToNextAttribute())
            {
                value = xml.LocalName == name ? xml.Value : null;
            }

            xml.MoveToElement();
            return value;
        }
    }

    public int? Integer(string name) =>
        int.TryParse(this[name], NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : null;

    /// <summary>Stops at each element inside the current one, or in the whole file before any is current, and gives its name.</summary>
    public IEnumerable<string> Elements()
    {
        var depth = xml.ReadState == ReadState.Initial ? -1 : xml.Depth;
        var empty = xml.IsEmptyElement;
        while (!empty && Advance() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml.LocalName;
            }
        }
    }

    /// <summary>Stops at everything inside the current element: a tag that opens, one that closes, or text.</summary>
    public IEnumerable<(XmlNodeType Kind, string Text)> Nodes()
    {
        var depth = xml.Depth;
        var empty = xml.IsEmptyElement;
        while (!empty && Advance() && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var name = xml.LocalName;
                var closesItself = xml.IsEmptyElement;
                yield return (xml.NodeType, name);
                if (closesItself)
                {
                    yield return (XmlNodeType.EndElement, name);
                }
            }
            else if (xml.NodeType is not (XmlNodeType.Comment or XmlNodeType.ProcessingInstruction))
            {
                yield return (XmlNodeType.Text, xml.Value);
            }
        }
    }

    /// <summary>Passes over all that the current element holds.</summary>
    public void Skip() => _ = Elements().Count();

    public void Dispose()
    {
        xml.Dispose();
        stream.Dispose();
    }

    private bool Advance()
    {
        stream.Reset();
        return xml.Depth <= MaxDepth ? xml.Read() : throw PastLimit($"{MaxDepth} levels");
    }

    private BadInputException PastLimit(string limit) => new(new Place(file), $"the workbook's XML passes the limit of {limit}");

    private sealed class CountedNames(Func<Exception> refusal) : NameTable
    {
        private int count;

        public override string Add(char[] key, int start, int len) =>
            Get(key, start, len) ?? ((count += 1 + (len / 200)) <= MaxNames ? base.Add(key, start, len) : throw refusal());

        public override string Add(string key) => Get(key) ?? Add(key.ToCharArray(), 0, key.Length);
    }
}
