using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Working;

/// <summary>Prints a formula as a textbook would, with no more brackets than it needs.</summary>
/// <param name="numbers">Whether values have been put in, so that every product needs its ×.</param>
internal sealed class TexWriter(UnitSystem units, DecimalMark mark, bool numbers, Language language)
{
    private enum Binding
    {
        Sum,
        Product,
        Function,
        Power,
        Atom,
    }

    private string Comma => mark == DecimalMark.Comma ? @";\ " : @",\ ";

    public string Write(Expression formula) => formula switch
    {
        // The 60 of πDN/60 is a time, but nobody writes its unit.
        Literal { Quantity: var value } => value.Unit.Dimension.Angle == 0 && value.Unit.HasSizeOf(units.UnitOf(value.Unit.Dimension))
            ? Digits.Tex(value.Number, value.Figures, mark) : value.ToTex(mark),
        Name name => name.Variable.Symbol,
        InUnit stated => Write(stated.Inner),
        Negation negation => "-" + Operand(negation.Inner, Binding.Product),
        Binary binary => Write(binary),
        _ => Write((Call)formula),
    };

    private static Binding BindingOf(Expression formula) => formula switch
    {
        Negation or Literal { Quantity.Number: < 0 } or Binary { IsSum: true } or Binary { IsCondition: true } => Binding.Sum,
        Literal { Quantity: var value } => value.Number != 0
            && Digits.Magnitude(Digits.Round(value.Number, value.Figures ?? Digits.Trusted)) is < -4 or > 6 ? Binding.Product
            : value.Unit.Symbol != "" ? Binding.Power : Binding.Atom,
        InUnit stated => BindingOf(stated.Inner),
        Binary { Operator: Operator.Multiply } product when StartsWithMinus(product) => Binding.Sum,
        Binary { IsProduct: true } => Binding.Product,
        Binary or Call { Function: Function.Sqrt or Function.Cbrt or Function.Exp } => Binding.Power,
        Call call => call.Function is Function.Abs or Function.Ceil or Function.Floor ? Binding.Atom : Binding.Function,
        Name name when name.Variable.Symbol.Contains('^') || name.Variable.Symbol.Contains('\'') => Binding.Power,
        _ => Binding.Atom,
    };

    private static bool StartsWithMinus(Expression formula) =>
        formula is Binary { Operator: Operator.Multiply } product ? StartsWithMinus(product.Left) : formula is Negation;

    private static string Bracketed(string tex) => $@"\left({tex}\right)";

    private static Expression Last(Expression product) =>
        product is Binary { Operator: Operator.Multiply } binary ? Last(binary.Right) : product;

    private string Operand(Expression formula, Binding least) => BindingOf(formula) < least ? Bracketed(Write(formula)) : Write(formula);

    private string Write(Binary binary) => binary.Operator switch
    {
        Operator.Add => $"{Write(binary.Left)} + {Addend(binary.Right)}",
        Operator.Subtract => $"{Write(binary.Left)} - {Operand(binary.Right, Binding.Product)}",
        Operator.Multiply => Multiplication(binary),
        Operator.Divide => Fraction(numbers ? binary : Product.AsOneFraction(binary)),
        Operator.Power => Power(binary),
        Operator.And => Say("working.both", ("first", Write(binary.Left)), ("second", Write(binary.Right))),
        Operator.Or => Say("working.either", ("first", Write(binary.Left)), ("second", Write(binary.Right))),
        _ => $"{Write(binary.Left)} {SignOf(binary.Operator)} {Write(binary.Right)}",
    };

    private static string SignOf(Operator comparison) => comparison switch
    {
        Operator.Less => "<",
        Operator.AtMost => @"\le",
        Operator.Greater => ">",
        Operator.AtLeast => @"\ge",
        Operator.Equal => "=",
        _ => @"\ne",
    };

    /// <summary>An entry of the catalogue as TeX, with TeX for its names.</summary>
    private string Say(string key, params (string Name, string Tex)[] values) => string.Concat(language.Pieces(key).Select(piece =>
        piece.IsName ? Array.Find(values, value => value.Name == piece.Text).Tex : piece.Text == "" ? "" : Caption.Words(piece.Text).Tex));

