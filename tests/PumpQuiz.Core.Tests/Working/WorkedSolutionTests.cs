using System.Text.RegularExpressions;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;
using PumpQuiz.Core.Working;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Core.Tests.Working;

public class WorkedSolutionTests
{
    [Fact]
    public void A_step_shows_its_conversion_then_formula_numbers_and_result() => Assert.Equal(
    [
        @"Q = 700\ \mathrm{L/s} = 0.7\ \mathrm{m^{3}/s}",
        @"P = \rho\,Q\,\left(V_{1} + V_{w2}\right)\,u = 1000 \times 0.7 \times \left(23.776 + 2.945\right) \times 10 = 187\,000\ \mathrm{W} = 187.0\ \mathrm{kW}",
    ], Lines(Sample.PeltonExample, 3));

    [Fact]
    public void A_rearranged_step_shows_the_law_first_and_rpm_stays_rpm()
    {
        var solution = Sample.Load("given: { u: 15 m/s, N: 1000 rpm }\ntext: t\nsteps: ['u = pi * D * N[rpm] / 60 s']\nask: { D: {} }")
            .Solve();

        Assert.Equal([@"u = \frac{\pi\,D\,N}{60}", @"D = \frac{60\,u}{\pi\,N} = \frac{60 \times 15}{\pi \times 1000} = 0.2865\ \mathrm{m}"],
            Lines(solution, 0));
    }

    [Fact]
    public void An_implicit_step_shows_the_quadratic_that_a_student_would_reach()
    {
        var solution =
            Sample.Load("given: { a: 2 m, S: 15 m2 }\ntext: t\nsteps: [S / (x - a) = x]\nbounds: { x: 3 to 9 m }\nask: { x: {} }")
            .Solve();

        Assert.Contains(@"x^{2} - 2\,x - 15 = 0", Lines(solution, 0));
        Assert.Contains(@"One root, $-3\ \mathrm{m}$, lies outside", Lines(solution, 0)[^2]);
        Assert.Equal(@"x = \frac{2 + \sqrt{2^{2} + 4 \times 15}}{2} = 5.000\ \mathrm{m}", Lines(solution, 0)[^1]);
    }

    [Fact]
    public void A_search_shows_trials_closing_in_and_then_every_value_that_it_settled()
    {
        var solution = Sample.Load("""
            given: { a: 10 }
            text: t
            steps: [y * exp(y) = x, x * y = a, z = 2 * x]
            bounds: { x: 1 to 100, y: 0.1 to 10 }
            ask: { z: {} }
            """).Solve();

        var lines = WorkedSolution.Of(solution).Steps.SelectMany(step => step.Lines).Select(line => string.Join(" = ", line.Sides))
            .ToList();

        // y² exp(y) = 10 has its root at y = 1.4964, where x = 6.6825.
        Assert.Equal(["Try $x = 7$", "Try $x = 6.6$", "Try $x = 6.69$"],
            lines.Where(line => line.StartsWith("Try", StringComparison.Ordinal)).Select(line => line.Split(". ")[0]));
        Assert.Equal(["x = 6.682", "y = 1.496"], lines[^3..^1].Select(line => line[..9]));
    }

    [Fact]
    public void A_ratio_of_like_units_is_not_converted()
    {
        var solution = Sample.Load("given: { D: 140 mm, d: 100 mm, u: 36 km/h }\ntext: t\nsteps: [V = (D / d)^2 * u]\nask: { V: {} }")
            .Solve();

        Assert.Equal(2, Lines(solution, 0).Count);
        Assert.EndsWith(@"= \left(\frac{140}{100}\right)^{2} \times 10 = 19.60\ \mathrm{m/s}", Lines(solution, 0)[1]);
    }

