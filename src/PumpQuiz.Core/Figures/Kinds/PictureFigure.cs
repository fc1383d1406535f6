using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems.Reading;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Figures.Kinds;

/// <summary>An author's own picture, with each student's numbers as labels on it.</summary>
internal sealed class PictureFigure(PictureFiles files, IReadOnlyList<PictureFigure.Label> labels) : FigureKind
{
    public static readonly string[] Keys = ["file", "description", "width", "labels"];
    public static readonly string[] LabelKeys = ["text", "at", "to", "when"];

    private const double PointsInMetre = 72 / 0.0254;
    private const int MostLabels = 30;

    public IEnumerable<Picture> Pictures => files.All;

    public static FigureKind? Read(Fields fields, FigureQuantityReader terms, Func<SourceText, Diagnostics, byte[]?> load)
    {
        var scope = terms.Scope;
        var file = fields.RequiredText("file");
        var description = fields.RequiredText("description")?.Value.Trim() ?? "";
        var width = Width(fields.Text("width"), scope.Diagnostics);
        var nodes = fields.List("labels");
        if (nodes.Count > MostLabels)
        {
            scope.Diagnostics.Error(nodes[MostLabels].Place, $"the picture has more than the limit of {MostLabels} labels");
        }

        var labels = nodes.Take(MostLabels).Select(node => ReadLabel(node, scope)).OfType<Label>().ToList();
        var named = labels.SelectMany(label => label.Text.Names).ToList();
        terms.Used.UnionWith(named.Concat(labels.SelectMany(label => label.When?.Variables() ?? [])));
        if (FigureReader.OnlyPage(fields) != FigurePage.Solution)
        {
            // A label that every student sees prints its givens, as the statement does.
            scope.Printed.UnionWith(labels.Where(label => label.When is null).SelectMany(label => label.Text.Names).Where(scope.IsGiven));
        }

        var files = file is null ? null : PictureFiles.Read(file, description, width, scope, load);
        terms.Used.UnionWith(files?.Choice is { } choice ? [choice] : []);
        return files is null ? null : new PictureFigure(files, labels);
    }

    public override Diagram? Draw(FigureView view)
    {
        if (files.For(view.Solution.Variant) is not { } picture)
        {
            return null;
        }

        string? TextOf(string name) => view.Solution.Problem.Variables.FirstOrDefault(each => each.Name == name) is { } variable
            && view.Solution.Variant.ValueOf(variable) is not null ? view.Text(variable) : null;
        var shown = labels.Where(label => label.When?.Evaluate(view.Solution.Si) is null or 1);
        return picture with
        {
            Description = Placeholders.Fill(picture.Description, TextOf),
            Labels = [.. shown.Select(label => new PictureLabel(label.Text.In(view), label.At, label.To))],
        };
    }

    private static Label? ReadLabel(Node node, ProblemScope scope)
    {
        var fields = new Fields(node, "a label", scope.Diagnostics, LabelKeys);
        var text = LabelText.Read(fields.RequiredText("text"), scope);
        var at = Position(fields.Required("at"), scope.Diagnostics);
        var to = Position(fields["to"], scope.Diagnostics);
        var when = fields.Text("when") is { } condition ? scope.Condition(condition) : null;
        if (when?.Variables().FirstOrDefault(variable => !scope.IsGiven(variable)) is { } solved)
        {
            scope.Diagnostics.Error(fields["when"]!.Place,
                $"'{solved}' is worked out by a step, so a label that depends on it would give it away",
                "Use givens only.");
        }

        return text is null || at is null ? null : new Label(text, at.Value, to, when);
    }

    private static (double X, double Y)? Position(Node? node, Diagnostics diagnostics)
    {
        static double? Share(Node part)
        {
            var text = (part as TextNode)?.Text.Value.TrimEnd('%', ' ');
            return double.TryParse(text, CultureInfo.InvariantCulture, out var percent) && percent is >= 0 and <= 100 ? percent / 100 : null;
        }

        if (node is ListNode { Items: [var across, var down] } && (Share(across), Share(down)) is ({ } x, { } y))
        {
            return (x, y);
        }

        if (node is not null)
        {
            diagnostics.Error(node.Place, "a place on a picture is two percentages from 0 to 100",
                "Give how far across and how far down it is, as in [50, 20].");
        }

        return null;
    }

    private static double? Width(SourceText? text, Diagnostics diagnostics)
    {
        if (text is null || Quantity.Read(text, diagnostics) is not { } width)
        {
            return null;
        }

        if (width.Unit.Dimension != FigureDimensions.Length || width.Si is < 0.01 or > 0.16)
        {
            diagnostics.Error(text.Place, $"a picture cannot be {text} wide", "Give a length from 1 cm to 16 cm.");
        }

        return width.Si * PointsInMetre;
    }

    /// <param name="When">The condition on the givens under which it is shown, if any.</param>
    internal sealed record Label(LabelText Text, (double X, double Y) At, (double X, double Y)? To, Expression? When);
}
