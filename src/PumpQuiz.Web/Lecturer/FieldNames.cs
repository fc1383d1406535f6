using PumpQuiz.Core.Input;

namespace PumpQuiz.Web.Lecturer;

/// <summary>The label of the field for each setting that a message can name.</summary>
internal static class FieldNames
{
    private static readonly Dictionary<string, string> Labels = new()
    {
        ["id-column"] = "Column of ids",
        ["name-column"] = "Column of names",
        ["sheet"] = "Sheet",
        ["encoding"] = "Encoding",
        ["time-column"] = "Column of times",
        ["time-zone"] = "Time zone of the file",
        ["date-order"] = "Dates such as 03/04",
        ["column"] = "Column",
        ["on-time"] = "Answers with no time were on time",
        ["into"] = "Downloaded gradebook",
        ["out-of"] = "Out of",
        ["problem"] = "Part",
    };

    public static string LabelOf(string setting) => Labels[setting];

    /// <summary>The finding with each setting called by its field. A setting that no page has is one of the server's own options.</summary>
    public static Diagnostic Worded(Diagnostic finding) => finding.Naming(setting =>
        Labels.TryGetValue(setting.Name, out var label) ? $"the box “{label}”" : $"the server’s --{setting.Name} option");
}
