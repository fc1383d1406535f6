using PumpQuiz.Core.Marking;

namespace PumpQuiz.Web.Answers;

/// <summary>The words and numbers that many pages share.</summary>
internal static class PageText
{
    public static string Number(double marks) => marks.ToString("0.##", CultureInfo.InvariantCulture);

    public static string Title(Verdict verdict) => verdict switch
    {
        Verdict.Correct => "Correct",
        Verdict.Carried => "Follows through",
        Verdict.Wrong => "Not correct",
        Verdict.Unreadable => "Cannot be read",
        _ => "Not answered",
    };

    public static string Style(Verdict verdict) => verdict.ToString().ToLowerInvariant();
}
