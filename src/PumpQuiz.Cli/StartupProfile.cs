using System.Runtime;

namespace PumpQuiz.Cli;

/// <summary>
/// Much of a short command's time goes on generic code that cannot be compiled ahead. The runtime can note what it
/// compiled, and on the next run do that on another core.
/// </summary>
internal static class StartupProfile
{
    public static void Use(string command)
    {
        try
        {
            if (Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify) is not "" and var data)
            {
                ProfileOptimization.SetProfileRoot(Directory.CreateDirectory(Path.Combine(data, "pumpquiz")).FullName);
                ProfileOptimization.StartProfile(command + ".startup");
            }
        }
        catch (Exception refusal) when (refusal is IOException or UnauthorizedAccessException)
        {
            // With nowhere to keep the note, the command is only slower.
        }
    }
}