    [Theory]
    [InlineData("y = a + (b - a) / 4", @"= 20 + \frac{60 - 20}{4} = 30.00\ ")]
    [InlineData("y = a * sqrt(b / a)", @"= 293.15 \times \sqrt{\frac{333.15}{293.15}}")]
    public void Celsius_is_kept_where_only_differences_count(string step, string numbers) => Assert.Contains(numbers,
        Lines(Sample.Load($"given: {{ a: 20 °C, b: 60 °C }}\ntext: t\nsteps: [{step}]\nask: {{ y: {{ unit: °C }} }}").Solve(), 0)[^1]);

    [Fact]
    public void A_look_up_shows_its_argument_and_what_was_read() => Assert.EndsWith(@"= 983.2\ \mathrm{kg/m^{3}}",
        Assert.Single(Lines(Sample.BuiltIn("pump-npsh-warm-water").Solve("T=60 °C"), 0), line => line.Contains(@"\left(60\ ")));

    [Theory]
    [InlineData("Pr", "", @"\mathrm{Pr}")]
    [InlineData("Pr", "kW", "P_{r}")]
    [InlineData("Nu_D", "", @"\mathrm{Nu}_{D}")]
    [InlineData("dp", "kPa", @"\Delta p")]
    [InlineData("dTlm", "K", @"\Delta T_{lm}")]
    [InlineData("dp", "mm", "d_{p}")]
    [InlineData("dT1", "K", @"\Delta T_{1}")]
    [InlineData("dz", "m", @"\Delta z")]
    [InlineData("delta_p", "Pa", @"\Delta p")]
    [InlineData("delta_c", "mm", @"\delta_{c}")]
    [InlineData("eps", "mm", @"\varepsilon")]
    [InlineData("mdot_in", "kg/s", @"\dot{m}_{in}")]
    [InlineData("T_inf", "K", @"T_{\infty}")]
    public void A_name_prints_as_people_write_it(string name, string unit, string tex) =>
        Assert.Equal(tex, Core.Formulas.TexSymbols.Tex(name, Unit.Parse(unit).Dimension));

    [Fact]
    public void A_solution_in_Spanish_has_no_English_of_its_own()
    {
        var spanish = Core.Languages.LanguageFile.BuiltIn("es");
        var sides = Bank.BuiltIn.Entries.Select(entry => Draw.Fair(Sample.BuiltIn(entry.Id), "1"))
            .SelectMany(solution => WorkedSolution.Of(solution, DecimalMark.Comma, spanish).Steps)
            .SelectMany(step => step.Lines).SelectMany(line => line.Sides).ToList();

        Assert.Contains(sides, side => side.StartsWith("Prueba con", StringComparison.Ordinal));
        Assert.DoesNotContain(sides, side => Regex.IsMatch(side, @"\b(the|and|with|at|round|if|is)\b"));
    }

    [Fact]
    public void A_problem_in_US_units_is_worked_in_feet()
    {
        var solution = Sample.Load("units: US\ngiven: { p: 10 psi }\ntext: t\nsteps: [H = p / (rho * g)]\nask: { H: {} }").Solve();

        Assert.EndsWith(@"= \frac{1440}{1.94 \times 32.2} = 23.05\ \mathrm{ft}", Lines(solution, 0)[^1]);
    }

    [Fact]
    public void An_energy_is_worked_in_joules_and_a_torque_in_newton_metres()
    {
        var solution =
            Sample.Load("given: { P: 2 kW, t: 3 s, omega: 10 rad/s }\ntext: t\nsteps: [E = P * t, T = P / omega]\nask: { T: {} }")
            .Solve();

        Assert.EndsWith(@"= 6000\ \mathrm{J}", Lines(solution, 0)[^1]);
        Assert.EndsWith(@"= 200.0\ \mathrm{N\,m}", Lines(solution, 1)[^1]);
    }

