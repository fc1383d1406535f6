using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Problems;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures;
using PumpQuiz.Documents.Figures.Sketching;
using PumpQuiz.Documents.Html;
using PumpQuiz.Documents.Maths;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Documents.Tests.Figures;

public class FigureRendererTests
{
    public static TheoryData<string> Kinds => ["triangles", "jet", "installation", "indicator", "plot"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Labels_never_overlap_and_everything_stays_inside_a_drawing_that_fits_the_page(string kind) =>
        RandomDiagrams.Of(kind).ForAll(AssertIsTidy, count: 500);

    [Fact]
    public void Every_figure_in_the_bank_is_tidy_on_both_pages() => Assert.All(InTheBank(), AssertIsTidy);

    [Fact]
    public void On_a_phone_every_figure_in_the_bank_keeps_its_labels_at_ten_pixels_or_more() => Assert.All(InTheBank(), diagram =>
    {
        var drawing = FigureRenderer.Draw(diagram, new FigureStyle(LanguageFile.BuiltIn("es"), ForScreen: true));
        var pixelsInPoint = Math.Min(Svg.PixelsInPoint, 340 / drawing.Width);

        Assert.All(drawing.Shapes.OfType<DrawingLabel>(), label =>
            Assert.True(label.Size * pixelsInPoint >= 10, $"{drawing.Width} {label}"));
    });

    [Fact]
    public void A_figure_in_Spanish_has_no_English_of_its_own()
    {
        var head = new Measure(new("h"));
        var drawing = FigureRenderer.Draw(
            new IndicatorDiagram(new(head, head, head), new(head, null, null), head, head, false),
                new FigureStyle(LanguageFile.BuiltIn("es")));
        var words = drawing.Description + string.Concat(drawing.Shapes.OfType<DrawingLabel>().Select(label => label.Tex));

        Assert.Contains("Sin escala", words);
        Assert.DoesNotMatch("(?i)head|stroke|suction|delivery|scale|the ", words);
    }

    [Fact]
    public void A_label_at_a_picture_s_edge_is_moved_inside_and_joins_its_description()
    {
        var picture = new Picture([], "image/png", "A beam.", null) { Labels = [new(new("L = 3"), (1, 0), (0.5, 0.5))] };

        var overlay = PictureLabels.Over(picture, 200, 100, FigureStyle.Default);

        Assert.True(new Box(0, 0, 200, 100).Holds(BoxOf(Assert.Single(overlay.Shapes.OfType<DrawingLabel>()))));
        Assert.Equal("A beam. Labels: L = 3.", overlay.Description);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Fewer_than_one_label_in_a_hundred_is_crossed_by_a_line(string kind)
    {
        var (labels, crossed) = (0, 0);
        RandomDiagrams.Of(kind).ForAll(
            diagram =>
            {
                var shapes = FigureRenderer.Draw(diagram).Shapes;
                var ink = shapes.OfType<Outline>().Where(line => line.Stroke is not null && line.Stroke != Pens.Grid)
                    .SelectMany(line => line.Points.Zip(line.Points.Skip(1)))
                    .SelectMany(ends =>
                        Geometry.Sample(1 + (int)(ends.Second - ends.First).Length / 2, t => Geometry.Between(ends.First, ends.Second, t)))
                    .Select(point => Box.Around(point, 0, 0)).ToList();
                labels += shapes.OfType<DrawingLabel>().Count();
                crossed += shapes.OfType<DrawingLabel>().Select(BoxOf).Count(box => ink.Exists(box.Meets));
            },
            count: 120);

        Assert.InRange(100.0 * crossed / labels, 0, 1);
    }

    [Fact]
    public void Both_triangles_are_drawn_to_one_scale()
    {
        var drawing = FigureRenderer.Draw(new VelocityTriangles(
            Machine.Pump, RandomDiagrams.Triangle(1, 8, 0, 6), RandomDiagrams.Triangle(2, 17, 12, 5), true));

        var absolute = Arrows(drawing, Pens.BoldAccent);

        // 6 m/s straight up at inlet; the 5-12-13 triangle at outlet.
        Assert.Equal(0, absolute[0].X, 6);
        Assert.Equal(13.0 / 6, absolute[1].Length / absolute[0].Length, 6);
        Assert.Equal(5.0 / 12, -absolute[1].Y / absolute[1].X, 6);
    }

    [Fact]
    public void The_heights_of_an_installation_are_in_proportion_or_it_says_that_they_are_not()
    {
        Drawing Draw(double lift) => FigureRenderer.Draw(
            new Installation
            {
                ToScale = true,
                Lift = RandomDiagrams.Measured("h_s", lift),
                Delivery = RandomDiagrams.Measured("h_d", 12)
            });

        var heights = Draw(4).Shapes.OfType<Outline>().Where(line => line is { Stroke: null, Points.Count: 3 } && line.Fill == Pens.Grey)
            .Select(head => head.Points[0].Y).Chunk(2).Select(ends => ends[0] - ends[1]).ToList();

        Assert.Equal(3, heights[1] / heights[0], 6);
        Assert.DoesNotContain("Not to scale", Draw(4).Description, StringComparison.Ordinal);
        Assert.EndsWith("Not to scale.", Draw(0.1).Description, StringComparison.Ordinal);
    }

    [Fact]
    public void The_indicator_diagram_encloses_the_static_heads_and_two_thirds_of_the_friction_heads()
    {
        static double AreaOverDepth(double acceleration, double friction)
        {
            PistonStroke Stroke(double head) =>
                new(RandomDiagrams.Measured("h", head), RandomDiagrams.Measured("h_a", acceleration),
                    RandomDiagrams.Measured("h_f", friction));
            var loop = FigureRenderer.Draw(new IndicatorDiagram(Stroke(4), Stroke(16), null, null, true))
                .Shapes.OfType<Outline>().First(line => line.Fill == Pens.Water).Points;
            var area = Math.Abs(loop.Zip([.. loop.Skip(1), loop[0]], (a, b) => a.X * b.Y - b.X * a.Y).Sum() / 2);
            return area / (loop.Max(point => point.X) - loop[0].X) / (loop[0].Y - loop[^1].Y);
        }

        Assert.Equal(1, AreaOverDepth(acceleration: 3, friction: 0), 3);
        Assert.Equal((20 + 2.0 / 3 * 6) / 20, AreaOverDepth(acceleration: 3, friction: 3), 3);
    }

    [Fact]
    public void A_plot_has_round_ticks_and_a_description_that_holds_its_data()
    {
        var drawing = FigureRenderer.Draw(new Plot(
            new(Caption.Words("Time (h)"), 0, 24), new(Caption.Words("Load (MW)")),
                [new(SeriesStyle.Steps, [(0, 0.13), (6, 0.27), (24, 0.27)])]));

        Assert.Equal(
            "0 2 4 6 8 10 12 14 16 18 20 22 24 0 0.05 0.10 0.15 0.20 0.25 0.30",
            string.Join(' ', drawing.Shapes.OfType<DrawingLabel>().Select(label => label.Tex).Where(tex => char.IsDigit(tex[0]))));
        Assert.Equal("Plot of Load (MW) against Time (h). Steps: 0.13 from 0 to 6, 0.27 from 6 to 24.", drawing.Description);
    }

    [Fact]
    public void A_curve_breaks_where_it_has_no_value()
    {
        var curve = new Series(SeriesStyle.Curve, [(0, 1), (1, 2), (2, double.NaN), (3, 2), (4, 1), (5, double.PositiveInfinity)]);

        var drawing = FigureRenderer.Draw(new Plot(new(new("x")), new(new("y")), [curve]));

        Assert.Equal([2, 2],
            drawing.Shapes.OfType<Outline>().Where(line => line.Stroke?.Colour == Pens.Accent).Select(line => line.Points.Count));
    }

    [Fact]
    public void A_contour_is_labelled_in_a_gap_in_its_own_line()
    {
        var contour = new Series(SeriesStyle.Contour, [(1, 1), (2, 2), (3, 2), (4, 1)], Caption.Words("70 %"));

        var shapes = FigureRenderer.Draw(new Plot(new(new("x")), new(new("y"), To: 3), [contour])).Shapes;

        var label = BoxOf(shapes.OfType<DrawingLabel>().Single(label => label.Tex == contour.Label.Tex));
        var pieces = shapes.OfType<Outline>().Where(line => line.Stroke?.Colour == Pens.Grey).ToList();
        Assert.Equal(2, pieces.Count);
        Assert.All([pieces[0].Points[^1], pieces[1].Points[0]], end => Assert.True(label.Grown(2).Holds(end) && !label.Holds(end)));
    }

    [Fact]
    public void Labels_that_crowd_one_point_are_all_kept()
    {
        var marks = Enumerable.Range(0, 60).Select(i => new Series(SeriesStyle.Mark, [(1, 1)], Caption.Words($"Operating point {i}")));

        var labels = FigureRenderer.Draw(new Plot(new(new("x")), new(new("y")), [.. marks])).Shapes.OfType<DrawingLabel>()
            .Where(label => label.Tex.Contains("point", StringComparison.Ordinal)).Select(BoxOf).ToList();

        Assert.Equal(60, labels.Count);
        Assert.All(labels, label => Assert.Single(labels, label.Meets));
    }

    [Fact]
    public void Words_stay_words_whatever_they_hold() =>
        Assert.Null(Typesetter.Shared.Set(Caption.Words(@"50% of {a_b} & #1 \input ^ ~ $ m³/s µm 20°").Tex).Flaw);

    private static IEnumerable<Diagram> InTheBank() =>
        from entry in Bank.BuiltIn.Entries
        let problem = entry.Load(Conventions.Default, new Diagnostics()).Problem
        from seed in Enumerable.Range(0, problem.Figures.IsEmpty ? 0 : 5)
        let solution = Core.Variants.Draw.Fair(problem, $"{seed}")
        from figure in problem.Figures
        from page in Enum.GetValues<FigurePage>()
        select figure.For(solution, page) into diagram
        where diagram is not (null or Picture)
        select diagram;

    private static void AssertIsTidy(Diagram diagram)
    {
        var drawing = FigureRenderer.Draw(diagram);
        var page = new Box(0, 0, drawing.Width, drawing.Height);
        var labels = drawing.Shapes.OfType<DrawingLabel>().Select(BoxOf).ToList();

        Assert.InRange(drawing.Width, 50, 440);
        Assert.InRange(drawing.Height, 30, 290);
        Assert.All(labels, label => Assert.True(page.Holds(label)));
        Assert.DoesNotContain(drawing.Shapes.OfType<Outline>().SelectMany(line => line.Points),
            point => !page.Holds(point));
        Assert.DoesNotContain(labels.SelectMany((a, i) => labels.Take(i).Select(a.Meets)), meets => meets);
        Assert.EndsWith(".", drawing.Description, StringComparison.Ordinal);
        Assert.All(drawing.Shapes.OfType<DrawingLabel>(), label => Assert.Null(Typesetter.Shared.Set(label.Tex).Flaw));
    }

    // From each shaft's tail to the tip of the head that was drawn just before it.
    private static List<Point> Arrows(Drawing drawing, Stroke stroke) =>
    [
        .. drawing.Shapes.OfType<Outline>().Zip(drawing.Shapes.OfType<Outline>().Skip(1))
            .Where(pair => pair.Second.Stroke == stroke).Select(pair => pair.First.Points[0] - pair.Second.Points[0]),
    ];

    private static Box BoxOf(DrawingLabel label)
    {
        var (ink, size, (x, y)) = (Typesetter.Shared.Set(label.Tex), label.Size, label.Origin);
        return label.Upright
            ? new(x - ink.Height * size, y - ink.Width * size, x + ink.Depth * size, y)
            : new(x, y - ink.Height * size, x + ink.Width * size, y + ink.Depth * size);
    }
}
