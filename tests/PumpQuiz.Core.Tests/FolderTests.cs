using System.Text.RegularExpressions;

namespace PumpQuiz.Core.Tests;

/// <summary>The top folders of each project depend one way, as the projects do.</summary>
public class FolderTests
{
    // Problem.Figures and ProblemReader.Read are public, and so is Figure.For, which takes a solution of a problem.
    private static readonly string[] ForcedByPublicMembers = ["Problems/Problem.cs uses Figures",
        "Problems/Reading/ProblemReader.cs uses Figures"];

    public static TheoryData<string> Projects => [.. Directory.GetDirectories(Repository.PathTo("src")).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folder_depends_on_one_that_depends_on_it(string project)
    {
        var uses = UsesIn(project).Where(use => !ForcedByPublicMembers.Contains(use.ToString())).ToList();
        var inCircles = uses.Where(use => Reached(use.To, uses).Contains(use.From)).GroupBy(use => (use.From, use.To));

        Assert.True(!inCircles.Any(),
            string.Join('\n', inCircles.OrderBy(same => same.Count()).Select(same => $"{same.First()} ({same.Count()} files)")));
    }

    [Fact]
    public void The_circle_that_public_members_force_is_still_there_to_be_excused() =>
        Assert.Equal(ForcedByPublicMembers,
            UsesIn("PumpQuiz.Core").Where(use => use is { From: "Problems", To: "Figures" }).Select(use => $"{use}").Order());

    private static HashSet<string> Reached(string start, List<Use> uses)
    {
        HashSet<string> reached = [start];
        for (var count = 0; count < reached.Count;)
        {
            count = reached.Count;
            reached.UnionWith([.. uses.Where(use => reached.Contains(use.From)).Select(use => use.To)]);
        }

        return reached;
    }

    // A folder is a namespace, so a file can reach another only by naming it. Migrations are generated, and name every table's type.
    private static IEnumerable<Use> UsesIn(string project)
    {
        var root = Repository.PathTo("src", project);
        var files = Directory.GetFiles(root, "*.cs*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(root, path).Replace('\\', '/'))
            .Where(path => path.Contains('/') && !path.Split('/').Intersect(["obj", "bin", "Migrations"]).Any())
            .Select(path => (Path: path, Folder: path.Split('/')[0], Text: File.ReadAllText(Path.Combine(root, path)))).ToList();
        foreach (var folder in files.GroupBy(file => file.Folder))
        {
            var types = folder.SelectMany(file => Regex.Matches(file.Text, @"\b(?:class|record|struct|enum|interface) ([A-Z]\w+)"))
                .Select(declared => declared.Groups[1].Value).DefaultIfEmpty("(?!)");
            var naming = new Regex($@"{Regex.Escape(project)}\.{folder.Key}\b|(?<![\w.]){folder.Key}\.(?:{string.Join('|', types)})\b");
            foreach (var file in files.Where(file => file.Folder != folder.Key && naming.IsMatch(file.Text)))
            {
                yield return new Use(file.Path, file.Folder, folder.Key);
            }
        }
    }

    private sealed record Use(string File, string From, string To)
    {
        public override string ToString() => $"{File} uses {To}";
    }
}
