using PumpQuiz.Core.Checking;
using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Tests.Figures;

public class TriangleTests
{
    [Fact]
    public void Any_pair_that_fixes_a_triangle_gives_the_same_one()
    {
        // Sides of 14, 15 and 13 m/s: the apex is 12 m/s high, over a whirl of 9 m/s.
        string[] facts = ["Vw: 9 m/s", "Vf: 12 m/s", "V: 15 m/s", "Vr: 13 m/s", "vane: atan(12 / 5)", "angle: atan(12 / 9)"];
        (int, int)[] ambiguous = [(1, 3), (2, 4), (3, 5)];
        foreach (var (a, b) in Enumerable.Range(0, 6).SelectMany(b => Enumerable.Range(0, b).Select(a => (a, b))).Except(ambiguous))
        {
            var outlet = Outlet(FigurePage.Solution, "pump", $"u: 14 m/s, {facts[a]}, {facts[b]}");

            Assert.Equal((9, 12), (Math.Round(outlet.Whirl, 9), Math.Round(outlet.Flow, 9)));
        }
    }

    [Theory]
    [InlineData("pump", "Vf: 4 m/s, vane: 135 deg", 20)]
    [InlineData("pump", "Vf: 4 m/s, vane: 90 deg", 16)]
    [InlineData("pump", "Vf: 4 m/s, vane: -45 deg", 20)]
    [InlineData("francis", "Vf: 4 m/s", 0)]
    [InlineData("pelton", "Vw: 3 m/s, Vf: 4 m/s", -3)]
    [InlineData("pelton", "Vw: 4 m/s, Vr: 40 m/s, vane: 60 deg", -4)]
    [InlineData("pelton", "Vw: -4 m/s, Vr: 40 m/s, vane: 60 deg", -4)]
    public void The_whirl_at_outlet_follows_the_machine_or_else_the_values(string machine, string facts, double whirl) =>
        Assert.Equal(whirl, Outlet(FigurePage.Solution, machine, $"u: u, {facts}").Whirl, 9);

    [Theory]
    [InlineData("vane: phi", -1)]
    [InlineData("vane: 90 deg", 0)]
    [InlineData("vane: 125 deg", 1)]
    [InlineData("vane: 3 * phi", -1)]
    [InlineData("vane: 3 * phi, sketch: obtuse", 1)]
    public void A_sheet_shows_backward_radial_or_forward_vanes_only_as_stated(string facts, int lean)
    {
        var outlet = Outlet(FigurePage.Sheet, "pump", $"u: u, Vf: Vf, {facts}");

        Assert.Equal(lean, Math.Sign(outlet.Whirl - outlet.U));
    }

    [Fact]
    public void Values_that_make_no_triangle_are_reported_and_never_drawn_as_true()
    {
        var solution = Figured.Solved("{ kind: velocity-triangles, outlet: { u: u, Vw: Vw, Vf: Vf, vane: 20 deg } }");
        var figure = solution.Problem.Figures[0];

        Assert.Contains(
            ProblemCheck.Run(solution.Problem).Diagnostics,
            fault => fault is { Severity: Severity.Error, Message: "these values do not make one velocity triangle", Place.Line: 18 });
        Assert.False(((VelocityTriangles)figure.For(solution, FigurePage.Solution)).ToScale);
    }

    private static VelocityTriangle Outlet(FigurePage page, string machine, string facts) =>
        Figured.On<VelocityTriangles>(page, $"{{ kind: velocity-triangles, machine: {machine}, outlet: {{ {facts} }} }}").Outlet;
}
