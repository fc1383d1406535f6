namespace PumpQuiz.Web.Lti.Launches;

/// <summary>A launch that leads nowhere.</summary>
/// <param name="adviceKey">The catalogue's entry that says what to do.</param>
/// <param name="code">One word for the check that failed, which the page shows and the manual explains.</param>
internal sealed class LaunchRefusal(string adviceKey, string code, int status) : Exception(code)
{
    public string AdviceKey => adviceKey;

    public string Code => Message;

    public int Status => status;

    /// <summary>A fresh launch should work.</summary>
    public static LaunchRefusal Stale(string code) => new("launch.open-again", code, StatusCodes.Status400BadRequest);

    /// <summary>The platform and this server disagree, which only their administrators can mend.</summary>
    public static LaunchRefusal SetUp(string code) => new("launch.tell-lecturer", code, StatusCodes.Status400BadRequest);

    /// <summary>The launch is genuine, but there is nothing for this person to open.</summary>
    public static LaunchRefusal Because(string adviceKey, string code) => new(adviceKey, code, StatusCodes.Status403Forbidden);
}
