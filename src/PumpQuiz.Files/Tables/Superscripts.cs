namespace PumpQuiz.Files.Tables;

/// <summary>A power that is raised only by its formatting must stay a power in plain text: 10⁴ is not 104.</summary>
internal static class Superscripts
{
    private const string Plain = "0123456789+-−– ";
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻ ";

    public static string Of(string text) => text switch
    {
        _ when text.All(Plain.Contains) => string.Concat(text.Select(letter => Raised[Plain.IndexOf(letter, StringComparison.Ordinal)])),
        _ when text.Any(char.IsAsciiDigit) => "^" + text,
        "o" or "O" => "°",
        _ => text,
    };
}
