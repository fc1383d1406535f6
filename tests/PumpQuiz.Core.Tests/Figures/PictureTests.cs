using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Figures.Diagrams;

namespace PumpQuiz.Core.Tests.Figures;

public class PictureTests
{
    private const string Labelled = "{ kind: picture, file: casing.png, description: A pump., labels: ["
        + "{ text: '{{ hidden }}', at: [25, 50 %] }, { text: '{{ H }}', at: [0, 0], to: [100, 100] }, "
        + "{ text: Steep, at: [1, 1], when: phi > 60 deg }] }";

    [Fact]
    public void A_label_prints_a_given_on_the_sheet_and_a_result_only_in_the_solution()
    {
        var sheet = Figured.On<Picture>(FigurePage.Sheet, Labelled).Labels;
        var solution = Figured.On<Picture>(FigurePage.Solution, Labelled).Labels;

        Assert.Equal([new(new(@"{3\ \mathrm{m}}"), (0.25, 0.5), null), new(new("{H}"), (0, 0), (1, 1))], sheet);
        Assert.Equal(@"{19.57\ \mathrm{m}}", solution[1].Caption.Tex);
    }

    [Fact]
    public void A_label_that_names_a_result_asks_for_it_on_the_sheet()
    {
        var picture = Figured.On<Picture>(FigurePage.Sheet,
            "{ kind: picture, file: casing.png, description: A pump., labels: [{ text: '$H$ = {{ H }}', at: [0, 0] }] }");

        Assert.EndsWith("{?}", picture.Labels[0].Caption.Tex);
    }

    [Theory]
    [InlineData("a cantilever", '1')]
    [InlineData("a simply supported beam", '2')]
    public void A_linked_choice_picks_the_picture_and_its_labels_state_their_givens(string support, char lastByte)
    {
        var problem = Figured.InTheManual()[^1];
        var solution = problem.Solve($"support={support}", "L=3 m");

        var picture = (Picture)problem.Figures[0].For(solution, FigurePage.Sheet);

        Assert.Equal((lastByte, $"{support} with one load."), ((char)picture.Bytes[^1], picture.Description));
        Assert.Contains(@"3\ \mathrm{m}", picture.Labels[0].Caption.Tex);
        Assert.DoesNotContain(solution.Variant.Unstated, value => value.Name is "L" or "W");
    }
}
