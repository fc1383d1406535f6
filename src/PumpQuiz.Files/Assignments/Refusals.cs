using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Assignments;

/// <summary>Error gathering: lets a job go on past a refusal, and report it with the others.</summary>
public static class Refusals
{
    /// <summary>Does the work, and takes in the diagnostics of a refusal, so that a user hears of the next fault too.</summary>
    public static void Gather(this Diagnostics diagnostics, Action work)
    {
        try
        {
            work();
        }
        catch (BadInputException refusal)
        {
            diagnostics.AddRange(refusal.Diagnostics);
        }
    }
}
