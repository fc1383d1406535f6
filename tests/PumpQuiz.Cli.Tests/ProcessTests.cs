using System.Diagnostics;

namespace PumpQuiz.Cli.Tests;

/// <summary>What only whole processes can show: being killed, and running side by side.</summary>
public sealed class ProcessTests
{
    [Fact]
    public async Task A_grading_that_is_killed_as_it_moves_its_files_leaves_one_whole_set_of_them()
    {
        const int Students = 150;
        using var course = new Course(students: Students).Issued();
        course.GradeKey();
        var wrong = course.Write("typed.csv", "id,1a,1b\n" + string.Concat(Enumerable.Range(1, Students).Select(n => $"s{n},0.001,0.002\n")));
        var moves = course.PathTo("class/.pumpquiz-unfinished/moves");

        using var grade = Start(course.PathTo("home"), "grade", course.Dir, wrong);
        await Task.Factory.StartNew(() =>
        {
            while (!File.Exists(moves) && !grade.HasExited)
            {
                Thread.Yield();
            }

            grade.Kill();
        }, TaskCreationOptions.LongRunning);
        await grade.WaitForExitAsync();

        Assert.Equal((0, 4), course.Run("totals", "--json").MarksOf("s1"));
        Assert.All(Enumerable.Range(1, Students), n => Assert.Contains("0.002", course.TextOf($"class/feedback/s{n}.pdf")));
        Assert.Equal(Students + 1, course.Rows("class/mark-changes.csv").Count);
        Assert.False(File.Exists(moves));
    }

    [Fact]
    public async Task Runs_of_solve_side_by_side_all_succeed_and_leave_one_start_up_profile()
    {
        using var home = new ScratchFolder();
        for (var round = 0; round < 3; round++)
        {
            var runs = Enumerable.Range(0, 3).Select(_ => Start(home.Root, "solve", "pelton-power")).ToList();
            foreach (var run in runs)
            {
                Assert.Contains("Jet velocity", await run.StandardOutput.ReadToEndAsync());
                await run.WaitForExitAsync();
                Assert.Equal(0, run.ExitCode);
                run.Dispose();
            }
        }

        // Elsewhere the folder for application data cannot be moved.
        if (OperatingSystem.IsLinux())
        {
            Assert.Single(Directory.GetFiles(home.PathTo("pumpquiz", "start-up")));
        }
    }

    private static Process Start(string data, params string[] arguments) => Process.Start(
        new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "pumpquiz.dll"), .. arguments])
        {
            RedirectStandardOutput = true,
            Environment = { ["XDG_DATA_HOME"] = data },
        });
}
