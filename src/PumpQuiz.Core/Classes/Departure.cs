using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Marking.Routes;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Classes;

/// <summary>
/// One way in which answers can differ from their keys, whatever the sheet's numbers: key × baseᵏ, or key + k × base, for a constant k.
/// </summary>
/// <param name="BaseTex">Empty where the base is a plain number.</param>
/// <param name="Base">For one student; NaN where they have none.</param>
internal sealed record Departure(bool IsPower, string BaseTex, Func<Response, double> Base)
{
    // A big problem has hundreds of ratios.
    private const int MostValues = 16;

    /// <summary>Those that go on from an earlier answer come first, and then the simplest.</summary>
    public static IEnumerable<Departure> AllOf(Problem problem, Part part)
    {
        var kind = part.Variable!.Dimension;
        var values = problem.Variables.Where(each =>
            problem.Needed.Contains(each) && each is { Column: null, Cells.IsEmpty: true, IsWord: false })
            .Where(each => each != part.Variable && each.Name != "pi").Take(MostValues).ToList();
        return
        [
            .. RouteCatalogue.Of(problem).Before(part).SelectMany(earlier => FromAnswer(earlier, kind)),
            new(true, "", _ => Math.E),
            .. values.Where(value => value.Dimension == Dimension.None).Select(value =>
                new Departure(true, $"{{{value.Symbol}}}", Of(value))),
            .. values.Where(value => value.Dimension == kind).Select(value => new Departure(false, value.Symbol, Of(value))),
            .. from above in values
               from below in values
               where above.Slot < below.Slot && above.Dimension == below.Dimension
               select new Departure(true, Ratio(above.Symbol, below.Symbol), response => Of(above)(response) / Of(below)(response)),
        ];
    }

    /// <summary>The tolerance around the student's own answer, in SI.</summary>
    public static double MarginOf(Response response) =>
        response.Problem.Solution.Variant.Precision.ToleranceOf(response.Part.Mark.Part)!.Value.MarginAround(response.Part.Value!.Value);

    /// <summary>The values of k for which the answer would be within tolerance. They are not finite where there are none.</summary>
    public (double Low, double High) ConstantsThatFit(Response response)
    {
        var key = Of(response.Part.Mark.Part.Variable!)(response);
        double Giving(double answer) => IsPower ? Math.Log(answer / key) / Math.Log(Base(response)) : (answer - key) / Base(response);
        var one = Giving(response.Part.Value!.Value - MarginOf(response));
        var other = Giving(response.Part.Value.Value + MarginOf(response));
        return (Math.Min(one, other), Math.Max(one, other));
    }

    /// <param name="sample">Any answer of the class, for its decimal mark.</param>
    public string Tex(double constant, Response sample)
    {
        string Number(double number, int figures) => Digits.Tex(Digits.Round(number, figures), null, sample.Part.Mark.DecimalMark);
        var size = Digits.Round(Math.Abs(constant), 2) == 1 ? "" : Number(Math.Abs(constant), 2) + @"\,";
        var power = Digits.Round(constant, 2) == 1 ? "" : $"^{{{Number(constant, 2)}}}";
        return !IsPower ? $@"\text{{key}} {(constant < 0 ? '-' : '+')} {size}{BaseTex}"
            : $@"\text{{key}} \times {(BaseTex == "" ? Number(Math.Exp(constant), 3) : BaseTex + power)}";
    }

    private static Func<Response, double> Of(Variable variable) => response => response.Problem.Solution.Si[variable.Slot];

    private static string Ratio(string above, string below) => $@"\left({above}/{below}\right)";

    private static IEnumerable<Departure> FromAnswer(Part earlier, Dimension? kind)
    {
        double Theirs(Response response) =>
            response.Problem.Parts[earlier.Index] is { Mark.Verdict: not Marking.Verdict.Correct, Value: { } value } ? value : double.NaN;
        var key = Of(earlier.Variable!);
        var theirs = $@"\text{{their }}{earlier.Symbol}";
        if (earlier.Variable!.Dimension == kind)
        {
            yield return new(false, $@"\left({theirs} - {earlier.Symbol}\right)", response => Theirs(response) - key(response));
        }

        yield return new(true, Ratio(theirs, earlier.Symbol!), response => Theirs(response) / key(response));
    }
}
