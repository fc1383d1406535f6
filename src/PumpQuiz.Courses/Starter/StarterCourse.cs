using PumpQuiz.Courses.Folders;
using PumpQuiz.Files.Schemas;

namespace PumpQuiz.Courses.Starter;

/// <summary>A course for a lecturer to edit: a class list, a problem of their own, and a homework for each main topic.</summary>
public static class StarterCourse
{
    public const string Roster = "roster.csv";
    public const string FirstHomework = "homework-1.yaml";

    private const string Prefix = "starter/";

    /// <summary>Writes the files that the folder lacks, and touches no other.</summary>
    /// <returns>Each file's name, and whether it was written.</returns>
    public static ImmutableArray<(string Name, bool IsNew)> Write(string folder)
    {
        var own =
            typeof(StarterCourse).Assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal));
        var schemas =
            new[] { Schema.Assignment, Schema.Problem }.Select(schema => (Name: $"schemas/{schema.FileName}", Text: schema.ReadJson()));
        var files = own.Order(StringComparer.Ordinal).Select(Read).Concat(schemas);
        return [.. files.Select(file => (file.Name, OutputFile.Add(Path.Combine(folder, file.Name), file.Text)))];
    }

    private static (string Name, string Text) Read(string resource)
    {
        using var reader = new StreamReader(typeof(StarterCourse).Assembly.GetManifestResourceStream(resource)!);

        // A build on Windows puts backslashes in the names, and Excel needs a byte-order mark to read UTF-8.
        var name = resource[Prefix.Length..].Replace('\\', '/');
        return (name, (name == Roster ? "\uFEFF" : "") + reader.ReadToEnd());
    }
}
