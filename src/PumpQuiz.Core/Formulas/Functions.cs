using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Formulas;

/// <summary>The built-in functions, by the names that authors write.</summary>
internal static class Functions
{
    private static readonly Dictionary<string, Function> ByName =
        new(Enum.GetValues<Function>().Where(function => function != Function.Lookup)
            .ToDictionary(function => function.ToString().ToLowerInvariant()))
        {
            ["csc"] = Function.Cosec,
            ["arcsin"] = Function.Asin,
            ["arccos"] = Function.Acos,
            ["arctan"] = Function.Atan,
        };

    /// <summary>The hyperbolic functions are left free, since stored problems may have laws of those names.</summary>
    public static bool IsReserved(string name) =>
        ByName.TryGetValue(name, out var function) && function is < Function.Sinh or > Function.Atanh;

    public static Expression Call(string name, List<Expression> given, FormulaSpan spot, SymbolTable vocabulary)
    {
        if (name is "exactly" or "absolute")
        {
            return Meant(name, given, spot);
        }

        if (!ByName.TryGetValue(name, out var function))
        {
            throw new FormulaFault(spot, $"'{name}' is not a function or a law", MendFor(name, vocabulary));
        }

        var wanted = function switch
        {
            < Function.Atan2 => 1,
            Function.Atan2 or Function.Best => 2,
            Function.If or Function.Interp => 3,
            _ => given.Count,
        };
        var takesFirstAnswer = vocabulary.Rules == ProblemRules.Released;
        return given.Count == wanted
            ? ColumnExpansion.Spread(new Call(function, [.. given]) { Spot = spot, TakesFirstAnswer = takesFirstAnswer })
            : throw new FormulaFault(spot, $"{name} takes {Plural.Of(wanted, "value")}, not {given.Count}");
    }

    // Neither changes a value, so neither is printed.
    private static Expression Meant(string name, List<Expression> given, FormulaSpan spot) => (name, given) switch
    {
        ("exactly", [var number]) when number.Variables().All(variable => variable.Name == "pi") => Marked(number),
        ("exactly", _) => throw new FormulaFault(spot, "exactly takes one number", "Write it as in exactly(144) * p."),
        (_, [Name { Variable.Dimension: null or { Temperature: 1 } } or Literal { Quantity.Unit.Dimension.Temperature: 1 }]) =>
            Marked(given[0]),
        _ => throw new FormulaFault(spot, "absolute takes the name of one temperature",
            "For an absolute pressure, add the atmosphere to the gauge pressure. For a size, write abs."),
    };

    private static Expression Marked(Expression formula) => formula.With([.. formula.Children.Select(Marked)]) with { IsMeant = true };

    private static string? MendFor(string name, SymbolTable vocabulary) => name switch
    {
        "log" => "Write ln or log10.",
        "sind" or "cosd" or "tand" or "radians" or "degrees" or "rad" or "deg" =>
            "Angles carry their units, so write cos(theta) for an angle in degrees too.",
        _ when vocabulary.Defined(name) is not null => $"To multiply, write {name} * (…).",
        _ => Spelling.Suggest(name, ByName.Keys.Concat(vocabulary.Laws.Keys)),
    };
}
