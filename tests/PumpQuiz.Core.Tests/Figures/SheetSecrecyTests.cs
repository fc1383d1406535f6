using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Tests.Figures;

public class SheetSecrecyTests
{
    private const string Axes = "kind: plot, x: { label: Q, unit: L/s, name: q, to: 40 L/s }, y: { label: H, unit: m }";

    [Fact]
    public void No_figure_on_a_sheet_changes_when_the_answers_do()
    {
        var solutionsThatChange = 0;
        foreach (var problem in Figured.InTheBank().Concat(Figured.InTheManual()).Where(problem => !problem.Figures.IsEmpty))
        {
            var solution = Draw.Fair(problem, "1");
            var values = (double[])solution.Si.Clone();
            foreach (var step in problem.Method.Steps)
            {
                values[step.Target.Slot] *= -1.7;
            }

            var other = new Solution(solution.Variant, values);
            foreach (var figure in problem.Figures)
            {
                Assert.Equal(Figured.Dump(figure.For(solution, FigurePage.Sheet)), Figured.Dump(figure.For(other, FigurePage.Sheet)));
                solutionsThatChange += Figured.Dump(figure.For(solution, FigurePage.Solution)) == Figured.Dump(figure.For(other,
                    FigurePage.Solution)) ? 0 : 1;
            }
        }

        Assert.True(solutionsThatChange >= 4);
    }

    [Fact]
    public void A_ruler_finds_the_same_triangles_and_the_same_plot_on_every_sheet()
    {
        var manual = Figured.InTheManual();
        IEnumerable<T> Drawn<T>(int sample, FigurePage page) =>
            Enumerable.Range(0, 20).Select(seed => manual[sample].Figures[0].For(Draw.Fair(manual[sample], $"{seed}"), page)).Cast<T>();
        int Shapes(FigurePage page) =>
            Drawn<VelocityTriangles>(0, page)
                .DistinctBy(each => (each.Inlet.U, each.Inlet.Flow, each.Outlet.U, each.Outlet.Whirl, each.Outlet.Flow)).Count();

        Assert.Equal((1, 20), (Shapes(FigurePage.Sheet), Shapes(FigurePage.Solution)));
        Assert.True(Assert.Single(Drawn<Plot>(4, FigurePage.Sheet).DistinctBy(Figured.Dump)).IsSketch);
        Assert.Equal(20, Drawn<Plot>(4, FigurePage.Solution).DistinctBy(Figured.Dump).Count());
    }

    [Theory]
    [InlineData("H0", 40.0)]
    [InlineData("5 m", 5.0)]
    [InlineData("H", null)]
    [InlineData("hidden", null)]
    [InlineData("H0 / 2", null)]
    public void A_sheet_prints_only_stated_givens_and_constants(string quantity, double? shown)
    {
        var figure = $"{{ kind: installation, lift: {quantity} }}";
        var sheet = Figured.On<Installation>(FigurePage.Sheet, figure);

        Assert.Equal((shown, shown is not null, false), (sheet.Lift.Si, sheet.Lift.Value is not null, sheet.ToScale));
        Assert.NotNull(Figured.On<Installation>(FigurePage.Solution, figure).Lift.Value);
    }

    [Fact]
    public void A_readable_plot_leaves_out_whatever_is_solved()
    {
        const string figure = $$$"""
            { {{{Axes}}}, readable: true, right: { label: P, unit: kW }, series: [
                  { curve: H0, label: '{{ hidden }} to {{ H }}' }, { mark: [Qt.1, H], show: both }, { points: [Qt, P], axis: right } ] }
            """;
        var (sheet, solution) = (Figured.On<Plot>(FigurePage.Sheet, figure), Figured.On<Plot>(FigurePage.Solution, figure));

        Assert.Equal(@"{3\ \mathrm{m}}\text{ to }{H}", Assert.Single(sheet.Series).Label.Tex);
        Assert.Equal((false, null), (sheet.IsSketch, sheet.Right));
        Assert.Equal(@"{3\ \mathrm{m}}\text{ to }{19.57\ \mathrm{m}}", solution.Series[0].Label.Tex);
        Assert.Equal([3.924, 7.848, 11.772], solution.Series[2].Points.Select(point => Math.Round(point.Y, 9)));
    }

    [Fact]
    public void A_sketch_takes_a_solved_mark_only_on_request_and_without_its_values()
    {
        Assert.Null(Figured.On<Plot>(FigurePage.Sheet, $"{{ {Axes}, series: [{{ mark: [20 L/s, H] }}] }}"));
        Assert.Equal("H",
            Figured.On<Plot>(FigurePage.Sheet, $"{{ {Axes}, series: [{{ mark: [20 L/s, H], show: both }}] }}").Series[0].Label.Tex);
    }

    [Theory]
    [InlineData("sheet", true, false)]
    [InlineData("solution", false, true)]
    [InlineData("both", true, true)]
    public void A_figure_appears_on_the_pages_that_it_names(string show, bool onSheet, bool inSolution)
    {
        bool IsOn(FigurePage page) => Figured.On<Diagram>(page, $"{{ kind: jet, target: plate, show: {show} }}") is not null;

        Assert.Equal((onSheet, inSolution), (IsOn(FigurePage.Sheet), IsOn(FigurePage.Solution)));
    }
}