    private string Addend(Expression addend) =>
        addend is Binary { IsSum: true } && !Write(addend).StartsWith('-') ? Write(addend) : Operand(addend, Binding.Product);

    private string Fraction(Binary ratio) => $@"\frac{{{Write(ratio.Left)}}}{{{Write(ratio.Right)}}}";

    private string Multiplication(Binary product)
    {
        var left = StartsWithMinus(product) ? Write(product.Left) : Operand(product.Left, Binding.Product);
        var right = Operand(product.Right, Binding.Product);
        var before = Last(product.Left is Negation negation ? negation.Inner : product.Left);
        var needsSign = char.IsAsciiDigit(right[0]) || (right.StartsWith(@"\frac", StringComparison.Ordinal) && before is Literal)
            || BindingOf(before) == Binding.Function;
        return needsSign || (numbers
            && product.Right is not (Name { Variable.Name: not "pi" } or Binary { Operator: Operator.Power, Left: Name }))
            ? $@"{left} \times {right}"
            : $@"{left}\,{right}";
    }

    private string Power(Binary power)
    {
        var exponent = power.Right is Binary { Operator: Operator.Divide, Left: Literal, Right: Literal } ratio
            ? $"{Write(ratio.Left)}/{Write(ratio.Right)}"
            : Write(power.Right);
        return power is { Left: Call { IsTrigonometric: true } call, Right: Literal { Quantity.Number: > 0 } }
            ? Applied($"{NameOf(call.Function)}^{{{exponent}}}", call.Arguments[0])
            : $"{Operand(power.Left, Binding.Atom)}^{{{exponent}}}";
    }

    private string NameOf(Function function) => function switch
    {
        Function.Asin or Function.Acos or Function.Atan or Function.Asinh or Function.Acosh or Function.Atanh =>
            $@"\{function.ToString()[1..]}^{{-1}}",
        Function.Log10 => @"\log_{10}",
        Function.Round => Say("working.round"),
        Function.Mean => Say("working.mean"),
        Function.Sum => @"\textstyle\sum",
        _ => $@"\operatorname{{{function.ToString().ToLowerInvariant()}}}",
    };

    private string Applied(string function, Expression argument) =>
        argument is Name or Literal && BindingOf(argument) > Binding.Product
            ? $"{function} {Write(argument)}"
            : function + Bracketed(Write(argument));

    private string Write(Call call)
    {
        var arguments = numbers ? call.Arguments : call.Columns ?? call.Arguments;
        return call.Function switch
        {
            Function.Sqrt => $@"\sqrt{{{Write(arguments[0])}}}",
            Function.Cbrt => $@"\sqrt[3]{{{Write(arguments[0])}}}",
            Function.Abs => $@"\left|{Write(arguments[0])}\right|",
            Function.Ceil => $@"\left\lceil {Write(arguments[0])}\right\rceil",
            Function.Floor => $@"\left\lfloor {Write(arguments[0])}\right\rfloor",
            Function.Exp => $@"\mathrm{{e}}^{{{Write(arguments[0])}}}",
            Function.If => $@"\begin{{cases}} {Write(arguments[1])} & {Say("working.if", ("condition", Write(arguments[0])))} "
                + $@"\\ {Write(arguments[2])} & {Say("working.otherwise")} \end{{cases}}",
            Function.Interp when call.Columns is [var x, _, var ys] =>
                $@"\left.{Write(ys)}\right|_{{{Say("working.at", ("value", Write(x)))}}}",
            Function.Best when call.Columns is [var xs, var scores] =>
                $@"\left.{Write(xs)}\right|_{{{Say("working.at-greatest", ("value", Write(scores)))}}}",
            Function.Lookup => call.Table!.Symbol
                + Bracketed(string.Join(Comma, arguments.Select(each => each is Literal value ? value.Quantity.ToTex(mark) : Write(each)))),
            Function.Sum when arguments.Length == 1 => $"{{{NameOf(call.Function)}}}\\,{Operand(arguments[0], Binding.Product)}",
            < Function.Round => Applied(NameOf(call.Function), arguments[0]),
            _ => NameOf(call.Function) + Bracketed(string.Join(Comma, arguments.Select(Write))),
        };
    }
}
