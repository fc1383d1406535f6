using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Tests.Figures;

public class FigureReaderTests
{
    private const string Plot = "kind: plot, x: { label: Q, unit: L/s, name: q }, y: { label: H, unit: m }";

    [Fact]
    public void The_manual_has_a_working_sample_of_every_kind_and_names_every_key()
    {
        var drawn = Figured.InTheManual().Select(problem => problem.Figures[0].For(Draw.Fair(problem, "1"), FigurePage.Solution).GetType());
        var manual = File.ReadAllText(Repository.PathTo("docs", "figures.md"));

        Assert.Equal(FigureReader.Kinds.Count, drawn.Distinct().Count());
        Assert.All(FigureReader.Kinds.Values.SelectMany(keys => keys), key =>
            Assert.Contains($"`{key}`", manual, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("kind: instalation", "instalation", "'instalation' is not a kind of figure. Did you mean 'installation'?")]
    [InlineData("lift: H", "{", "a figure needs a 'kind'")]
    [InlineData("kind: installation, lfit: H", "lfit", "Did you mean 'lift'?")]
    [InlineData("kind: installation, lift: Vw", "Vw", "this gives m/s where m is needed")]
    [InlineData("kind: installation, lift: hiden", "hiden", "Did you mean 'hidden'?")]
    [InlineData("kind: installation, pump: [2 * H]", "2 * H", "this formula has no symbol to print")]
    [InlineData("kind: installation, lift: H, submergence: H0", "H0", "both below and above")]
    [InlineData("kind: jet, target: plate, angle: 30", "30", "Give an angle its unit")]
    [InlineData("kind: jet, target: plate, deflection: phi", "phi", "a jet on a plate has no 'deflection'")]
    [InlineData("kind: jet, target: cup", "{", "needs 'deflection' or 'outlet'")]
    [InlineData("kind: velocity-triangles, outlet: { u: u, Vf: Vf }", "{ u:", "too little to fix the triangle")]
    [InlineData("kind: indicator, suction: { friction: H }", "{ friction", "a stroke needs 'head'")]
    [InlineData("kind: picture, file: drawing.png, description: A pump.", "drawing", "is not a PNG or JPEG")]
    [InlineData("kind: picture, file: casing.png, description: A pump., labels: [{ text: A, at: [50, 120] }]", "[50", "two percentages")]
    [InlineData("kind: picture, file: casing.png, description: A pump., labels: [{ text: A, at: [5, 5], when: H > H0 }]", "H > H0",
        "give it away")]
    [InlineData("kind: picture, file: '{{ u }}.png', description: A pump.", "{{ u", "one given that lists")]
    [InlineData("kind: picture, file: casing.png", "{", "needs 'description'")]
    [InlineData("kind: picture, file: casing.png, description: A pump., width: 300", "300", "from 1 cm to 16 cm")]
    [InlineData(Plot + ", series: [{ curve: H0 }]", "{ curve", "nothing says where the curve should end")]
    [InlineData(Plot + ", series: [{ mark: [q, H] }]", "q, H]", "'q' is not defined")]
    [InlineData(Plot + ", series: [{ points: Qt }]", "Qt", "a point is a pair of formulas")]
    [InlineData(Plot + ", series: [{ points: [Qt, H], axis: right }]", "right", "the plot has no right axis")]
    [InlineData(Plot + ", series: [{ points: [Qt, H], label: 'in $m' }]", "$m", "this $ is never closed")]
    [InlineData(Plot + ", gives: [hidden], series: [{ points: [Qt, H] }]", "hidden", "Set 'readable: true'")]
    public void A_fault_gets_one_message_at_its_place(string figure, string culprit, string message)
    {
        var fault = Assert.Single(Figured.FaultsOf($"{{ {figure} }}"));

        Assert.Contains(message, fault.ToString(), StringComparison.Ordinal);
        Assert.Equal(18, fault.Place.Line);
        Assert.StartsWith(culprit, fault.Place.LineText[(fault.Place.Column - 1)..], StringComparison.Ordinal);
    }

    [Fact]
    public void Series_are_plotted_in_the_units_of_their_axes()
    {
        var series = Figured.On<Plot>(FigurePage.Solution, $$"""
            { {{Plot}}, series: [{ curve: H0 - q * 500 s/m2, to: 0.04 m3/s }, { steps: [Qt, 300 cm], to: 50 L/s }] }
            """).Series.Select(each => each.Points.Select(point => (Math.Round(point.X, 9), Math.Round(point.Y, 9))).ToList()).ToList();

        Assert.Equal([(0, 40), (40, 20)], [series[0][0], series[0][^1]]);
        Assert.Equal([(10, 3), (20, 3), (30, 3), (50, 3)], series[1]);
    }

    [Fact]
    public void A_series_that_misses_the_plot_is_reported()
    {
        var solution =
            Figured.Solved("{ kind: plot, x: { label: Q, unit: L/s }, y: { label: H, unit: m, to: 10 m }, series: [{ mark: [Qt.1, H] }] }");

        Assert.Equal("this series has no point inside the plot", Assert.Single(solution.Problem.Figures[0].Faults(solution)).Message);
    }

    [Fact]
    public void A_given_that_a_plot_gives_is_not_stated_again()
    {
        static IEnumerable<string> Unstated(string gives) =>
            Figured.Solved($"{{ {Plot}, readable: true, gives: [{gives}], series: [{{ points: [Qt, H0] }}] }}")
                .Variant.Unstated.Select(value => value.Name);

        Assert.Equal(["g"], Unstated(""));
        Assert.Empty(Unstated("g"));
    }

    [Fact]
    public void A_formula_prints_with_the_authors_symbol_and_the_assignments_decimal_mark()
    {
        var solution = Figured.Solved("{ kind: installation, lift: { value: H0 / 3, symbol: z } }");

        var plant = (Installation)solution.Problem.Figures[0].For(solution, FigurePage.Solution, DecimalMark.Comma);

        Assert.Equal(@"z = 13{,}33\ \mathrm{m}", plant.Lift.Caption.Tex);
    }
}
