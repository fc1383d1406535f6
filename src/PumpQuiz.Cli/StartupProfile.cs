using System.Runtime;

namespace PumpQuiz.Cli;

/// <summary>
/// Much of a short command's time goes on generic code that cannot be compiled ahead. The runtime can note what it compiled, and
/// on later runs do that on another core. It also rewrites its note, and crashes on one that two runs wrote at once. So each run
/// works on a copy of its own, and the shared note is only ever put in place whole, by the first run of each build.
/// </summary>
internal sealed class StartupProfile(string shared, string own) : IDisposable
{
    /// <returns>Null where there is nowhere to keep a profile. The command is then only slower.</returns>
    public static StartupProfile? Start(string command)
    {
        var data = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        if (data == "")
        {
            return null;
        }

        try
        {
            var folder = Directory.CreateDirectory(Path.Combine(data, "pumpquiz", "start-up")).FullName;
            var shared = Path.Combine(folder, $"{command}-{typeof(StartupProfile).Module.ModuleVersionId:N}");
            var own = Path.Combine(folder, Path.GetRandomFileName());
            if (File.Exists(shared))
            {
                File.Copy(shared, own);
            }

            ProfileOptimization.SetProfileRoot(folder);
            ProfileOptimization.StartProfile(Path.GetFileName(own));
            return new StartupProfile(shared, own);
        }
        catch (Exception refusal) when (refusal is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Keeps this run's note for later runs, unless there is one already.</summary>
    public void Share()
    {
        ProfileOptimization.StartProfile(null);
        IfPossible(() =>
        {
            if (!File.Exists(shared))
            {
                using (var written = new FileStream(own, FileMode.Open, FileAccess.Write))
                {
                    written.Flush(flushToDisk: true);
                }

                File.Move(own, shared, overwrite: true);
            }
        });
    }

    public void Dispose()
    {
        ProfileOptimization.StartProfile(null);
        IfPossible(() => File.Delete(own));
    }

    private static void IfPossible(Action work)
    {
        try
        {
            work();
        }
        catch (Exception refusal) when (refusal is IOException or UnauthorizedAccessException)
        {
            // The command has done its job, and the next is at worst slower.
        }
    }
}
