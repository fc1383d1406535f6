namespace PumpQuiz.Core.Input;

/// <summary>Counts in messages to lecturers and authors. What students read is counted by their language.</summary>
internal static class Plural
{
    /// <summary>"1 mark", "2.5 marks", "1,200 students".</summary>
    public static string Of(double count, string noun) =>
        $"{count.ToString("#,0.##", CultureInfo.InvariantCulture)} {noun}{(count == 1 ? "" : "s")}";
}
