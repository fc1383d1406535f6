using PumpQuiz.Courses.Folders;

namespace PumpQuiz.Courses.Starter;

/// <summary>A course for a lecturer to edit: a class list, a problem of their own, and a homework for each main topic.</summary>
public static class StarterCourse
{
    public const string Roster = "roster.csv";
    public const string FirstHomework = "homework-1.yaml";

    private const string Prefix = "starter/";

    /// <summary>Writes the files that the folder lacks, and touches no other.</summary>
    /// <returns>Each file's name, and whether it was written.</returns>
    public static ImmutableArray<(string Name, bool IsNew)> Write(string folder) =>
        [.. Files().Select(file => (file.Name, OutputFile.Add(Path.Combine(folder, file.Name), file.Text)))];

    private static IEnumerable<(string Name, string Text)> Files()
    {
        var assembly = typeof(StarterCourse).Assembly;
        foreach (var resource in assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).Order(StringComparer.Ordinal))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);

            // A build on Windows puts backslashes in the names, and Excel needs a byte-order mark to read UTF-8.
            yield return (resource[Prefix.Length..].Replace('\\', '/'), (resource.EndsWith(Roster, StringComparison.Ordinal) ? "\uFEFF" : "") + reader.ReadToEnd());
        }
    }
}
