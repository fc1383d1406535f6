using System.Text.RegularExpressions;

namespace PumpQuiz.Web.Tests.Support;

/// <summary>The sample problem, read from a page and worked here as a student would, with no help from the engine.</summary>
internal sealed partial record Tank(double Area, double Depth, double Minutes)
{
    public double Volume => Area * Depth;

    public double Discharge => Volume / (60 * Minutes);

    public static Tank In(string text) =>
        Statement().Match(text).Groups.Values.Skip(1).Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture)).ToList()
            is [var area, var depth, var minutes] ? new(area, depth, minutes) : throw new InvalidOperationException($"No tank is in: {text}");

    public static string Typed(double number) => number.ToString("0.####", CultureInfo.InvariantCulture);

    /// <summary>As the first question of an assignment, with each answer so many times the right one.</summary>
    public (string, string)[] Answers(double volume = 1, double discharge = 1) =>
        [("answer-1a", Typed(volume * Volume)), ("answer-1b", Typed(discharge * Discharge))];

    [GeneratedRegex(@"A tank of ([\d.]+).*?holds water ([\d.]+).*?empties it in ([\d.]+)", RegexOptions.Singleline)]
    private static partial Regex Statement();
}
