namespace PumpQuiz.Web.Lecturer;

/// <summary>Shares, as the staff's pages show them.</summary>
internal static class Percent
{
    /// <summary>"67 %", or a dash where there is none.</summary>
    public static string Of(double? share) =>
        share is { } known ? (100 * known).ToString("0", CultureInfo.InvariantCulture) + "\u00A0%" : "–";
}
