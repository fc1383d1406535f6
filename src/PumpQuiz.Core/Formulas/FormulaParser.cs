using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Formulas;

/// <summary>Reads an author's formula. Students' answers have their own, smaller grammar and never come here.</summary>
internal sealed class FormulaParser
{
    public const int LongestText = 1000;
    public const int MostPieces = 400;
    public const int DeepestNesting = 24;

    private static readonly (string Sign, Operator Operator)[] Comparisons =
    [
        ("<=", Operator.AtMost), ("≤", Operator.AtMost), (">=", Operator.AtLeast), ("≥", Operator.AtLeast), ("==", Operator.Equal),
        ("!=", Operator.Unequal), ("≠", Operator.Unequal), ("<", Operator.Less), (">", Operator.Greater),
    ];

    private readonly FormulaScanner scanner;
    private readonly SymbolTable vocabulary;
    private readonly FormulaParser root;
    private readonly Dictionary<string, Expression>? arguments;
    private int depth;
    private int pieces;

    private FormulaParser(SourceText text, SymbolTable vocabulary, FormulaParser? root = null, FormulaSpan? callSite = null,
        Dictionary<string, Expression>? arguments = null)
    {
        scanner = new FormulaScanner(text, callSite);
        this.vocabulary = vocabulary;
        this.root = root ?? this;
        this.arguments = arguments;
        if (text.Value.Length > LongestText)
        {
            throw new FormulaFault(scanner.Here, $"the formula is longer than the limit of {LongestText} characters",
                "Split it into steps.");
        }
    }

    public static Expression Parse(SourceText text, SymbolTable vocabulary) =>
        AsMeant.Formula(new FormulaParser(text, vocabulary).Whole(), text, vocabulary);

    public static Equation ParseEquation(SourceText text, SymbolTable vocabulary)
    {
        var parser = new FormulaParser(text, vocabulary);
        var left = parser.Sum();
        var spot = parser.scanner.Here;
        return parser.scanner.Take("=") ? AsMeant.Equation(new Equation(left, parser.Whole(), spot), text, vocabulary)
            : throw (parser.scanner.AtEnd
                ? new FormulaFault(spot, "an equation needs '='", "Write it as in V = Q / A.")
                : parser.Unexpected());
    }

    // −5 °C is five degrees below the thermometer's zero, not the opposite of 278 K.
    private static Expression Negative(Expression inner, FormulaSpan spot) => inner is Literal { Quantity: { Unit.Offset: not 0 } reading }
        ? new Literal(reading with { Number = -reading.Number }) { Spot = spot }
        : new Negation(inner) { Spot = spot };

    private Expression Whole()
    {
        var whole = Either();
        return scanner.AtEnd ? whole : throw Unexpected();
    }

    private Expression Either() => Chain(Both, ("or", Operator.Or));

    private Expression Both() => Chain(Comparison, ("and", Operator.And));

    private Expression Sum() => Chain(Product, ("+", Operator.Add), ("-", Operator.Subtract));

    private Expression Product() => Chain(Signed, ("*", Operator.Multiply), ("/", Operator.Divide));

    private Expression Chain(Func<Expression> operand, params ReadOnlySpan<(string Sign, Operator Operator)> signs)
    {
        var left = operand();
        while (TakeOperator(signs) is var (found, spot))
        {
            left = new Binary(found, left, operand()) { Spot = spot };
        }

        return left;
    }

    // a < b < c means a < b and b < c.
    private Expression Comparison()
    {
        var left = Sum();
        Expression? chain = null;
        while (TakeOperator(Comparisons) is var (found, spot))
        {
            var link = new Binary(found, left, Sum()) { Spot = spot };
            Count(chain is null ? 0 : left.Pieces().Count);
            chain = chain is null ? link : new Binary(Operator.And, chain, link) { Spot = spot };
            left = link.Right;
        }

        return chain ?? left;
    }

    private (Operator, FormulaSpan)? TakeOperator(ReadOnlySpan<(string Sign, Operator Operator)> signs)
    {
        var spot = scanner.Here;
        foreach (var (sign, found) in signs)
        {
            if (scanner.Take(sign))
            {
                return (found, spot);
            }
        }

        return null;
    }

