using PumpQuiz.Core.Figures.Kinds;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems.Reading;

namespace PumpQuiz.Core.Figures;

internal static class FigureReader
{
    internal static readonly string[] CommonKeys = ["kind", "show"];
    internal static readonly string[] Pages = ["sheet", "solution", "both"];

    /// <summary>Each kind's own keys.</summary>
    internal static readonly IReadOnlyDictionary<string, string[]> Kinds = new Dictionary<string, string[]>
    {
        ["velocity-triangles"] = TrianglesFigure.Keys,
        ["jet"] = JetFigure.Keys,
        ["installation"] = InstallationFigure.Keys,
        ["indicator"] = IndicatorFigure.Keys,
        ["plot"] = PlotFigure.Keys,
        ["picture"] = PictureFigure.Keys,
    };

    private const int MostFigures = 10;

    public static ImmutableArray<Figure> Read(IReadOnlyList<Node> nodes, ProblemScope scope, Func<SourceText, Diagnostics, byte[]?> picture)
    {
        if (nodes.Count > MostFigures)
        {
            scope.Diagnostics.Error(nodes[MostFigures].Place, $"the problem has more than the limit of {MostFigures} figures",
                "Split it in two.");
        }

        return [.. nodes.Take(MostFigures).Select(node => Read(node, scope, picture)).OfType<Figure>()];
    }

    /// <summary>The one page that 'show' names, or null for both.</summary>
    public static FigurePage? OnlyPage(Fields fields) =>
        fields.OneOf("show", Pages) switch { "sheet" => FigurePage.Sheet, "solution" => FigurePage.Solution, _ => null };

    private static Figure? Read(Node node, ProblemScope scope, Func<SourceText, Diagnostics, byte[]?> picture)
    {
        if (KindOf(node, scope.Diagnostics) is not { } name)
        {
            return null;
        }

        var fields = new Fields(node, $"the {name} figure", scope.Diagnostics, [.. CommonKeys, .. Kinds[name]]);
        var terms = new FigureQuantityReader(scope);
        var kind = name switch
        {
            "velocity-triangles" => TrianglesFigure.Read(fields, terms),
            "jet" => JetFigure.Read(fields, terms),
            "installation" => InstallationFigure.Read(fields, terms),
            "indicator" => IndicatorFigure.Read(fields, terms),
            "plot" => PlotFigure.Read(fields, terms),
            _ => PictureFigure.Read(fields, terms, picture),
        };
        var page = OnlyPage(fields);
        return kind is null ? null : new Figure(kind, page, node.Place, terms.Used);
    }

    private static string? KindOf(Node node, Diagnostics diagnostics)
    {
        var listing = $"The kinds are {string.Join(", ", Kinds.Keys)}.";
        if ((node as MapNode)?.Entries.FirstOrDefault(entry => entry.Key.Value == "kind") is not { } entry)
        {
            diagnostics.Error(node.Place, "a figure needs a 'kind'", $"Start it as in '- kind: plot'. {listing}");
            return null;
        }

        var name = entry.Value.AsText("'kind'", diagnostics);
        if (name is not null && !Kinds.ContainsKey(name.Value))
        {
            diagnostics.Error(name.Place, $"'{name}' is not a kind of figure", Spelling.Suggest(name.Value, Kinds.Keys) ?? listing);
            return null;
        }

        return name?.Value;
    }
}
