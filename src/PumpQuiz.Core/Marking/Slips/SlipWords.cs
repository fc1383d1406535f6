using PumpQuiz.Core.Formulas;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>What was done, in no language yet: an entry such as "left out {term}", and what its names stand for.</summary>
/// <param name="values">
/// Each is a variable, several variables, a formula, a number, or something that prints itself, as a unit does.
/// </param>
internal sealed class SlipWords(string entry, params (string Name, object Value)[] values)
{
    public string Entry => entry;

    public IReadOnlyList<(string Name, object Value)> Values => values;

    /// <summary>Equal for words that read alike.</summary>
    public string Identity => field ??= $"{entry} {string.Join(' ', values.Select(value => IdentityOf(value.Value)))}";

    public static SlipWords LeftOut(object term) => new("slip.left_out", ("term", term));

    public static SlipWords InPlaceOf(object wrong, object right) => new("slip.in_place_of", ("wrong", wrong), ("right", right));

    private static string? IdentityOf(object value) => value switch
    {
        Variable variable => (variable.Column ?? variable).Name,
        IEnumerable<Variable> variables => string.Join(',', variables),
        Name name => IdentityOf(name.Variable),
        Literal literal => literal.Quantity.ToText(),
        Binary binary => $"({IdentityOf(binary.Left)} {binary.Operator} {IdentityOf(binary.Right)})",
        Expression formula => $"{(formula as Call)?.Function}({string.Join(',', formula.Children.Select(IdentityOf))})",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
