using System.IO.Compression;
using System.Text;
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

    public WorkbookPart(string file, ZipArchiveEntry entry)
    {
        this.file = file;
        stream = new MeteredStream(entry.Open(), MaxNodeBytes, () => PastLimit("1 MB in one tag or text"));
        var names = new CountedNames(() => PastLimit($"{MaxNames} different names"));
        xml = XmlReader.Create(stream, new XmlReaderSettings { NameTable = names, CheckCharacters = false });
    }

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

    /// <summary>The text inside the current element, without the phonetic readings that Japanese Excel adds.</summary>
    public string Text(int row, TableLimits limits)
    {
        var depth = xml.Depth;
        var empty = xml.IsEmptyElement;
        var wanted = xml.LocalName == "v";
        var phonetic = false;
        var text = new StringBuilder();
        while (!empty && Advance() && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                phonetic = xml.LocalName == "rPh" ? opens : phonetic;
                wanted = xml.LocalName == "t" && opens && !phonetic;
            }
            else if (wanted && xml.NodeType != XmlNodeType.Comment)
            {
                limits.CheckLength(row, text.Append(xml.Value).Length);
            }
        }

        return text.ToString();
    }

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
