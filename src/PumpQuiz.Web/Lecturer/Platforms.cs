using PumpQuiz.Courses.Exporting;

namespace PumpQuiz.Web.Lecturer;

/// <summary>What can be downloaded for a learning platform.</summary>
internal static class Platforms
{
    public static readonly ImmutableArray<(string Name, string File, Export Export)> Gradebooks =
    [
        ("Moodle", "moodle.csv", new(ExportFormat.Moodle)),
        ("Canvas", "canvas.csv", new(ExportFormat.Canvas)),
        ("Blackboard", "blackboard.csv", new(ExportFormat.Blackboard)),
        ("Brightspace", "brightspace.csv", new(ExportFormat.Brightspace)),
    ];

    public static Export? Writing(string file) => Gradebooks.FirstOrDefault(platform => platform.File == file).Export;
}