    private Expression Signed()
    {
        var spot = scanner.Here;
        Count(1);
        if (++root.depth > DeepestNesting)
        {
            throw new FormulaFault(spot, $"the formula is nested deeper than the limit of {DeepestNesting} levels", "Split it into steps.");
        }

        var signed = scanner.Take("-") ? Negative(Signed(), spot) : scanner.Take("+") ? Signed() : Power();
        root.depth--;
        return signed;
    }

    private Expression Power()
    {
        var inner = Atom();
        var spot = scanner.Here;
        inner = scanner.Take("[") ? AsMeant.InUnit(inner, scanner.TakeBracketedUnit(), spot) : inner;
        spot = scanner.Here;
        var power = scanner.Take("^") || scanner.Take("**") ? Signed() : scanner.Take("²") ? new Literal(2) : scanner.Take("³")
            ? new Literal(3)
            : null;
        return power is null ? inner : new Binary(Operator.Power, inner, power) { Spot = spot };
    }

    private Expression Atom()
    {
        var spot = scanner.Here;
        if (scanner.Take("("))
        {
            var inner = Either();
            return scanner.Take(")") ? inner : throw Unclosed(spot);
        }

        if (scanner.TakeNumber() is { } number)
        {
            return new Literal(new Quantity(number, UnitAfterNumber())) { Spot = spot };
        }

        var name = scanner.TakeName() ?? throw Unexpected();
        if (scanner.Take("("))
        {
            return Call(name, spot);
        }

        if (arguments?.GetValueOrDefault(name) is { } argument)
        {
            Count(argument.Pieces().Count);
            return argument.Rewrite(piece => piece.Children.IsEmpty ? piece with { } : null);
        }

        return arguments is null || name is "g" or "rho" or "pi" ? new Name(vocabulary[name]) { Spot = spot }
            : throw new FormulaFault(spot, $"this law uses '{name}', which is not one of its parameters");
    }

    private Unit UnitAfterNumber()
    {
        var spot = scanner.Here;
        if (scanner.TakeUnit(IsName) is not var (unit, written))
        {
            return Unit.One;
        }

        // "2 g" would quietly be two grams.
        var clash = written.Split('/', '^').FirstOrDefault(word => word == "g" || IsName(word));
        return clash is null ? unit : throw new FormulaFault(spot, $"'{clash}' here could be a unit or the name {clash}",
            $"To multiply, write * {clash}. For the unit, spell it out, as in 2 metres.");
    }

    // A law cannot see the problem's names, only its own parameters.
    private bool IsName(string word) => arguments?.ContainsKey(word) ?? vocabulary.Defined(word) is not null;

    private Expression Call(string name, FormulaSpan spot)
    {
        List<Expression> given = [Either()];
        while (scanner.Take(","))
        {
            given.Add(Either());
        }

        if (!scanner.Take(")"))
        {
            throw Unclosed(spot);
        }

        if (!vocabulary.Laws.TryGetValue(name, out var law))
        {
            return Functions.Call(name, given, spot, vocabulary);
        }

        vocabulary.UsedLaws.Add(law);
        if (given.Count != law.Parameters.Length)
        {
            throw new FormulaFault(spot, $"{law.Heading} takes {Plural.Of(law.Parameters.Length, "value")}, not {given.Count}");
        }

        return law.Table is null ? new FormulaParser(law.Body, vocabulary, root, spot, law.Parameters.Zip(given).ToDictionary()).Whole()
            : new Call(Function.Lookup, [.. given])
            {
                Spot = spot,
                Table = law.Table.Value ?? throw new FormulaFault(spot, $"{law.Heading} cannot be used until its table is mended"),
            };
    }

    private void Count(int more)
    {
        if ((root.pieces += more) > MostPieces)
        {
            throw new FormulaFault(scanner.Here, $"the formula has more than the limit of {MostPieces} terms", "Split it into steps.");
        }
    }

    private FormulaFault Unclosed(FormulaSpan opening) =>
        scanner.AtEnd ? new FormulaFault(opening, "this bracket is never closed", "Add ')'.") : Unexpected();

    private FormulaFault Unexpected() =>
        scanner.AtEnd ? new FormulaFault(scanner.Here, "the formula stops short", "A value is missing at its end.")
        : new FormulaFault(scanner.Here, $"'{scanner.Next}' is not expected here", scanner.Next switch
        {
            '=' => "A step has one '=', and a condition compares with ==.",
            ',' => "Numbers take a decimal point.",
            var next => char.IsLetterOrDigit(next) || next == '(' ? "To multiply, write * between the two." : null,
        });
}
