using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems.Reading;

namespace PumpQuiz.Core.Figures;

internal static class FigureReader
{
    public static ImmutableArray<Figure> Read(IReadOnlyList<Node> nodes, Scope scope, Func<SourceText, Diagnostics, byte[]?> picture)
    {
        _ = picture;
        foreach (var node in nodes)
        {
            scope.Diagnostics.Error(node.Place, "this is not a kind of figure");
        }

        return [];
    }
}
