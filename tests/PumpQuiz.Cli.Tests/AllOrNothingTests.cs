using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Folders;

namespace PumpQuiz.Cli.Tests;

/// <summary>A second grading replaces marks, report and feedback, adds a list of changes, and removes a dropped student's feedback.</summary>
public sealed class AllOrNothingTests : IDisposable
{
    private const int FileInUse = unchecked((int)0x80070020);

    private readonly Course course = new Course().Issued();
    private readonly List<string> before;
    private readonly string answers;

    public AllOrNothingTests()
    {
        course.GradeKey();
        course.Run("drop", "s3").Succeeds();
        answers = course.Write("typed.csv", "id,1a,1b\ns1,0.001,0.001");
        before = course.Snapshot();
    }

    [Fact]
    public void A_file_that_cannot_be_replaced_is_named_and_nothing_has_changed()
    {
        string[] files =
        [
            "marking-changes.csv", "feedback.zip", "feedback/s3.pdf", "marks.csv", "marks.xlsx", "feedback/s1.pdf", "feedback/s2.pdf",
            "report.pdf", "report.html", "mark-changes.csv",
        ];
        foreach (var file in files.Select(name => name.Replace('/', Path.DirectorySeparatorChar)))
        {
            var refusals = 0;
            var refusal = Assert.Throws<BadInputException>(() => Grade(name =>
            {
                if (name == file && refusals++ == 0)
                {
                    throw new IOException("in use", FileInUse);
                }
            }));

            Assert.Contains($"{file}: another program has this open", refusal.Message);
            Assert.Equal(before, course.Snapshot());
        }
    }

    [Fact]
    public void A_run_that_dies_at_any_step_is_finished_by_the_next_command()
    {
        var original = course.PathTo("original");
        Copy(course.Dir, original);
        var steps = 0;
        Grade(_ => steps++);
        var after = Names(course.Snapshot().Except(before));
        Assert.Equal(10, steps);

        for (var survived = 0; survived < steps; survived++)
        {
            Directory.Delete(course.Dir, recursive: true);
            Copy(original, course.Dir);
            var left = survived;
            Assert.Throws<KilledException>(() => Grade(_ => _ = left-- > 0 ? "" : throw new KilledException()));

            Assert.Equal((0, 4), course.Run("totals", "--json").MarksOf("s1"));
            Assert.Equal(after, Names(course.Snapshot().Except(before)));
            Assert.False(File.Exists(course.PathTo("class/feedback/s3.pdf")));
        }
    }

    public void Dispose() => course.Dispose();

    private static List<string> Names(IEnumerable<string> snapshot) => [.. snapshot.Select(file => file.Split(' ')[0])];

    private static void Copy(string from, string to)
    {
        foreach (var file in Directory.GetFiles(from, "*", SearchOption.AllDirectories))
        {
            var target = Path.Combine(to, Path.GetRelativePath(from, file));
            Directory.CreateDirectory(Path.GetDirectoryName(target));
            File.Copy(file, target);
        }
    }

    private void Grade(Action<string> beforeMove) => GradeJob.Run(new ClassFolder(course.Dir) { BeforeMove = beforeMove }, [answers], new(), []);

    /// <summary>Nothing catches this, so the folder is left as a killed process would leave it.</summary>
    private sealed class KilledException : Exception;
}
