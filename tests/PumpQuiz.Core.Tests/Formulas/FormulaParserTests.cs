using CsCheck;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Tests.Formulas;

public class FormulaParserTests
{
    [Theory]
    [InlineData("2 + 3 * 4", 14)]
    [InlineData("-2^2", -4)]
    [InlineData("2^3^2", 512)]
    [InlineData("2^-1", 0.5)]
    [InlineData("12 / 3 / 2", 2)]
    [InlineData("10 − 4 - 3", 3)]
    [InlineData("3² × 2", 18)]
    [InlineData("700 L/s * 2 min", 84)]
    [InlineData("(1000 rpm)[rad/s]", 104.71975512)]
    [InlineData("sin(30 deg) + cos(90°)", 0.5)]
    [InlineData("cosec(30 deg) * cot(45 deg)", 2)]
    [InlineData("ceil(0.1 * 3 / 0.1)", 3)]
    [InlineData("round(2.5)", 3)]
    [InlineData("if(1 < 2 <= 2 and 0.1 + 0.2 == 0.3, 7, 8)", 7)]
    [InlineData("max(1, 5, 3) - min(4, 2)", 3)]
    [InlineData("1.03e-3 * 1e3", 1.03)]
    public void A_formula_has_the_value_that_a_calculator_gives(string formula, double value) => Sample.AssertNear(value, Evaluate(formula));

    [Fact]
    public void Any_arithmetic_written_with_the_fewest_brackets_keeps_its_value()
    {
        var leaf = Gen.Int[1, 9].Select(n => (Text: n.ToString(CultureInfo.InvariantCulture), Value: (double)n, Rank: 3));
        static string Side((string Text, double Value, int Rank) side, int least) => side.Rank < least ? $"({side.Text})" : side.Text;
        var tree = Gen.Recursive<(string Text, double Value, int Rank)>((depth, inner) =>
            depth > 4 ? leaf : Gen.OneOf(leaf, Gen.Select(inner, inner, Gen.Int[0, 3], (a, b, sign) => sign switch
        {
            0 => ($"{Side(a, 1)} + {Side(b, 2)}", a.Value + b.Value, 1),
            1 => ($"{Side(a, 1)}-{Side(b, 2)}", a.Value - b.Value, 1),
            2 => ($"{Side(a, 2)}*{Side(b, 3)}", a.Value * b.Value, 2),
            _ => ($"{Side(a, 2)} / {Side(b, 3)}", Math.Abs(b.Value) < 1e-9 ? double.NaN : a.Value / b.Value, 2),
        })));

        tree.Where(drawn => double.IsFinite(drawn.Value)).ForAll(drawn => Assert.Equal(drawn.Value, Evaluate(drawn.Text), 1e-9), 3000);
    }

    [Fact]
    public void Any_jumble_of_tokens_gives_a_formula_or_a_fault()
    {
        string[] tokens = ["x", "1", "2.5", ".", "e", "(", ")", "[", "]", "m", "/s", "^", "-", "*", "sqrt", "max", "interp", ",", " ",
            "<", "=", "and", "%", "°", "\0", "π"];
        var (parsed, refused) = (0, 0);

        Gen.OneOf(tokens).Array[0, 8].ForAll(drawn =>
        {
            var (text, diagnostics) = (new SourceText(string.Concat(drawn), "test"), new Diagnostics());
            var formula = FormulaFault.Report(text, diagnostics, () => FormulaParser.Parse(text, new SymbolTable()));

            Assert.Equal(formula is null, diagnostics.HasErrors);
            _ = formula is null ? refused++ : parsed++;
        }, 30_000);
        Assert.True(parsed > 300 && refused > 300);
    }

    [Theory]
    [InlineData("(", 400, "nested deeper")]
    [InlineData("-", 400, "nested deeper")]
    [InlineData("1+", 450, "terms")]
    [InlineData("1 + ", 300, "longer")]
    public void A_formula_past_a_limit_is_refused(string piece, int times, string limit) =>
        Assert.Contains(limit, Assert.Throws<FormulaFault>(() => Evaluate(string.Concat(Enumerable.Repeat(piece, times)) + "1")).Message);

    private static double Evaluate(string formula) =>
        FormulaParser.Parse(new SourceText(formula, "test"), new SymbolTable()).Evaluate([Math.PI]);
}
