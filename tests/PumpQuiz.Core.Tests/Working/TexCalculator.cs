using System.Text.RegularExpressions;

namespace PumpQuiz.Core.Tests.Working;

/// <summary>Does what a student does with a printed line: keys its TeX into a calculator. It shares nothing with the engine.</summary>
internal sealed class TexCalculator(string tex)
{
    private readonly Queue<string> tokens = new(Regex.Matches(
        tex.Replace(@"\,", "").Replace(@"{}^{\circ}", "°").Replace(@"\log_{10}", @"\lg").Replace(@"\mathrm{e}", @"\e").Replace(@"\left", "")
            .Replace(@"\right|", "!").Replace(@"\right", "")
            .Replace(@"\ ", "").Replace(@"\operatorname{", @"\op{"),
        @"\\op\{\w+\}|\\(?:sin|cos|tan)\^\{-1\}|\\sqrt\[3\]|\\[a-z]+|[0-9.]+|\S").Select(token => token.Value));

    public double Value() => Sum() is var value && tokens.Count == 0 ? value : throw new FormatException(tex);

    private double Sum()
    {
        var value = Take("-") ? -Product() : Product();
        while (tokens.TryPeek(out var sign) && sign is "+" or "-")
        {
            value += tokens.Dequeue() == "+" ? Product() : -Product();
        }

        return value;
    }

    private double Product()
    {
        var value = Power();
        while (Take(@"\times"))
        {
            value *= Power();
        }

        return value;
    }

    private double Power() => Atom() is var value && Take("^") ? Math.Pow(value, Exponent()) : value;

    private double Exponent()
    {
        Take("{");
        var value = Sum() / (Take("/") ? Sum() : 1);
        return Closed(value, "}");
    }

    private double Atom() => tokens.Dequeue() switch
    {
        "(" => Closed(Sum(), ")"),
        "{" => Closed(Sum(), "}"),
        "|" => Math.Abs(Closed(Sum(), "!")),
        @"\lceil" => Math.Ceiling(Math.Round(Closed(Sum(), @"\rceil"), 9)),
        @"\lfloor" => Math.Floor(Math.Round(Closed(Sum(), @"\rfloor"), 9)),
        @"\pi" => Math.PI,
        @"\e" => Math.E,
        @"\frac" => Atom() / Atom(),
        @"\sqrt" => Math.Sqrt(Atom()),
        @"\sqrt[3]" => Math.Cbrt(Atom()),
        @"\lg" => Math.Log10(Atom()),
        @"\sin^{-1}" => Math.Asin(Atom()),
        @"\cos^{-1}" => Math.Acos(Atom()),
        @"\tan^{-1}" => Math.Atan(Atom()),
        ['\\', 'o', 'p', '{', .. var name, '}'] => Function(name),
        var number => double.Parse(number, CultureInfo.InvariantCulture) * (Take("°") ? Math.PI / 180 : 1),
    };

    private double Function(string name)
    {
        var power = Take("^") ? Exponent() : 1;
        List<double> all = [];
        if (Take("("))
        {
            do
            {
                all.Add(Sum());
            }
            while (Take(","));
            Closed(0, ")");
        }

        var x = all.Count > 0 ? all[0] : Atom();
        return Math.Pow(name switch
        {
            "sin" => Math.Sin(x),
            "cos" => Math.Cos(x),
            "tan" => Math.Tan(x),
            "cot" => 1 / Math.Tan(x),
            "sec" => 1 / Math.Cos(x),
            "cosec" => 1 / Math.Sin(x),
            "ln" => Math.Log(x),
            "round" => Math.Floor(x + 0.5),
            "atan2" => Math.Atan2(x, all[1]),
            "min" => all.Min(),
            "max" => all.Max(),
            _ => throw new FormatException(name),
        }, power);
    }

    private double Closed(double value, string closing) => Take(closing) ? value : throw new FormatException(tex);

    private bool Take(string token) => tokens.TryPeek(out var next) && next == token && tokens.Dequeue() == token;
}