    [Fact]
    public void Units_that_cancel_by_name_are_not_converted()
    {
        var solution = Sample.Load("""
            given: { P: 40 MW, t: 6 h, p: 240 kPa, Q: 45 L/s }
            text: t
            steps: [E = P * t, W = p * Q]
            ask: { E: { unit: MWh }, W: { unit: W } }
            """).Solve();

        Assert.Equal([@"E = P\,t = 40 \times 6 = 240.0\ \mathrm{MWh}"], Lines(solution, 0));
        Assert.Contains(@"240\,000 \times 0.045", Lines(solution, 1)[^1]);
    }

    [Fact]
    public void Degrees_are_not_mixed_with_what_comes_out_in_radians()
    {
        var solution = Sample.Load("given: { a: 20 deg, w: 2 rad/s, t: 0.2 s }\ntext: t\nsteps: [b = a + w * t]\nask: { b: { unit: deg } }")
            .Solve();

        Assert.EndsWith(@"= 0.3491 + 2 \times 0.2 = 0.7491\ \mathrm{rad} = 42.92{}^{\circ}", Lines(solution, 0)[^1]);
    }

    [Fact]
    public void A_class_with_a_decimal_comma_sees_no_decimal_point() =>
        Assert.DoesNotMatch(@"\d\.\d", string.Concat(
            WorkedSolution.Of(Sample.PeltonExample, DecimalMark.Comma).Steps.SelectMany(step => step.Lines)
                .SelectMany(line => line.Sides)));

    [Fact]
    public void In_the_whole_bank_the_printed_numbers_multiply_out_to_the_printed_result()
    {
        var result = new Regex(@"^(?<digits>-?[0-9.]+)(?: \\times 10\^\{(?<power>-?\d+)\})?(?<unit>\{\}\^\{\\circ\}|\\ \\mathrm.*)?$");
        var checkedLines = 0;
        foreach (var problem in Bank.BuiltIn.Entries.Select(entry => Sample.BuiltIn(entry.Id)))
        {
            var lines = Enumerable.Range(0, 20).SelectMany(seed => WorkedSolution.Of(Draw.Fair(problem, $"{seed}")).Steps)
                .SelectMany(step => step.Lines);
            foreach (var sides in lines.Where(line => line.Kind == LineKind.Calculation)
                .Select(line => line.Sides.Select(side => side.Replace(@"\,", "")).ToList()))
            {
                var at = sides.FindIndex(result.IsMatch);
                var numbers = sides.Take(at).Skip(1)
                    .FirstOrDefault(side =>
                        !Regex.IsMatch(Regex.Replace(side,
                            @"\\(frac|sqrt|times|left|right|pi|circ|[lr](ceil|floor)|log_|sin|cos|tan|operatorname\{\w+\}|mathrm\{e\})",
                                ""),
                            "[A-Za-z]"));
                if (numbers is null)
                {
                    continue;
                }

                var shown = result.Match(sides[at]);
                var (digits, scale) = (shown.Groups["digits"].Value,
                    Math.Pow(10, shown.Groups["power"].Success ? int.Parse(shown.Groups["power"].Value, CultureInfo.InvariantCulture) : 0));
                var value = double.Parse(digits, CultureInfo.InvariantCulture) * scale;
                var figures =
                    Math.Max(4, (digits.Contains('.') ? digits.Replace(".", "") : digits.TrimEnd('0')).TrimStart('-', '0').Length);
                var lastPlace = value == 0 ? 1e-9 : Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) + 1 - figures);
                var keyed = new TexCalculator(numbers).Value() * (shown.Groups["unit"].Value.Contains("circ") ? 180 / Math.PI : 1);

                Assert.True(Math.Abs(keyed - value) <= 1.0001 * lastPlace, $"{problem.Id}: {string.Join(" = ", sides)} comes to {keyed}");
                checkedLines++;
            }
        }

        Assert.True(checkedLines > 20 * Bank.BuiltIn.Entries.Length);
    }

    private static List<string> Lines(Solution solution, int step) =>
        [.. WorkedSolution.Of(solution).Steps[step].Lines.Select(line => string.Join(" = ", line.Sides))];
}
