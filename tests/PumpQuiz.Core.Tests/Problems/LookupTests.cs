using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Core.Tests.Problems;

public class LookupTests
{
    private const string Bends = """
        bend(ratio, angle):
          ratio: 1, 2, 4
          angle: 30 to 90 deg step 30
          values:
            - 0.10, 0.20, 0.30
            - [0.06, 0.12, 0.18]
            - 0.04, 0.08, 0.12
        """;

    private static readonly Lazy<Problem> Water = new(() => Load(new Brief("T: 20 °C",
        "d = water_density(T); mu = water_viscosity(T); y = water_vapour_pressure(T)", "kPa"), "").Problem);

    /// <summary>The values are from the iapws package for Python, halfway between the rows of the tables.</summary>
    [Theory]
    [InlineData("0.5 °C", 999.875, 1.76097, 0.63378)]
    [InlineData("1 °C", 999.902, 1.73102, 0.657086)]
    [InlineData("3 °C", 999.967, 1.61901, 0.758081)]
    [InlineData("5 °C", 999.967, 1.51817, 0.872575)]
    [InlineData("11 °C", 999.608, 1.26915, 1.31297)]
    [InlineData("15 °C", 999.103, 1.13757, 1.70579)]
    [InlineData("21 °C", 997.995, 0.977537, 2.48822)]
    [InlineData("25 °C", 997.048, 0.890022, 3.16993)]
    [InlineData("37 °C", 993.330, 0.691304, 6.28229)]
    [InlineData("45 °C", 990.213, 0.595769, 9.595)]
    [InlineData("55 °C", 985.693, 0.503625, 15.7621)]
    [InlineData("63 °C", 981.626, 0.445668, 22.8848)]
    [InlineData("75 °C", 974.843, 0.377416, 38.5954)]
    [InlineData("87 °C", 967.305, 0.325282, 62.5559)]
    [InlineData("99 °C", 959.066, 0.284565, 97.8517)]
    [InlineData("101 °C", 957.629, 0.278655, 105.091)]
    [InlineData("125 °C", 939.024, 0.222099, 232.238)]
    [InlineData("151 °C", 916.071, 0.181315, 489.066)]
    [InlineData("199 °C", 865.823, 0.135295, 1522.67)]
    [InlineData("77 °F", 997.048, 0.890022, 3.16993)]
    [InlineData("298.15 K", 997.048, 0.890022, 3.16993)]
    public void Water_is_within_a_twentieth_of_a_per_cent_of_IAPWS(string temperature, double density, double centipoise,
        double kilopascals)
    {
        var solution = Water.Value.Solve($"T={temperature}");

        Sample.AssertNear(density, solution.Si("d"), 5e-4);
        Sample.AssertNear(centipoise / 1000, solution.Si("mu"), 5e-4);
        Sample.AssertNear(kilopascals * 1000, solution.Si("y"), 5e-4);
    }

    [Theory]
    [InlineData("-1 °C")]
    [InlineData("201 °C")]
    [InlineData("20 K")]
    public void A_table_has_no_value_outside_its_rows(string temperature) =>
        Assert.Contains("outside a table", Assert.Throws<BadInputException>(() => Water.Value.Solve($"T={temperature}")).Message);

    [Fact]
    public void A_table_can_be_searched_backwards()
    {
        var boiling = new Brief("p: 101.325 kPa", "water_vapour_pressure(y) = p", "°C", "bounds: { y: 10 to 190 °C }");

        Sample.AssertNear(373.124, Load(boiling, "").Problem.Solve().Si("y"), 1e-5);
    }

    [Fact]
    public void The_vapour_pressure_of_water_is_absolute()
    {
        var boiling = new Brief("p: 2 barg", "water_vapour_pressure(y) = p", "°C", "bounds: { y: 10 to 190 °C }");

        Assert.Contains("out by an atmosphere", Assert.Throws<BadInputException>(() => Load(boiling, "")).Message);
    }

    [Fact]
    public void A_bank_s_table_of_two_arguments_travels_with_the_problem_s_source()
    {
        var loaded = Load(new Brief("r: 3, a: 75 deg, T: 20 °C", "d = water_density(T); y = bend(r, a)", ""), Bends);
        var stored = loaded.Source.Compile(Conventions.Default, []);

        Sample.AssertNear(0.125, loaded.Problem.Solve().Si("y"));
        Sample.AssertNear(0.125, stored.Solve().Si("y"));
        Assert.Equal(loaded.Problem.Solve().Si("d"), stored.Solve().Si("d"));
        Assert.Equal(loaded.Problem.Laws, stored.Laws);
    }

    [Theory]
    [InlineData("1, 2, 4", "2, 1, 4", "_laws.yaml:2:10: 'ratio' needs from 2 to 500 values, each greater than the last")]
    [InlineData("0.04, 0.08, 0.12", "0.04, 0.08", "_laws.yaml:7:7: there are 2 values here, and angle has 3")]
    [InlineData("1, 2, 4", "1, 2, 4, 8", "the table has 3 rows, and ratio has 4 values")]
    [InlineData("0.20, 0.30", "0.20, 0.30 m", "one kind of quantity")]
    [InlineData("90 deg", "90 m", "bend takes a length here, not an angle")]
    [InlineData("  ratio:", "  ration:", "Did you mean 'ratio'?")]
    [InlineData("step 30", "step 1e-6", "from 2 to 500 values")]
    public void A_faulty_table_is_reported_at_its_place(string sound, string faulty, string words) => Assert.Contains(words,
        Assert.Throws<BadInputException>(() => Load(new Brief("r: 3, a: 75 deg", "y = bend(r, a)", ""), Bends.Replace(sound, faulty)))
            .Message);

    [Theory]
    [InlineData("41 m", null)]
    [InlineData("42 m", 2.0)]
    [InlineData("39 m", 3.5)]
    [InlineData("38 m", 4.0)]
    public void A_humped_curve_gives_a_key_only_where_it_has_one_answer(string head, double? flow)
    {
        var problem = ReleasedRulesTests.HumpedCurve.Compile([]);
        if (flow is null)
        {
            Assert.Contains("more than one value", Assert.Throws<BadInputException>(() => problem.Solve($"H={head}")).Message);
            return;
        }

        Sample.AssertNear(flow.Value / 1000, problem.Solve($"H={head}").Si("y"));
    }

    private static LoadedProblem Load(Brief brief, string laws)
    {
        using var folder = new ScratchFolder();
        var diagnostics = new Diagnostics();
        folder.Write("_laws.yaml", laws == "" ? "{}" : laws);
        var loaded = Bank.At(folder.Write("sample.yaml", brief.Yaml)).Entries[0].Load(Conventions.Default, diagnostics);
        diagnostics.ThrowIfErrors();
        return loaded;
    }
}
