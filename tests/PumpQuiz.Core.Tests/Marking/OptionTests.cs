using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Tests.Marking;

public class OptionTests
{
    private const string Quiz = """
        text: A concept question.
        ask:
          one:
            shuffle: false
            options: [Axial flow, { text: Radial flow, right: true }, Mixed flow, A bad idea]
          some:
            shuffle: false
            multiple: true
            options: [{ text: Noise, right: true }, More head, { text: Pitting, right: true }, Silence]
          order:
            order: [Prime, Start, Open]
          match:
            match: [{ text: Efficiency }, { item: Series, text: Head }, { item: Parallel, text: Discharge }]
        """;

    [Theory]
    [InlineData(0, "B", Verdict.Correct)]
    [InlineData(0, "(b)", Verdict.Correct)]
    [InlineData(0, "option B.", Verdict.Correct)]
    [InlineData(0, "radial", Verdict.Correct)]
    [InlineData(0, "B) Radial flow", Verdict.Correct)]
    [InlineData(0, "A", Verdict.Wrong)]
    [InlineData(0, "a bad idea", Verdict.Wrong)]
    [InlineData(0, "A) Radial flow", Verdict.Unreadable)]
    [InlineData(0, "A, B", Verdict.Unreadable)]
    [InlineData(0, "E", Verdict.Unreadable)]
    [InlineData(0, "flow", Verdict.Unreadable)]
    [InlineData(1, "c and a", Verdict.Correct)]
    [InlineData(1, "AC", Verdict.Correct)]
    [InlineData(1, "Pitting; Noise", Verdict.Correct)]
    [InlineData(1, "A", Verdict.Wrong)]
    [InlineData(1, "A,B,C,D", Verdict.Wrong)]
    [InlineData(2, "Prime, Start, Open", Verdict.Correct)]
    [InlineData(2, "A > B > C", Verdict.Wrong)]
    [InlineData(2, "A, B", Verdict.Unreadable)]
    [InlineData(2, "A, A, B", Verdict.Unreadable)]
    [InlineData(3, "Head, Discharge", Verdict.Correct)]
    [InlineData(3, "Discharge, Head", Verdict.Wrong)]
    [InlineData(3, "1A 3B", Verdict.Unreadable)]
    public void Options_are_named_by_letter_or_by_their_words(int part, string typed, Verdict verdict) =>
        Assert.Equal(verdict, Sample.Load(Quiz).Solve().Mark([.. Enumerable.Repeat("", part), typed])[part].Verdict);

    [Fact]
    public void Letters_follow_each_student_s_own_shuffle_which_is_never_already_solved()
    {
        var problem = Sample.Load(Quiz);
        HashSet<string> orders = [];
        foreach (var solution in Enumerable.Range(0, 60).Select(seed => Draw.Fair(problem, $"{seed}")))
        {
            char Letter(int part, string text) =>
                solution.Variant.OptionsOf(problem.Parts[part]).Single(option => option.Option.Text.Value == text).Letter;
            var order = $"{Letter(2, "Prime")}, {Letter(2, "Start")}, {Letter(2, "Open")}";

            Assert.Equal(order, solution.KeyText(problem.Parts[2]));
            Assert.All(solution.Mark("B", "A C", order, $"2-{Letter(3, "Discharge")} 1-{Letter(3, "Head")}"),
                mark => Assert.Equal(Verdict.Correct, mark.Verdict));
            orders.Add(order);
        }

        Assert.Equal(5, orders.Count);
        Assert.DoesNotContain("A, B, C", orders);
    }
}
