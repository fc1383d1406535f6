using PumpQuiz.Core.Marking;

namespace PumpQuiz.Simulation.Students;

/// <summary>The slips that students make in the algebra of one line, as it is rearranged or as the textbook has it.</summary>
internal static class EquationBlunders
{
    private const double Degrees = 180 / Math.PI;

    private static readonly (CauseKind Kind, Func<Term, IEnumerable<Term>> Changes)[] Kinds =
    [
        (CauseKind.Sign, Sign), (CauseKind.SineForCosine, Cofunction), (CauseKind.LostPower, LostPower),
            (CauseKind.LostConstant, LostConstant),
        (CauseKind.RatioUpsideDown, UpsideDown), (CauseKind.CountRounding, OtherWay), (CauseKind.RadiansForDegrees, Radians),
    ];

    public static IEnumerable<Blunder> Of(Approach right) =>
        from rows in right.Lines.GroupBy(line => line.Target.Column ?? line.Target)
        from form in new[] { rows.ToList(), [.. rows.Select(row => row.Law).OfType<Line>()] }
        from kind in Kinds
        where form.Count > 0 && (form[0] == rows.First() || kind.Kind != CauseKind.RadiansForDegrees)
        let variations = form.ConvertAll(row => row.Variations(kind.Changes).ToList())
        from i in Enumerable.Range(0, variations.Min(row => row.Count))
        select new Blunder(kind.Kind, [form[0].Title], $"{(form[0] == rows.First() ? "formula" : "law")} {i + 1}",
            right.With(variations.Select(row => row[i])));

    public static IEnumerable<Term> Radians(Term term) => term.Op switch
    {
        "Sin" or "Cos" or "Tan" or "Cot" or "Sec" or "Cosec" => [term with { Args = [term.Args[0].Times(Degrees)] }],
        "Asin" or "Acos" or "Atan" or "Atan2" => [term.Times(1 / Degrees)],
        _ => [],
    };

    private static IEnumerable<Term> Sign(Term term) => term.Op switch
    {
        "Add" => [term with { Op = "Subtract" }],
        "Subtract" => [term with { Op = "Add" }, term with { Args = [term.Args[1], term.Args[0]] }],
        "negate" => [term.Args[0]],
        _ => [],
    };

    private static IEnumerable<Term> Cofunction(Term term) =>
        new[] { ("Sin", "Cos"), ("Tan", "Cot"), ("Asin", "Acos") }.Where(pair => term.Op == pair.Item1 || term.Op == pair.Item2)
            .Select(pair => term with { Op = term.Op == pair.Item1 ? pair.Item2 : pair.Item1 });

    private static IEnumerable<Term> LostPower(Term term) => term.Op is "Power" or "Sqrt" or "Cbrt" ? [term.Args[0]] : [];

    private static IEnumerable<Term> LostConstant(Term term) =>
        term.IsConstant || term.Variable?.Name is "g" or "rho" or "pi" ? [Term.Of(1)] : [];

    // The whole fraction, or two like quantities on either side of its line.
    private static IEnumerable<Term> UpsideDown(Term term) => term.Op != "Divide" ? [] :
        (from above in Factors(term.Args[0])
         from below in Factors(term.Args[1])
         where above.Variable is { } upper && below.Variable is { } lower && upper != lower
             && upper.WorkingUnit.Symbol is not "" && upper.Dimension == lower.Dimension
             && term.Args.Any(side => side.Op == "Multiply")
         select new Term("Multiply", [term, new Term("Power", [new Term("Divide", [below, above]), Term.Of(2)])]))
        .Prepend(term with { Args = [term.Args[1], term.Args[0]] });

    private static IEnumerable<Term> Factors(Term term) => term.Op == "Multiply" ? term.Args.SelectMany(Factors) : [term];

    private static IEnumerable<Term> OtherWay(Term term) => term.Op switch
    {
        "Ceil" => [term with { Op = "Floor" }],
        "Floor" => [term with { Op = "Ceil" }],
        "Round" => [term with { Op = "Floor" }, term with { Op = "Ceil" }],
        _ => [],
    };
}
