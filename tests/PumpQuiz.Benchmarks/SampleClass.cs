using System.Text.RegularExpressions;

namespace PumpQuiz.Benchmarks;

/// <summary>A made-up class with a five-problem homework, issued and graded by the installed tool.</summary>
internal sealed class SampleClass(string tool, string folder, int students)
{
    private string Name => FormattableString.Invariant($"class-{students}");

    public Cost Generate()
    {
        Clear();
        File.WriteAllText(Path.Combine(folder, "homework.yaml"),
            "title: Homework\nproblems: [pelton-power, pump-discharge, pump-impeller-size, pumps-in-series, pump-npsh]\n");
        File.WriteAllLines(Path.Combine(folder, "roster.csv"),
            Enumerable.Range(100_000, students).Select(id => $"{id},Sample Student {id}").Prepend("id,name"));
        return Cost.Of(folder, tool, "generate", "homework.yaml", "--roster", "roster.csv", "--out", Name, "--seed", "1");
    }

    /// <summary>Grades the keys with a fifth of them spoilt: half by a factor that a slip gives, and half by an arbitrary one.</summary>
    public Cost Grade()
    {
        var random = new Random(1);
        string Spoil(Match number) => random.NextDouble() >= 0.2 ? number.Value
            : (double.Parse(number.Value, CultureInfo.InvariantCulture) * (random.Next(2) == 0 ? new[] { 2, 4, 1000, 0.5,
                9.81 }[random.Next(5)] : 0.3 + (3 * random.NextDouble())))
                .ToString("G4", CultureInfo.InvariantCulture);
        var rows = File.ReadAllLines(Path.Combine(folder, Name, "key.csv"));
        File.WriteAllLines(Path.Combine(folder, "answers.csv"),
            rows.Skip(1).Select(row => Regex.Replace(row, "(?<=,)[0-9.]+", Spoil)).Prepend(rows[0]));
        return Cost.Of(folder, tool, "grade", Name, "answers.csv");
    }

    private void Clear()
    {
        if (Directory.Exists(Path.Combine(folder, Name)))
        {
            Directory.Delete(Path.Combine(folder, Name), recursive: true);
        }
    }
}
