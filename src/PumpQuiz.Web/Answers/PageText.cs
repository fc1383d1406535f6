using PumpQuiz.Core.Marking;

namespace PumpQuiz.Web.Answers;

/// <summary>Marks and verdicts as the lecturer's pages print them. Students' pages use <see cref="PageWords"/>.</summary>
internal static class PageText
{
    public static string Number(double marks) => marks.ToString("0.##", CultureInfo.InvariantCulture);

    public static string Title(Verdict verdict) => PageWords.English.Title(verdict);

    public static string Style(Verdict verdict) => verdict.ToString().ToLowerInvariant();
}
