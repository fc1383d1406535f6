using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Reads a law that is a lookup table. A problem's source keeps each law as one text, so a table is also read from that.</summary>
internal static class LookupReader
{
    public const int MostPoints = 500;
    internal static readonly string[] Keys = ["values", "unit", "symbol", "between"];

    private const int LongestList = 20 * MostPoints;

    public static bool IsTable(Node law) => law is MapNode or TextNode { Text.Value: ['{', ..] };

    public static Law Law(SourceText heading, string name, ImmutableArray<string> parameters, Node node, Diagnostics diagnostics)
    {
        var stored = (node as TextNode)?.Text;
        Node? Table() => stored is null ? node : YamlReader.Read(stored.Place.File, stored.Value, diagnostics);
        return new Law(name, parameters, heading, stored ?? heading.Saying(AsOneText(node)))
        {
            Table = new(() => Table() is { } table ? Read(heading, name, parameters, table, diagnostics) : null),
        };
    }

    private static string AsOneText(Node node) => node switch
    {
        MapNode map => $"{{{string.Join(", ", map.Entries.Select(entry => $"{Quoted(entry.Key)}: {AsOneText(entry.Value)}"))}}}",
        ListNode list => $"[{string.Join(", ", list.Items.Select(AsOneText))}]",
        _ => Quoted(((TextNode)node).Text),
    };

    private static string Quoted(SourceText text) => $"'{text.Value.Replace("'", "''").Replace('\n', ' ')}'";

    private static LookupTable? Read(SourceText heading, string name, ImmutableArray<string> parameters, Node node, Diagnostics diagnostics)
    {
        if (parameters.Length > 2 || parameters.Intersect(Keys).Any())
        {
            diagnostics.Error(heading.Place, $"a table takes one or two parameters, none of them named {string.Join(", ", Keys)}");
            return null;
        }

        var errorsBefore = diagnostics.ErrorCount;
        var fields = new Fields(node, $"the table {name}", diagnostics, [.. Keys, .. parameters]);
        var axes = parameters.Select(parameter => fields.Required(parameter) is { } points ? Axis(parameter, points, diagnostics) : null)
            .ToList();
        var unit = fields.Text("unit") is { } written ? Quantity.ReadUnit(written, diagnostics) : Unit.One;
        var byRatio = fields.OneOf("between", "linear", "log") == "log";
        var symbol = fields.Text("symbol")?.Value.Trim('$') ?? TexSymbols.OfTable(name);
        var body = fields.Required("values");
        if (diagnostics.ErrorCount > errorsBefore || body is null || axes.Contains(null))
        {
            return null;
        }

        var rows = axes.Count == 1 ? [body] : body.AsList();
        if (axes is [{ } first, _] && rows.Count != first.Points.Length)
        {
            diagnostics.Error(body.Place,
                $"the table has {Plural.Of(rows.Count, "row")}, and {parameters[0]} has {first.Points.Length} values",
                $"Write a row for each value of {parameters[0]}, with a value in it for each {parameters[1]}.");
            return null;
        }

        var values = rows.SelectMany(row => Row(row, parameters[^1], axes[^1]!.Points.Length, unit!, diagnostics)).ToList();
        if (values.Exists(value => !value.Unit.CanStandFor(values[0].Unit)) || (byRatio && values.Exists(value => value.Si <= 0)))
        {
            diagnostics.Error(body.Place, "the values must be one kind of quantity, and above zero for 'between: log'",
                "Give their unit once, under 'unit'.");
        }

        return diagnostics.ErrorCount > errorsBefore ? null
            : new LookupTable(name, symbol, [.. axes.OfType<LookupAxis>()], values[0].Unit, [.. values.Select(value => value.Si)], byRatio);
    }

    private static IEnumerable<Quantity> Row(Node row, string parameter, int length, Unit unit, Diagnostics diagnostics)
    {
        var values = List(row, "the table", diagnostics);
        if (values?.Length is { } found && found != length)
        {
            diagnostics.Error(row.Place, $"there are {found} values here, and {parameter} has {length}");
        }

        return (values ?? []).Select(value => value.Unit.Symbol == "" ? value with { Unit = unit } : value);
    }

    private static LookupAxis? Axis(string parameter, Node node, Diagnostics diagnostics)
    {
        Unit AsMeant(Unit unit) => Temperatures.IsDifferenceName(parameter) ? unit.AsDifference : unit;
        var points = node is TextNode { Text: var text } && WrittenRange.IsOne(text)
            ? WrittenRange.Read(text, AsMeant, diagnostics)?.Values.Take(MostPoints + 1).ToList()
            : List(node, $"'{parameter}'", diagnostics)?.Select(point => point with { Unit = AsMeant(point.Unit) }).ToList();
        if (points is null)
        {
            return null;
        }

        if (points.Count is < 2 or > MostPoints || points.Zip(points.Skip(1)).Any(pair => pair.First.Si >= pair.Second.Si))
        {
            diagnostics.Error(node.Place, $"'{parameter}' needs from 2 to {MostPoints} values, each greater than the last");
            return null;
        }

        return new LookupAxis(points[0].Unit, [.. points.Select(point => point.Si)]);
    }

    private static ImmutableArray<Quantity>? List(Node node, string what, Diagnostics diagnostics)
    {
        if (node is TextNode { Text.Value.Length: > LongestList } || node.AsList().Count == 0)
        {
            diagnostics.Error(node.Place, $"{what} needs from 2 to {MostPoints} values in a row");
            return null;
        }

        return WrittenValues.Quantities(WrittenValues.Texts(node, what, diagnostics), diagnostics);
    }
}
