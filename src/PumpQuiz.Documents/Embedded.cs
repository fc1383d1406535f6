namespace PumpQuiz.Documents;

/// <summary>The fonts, templates and style sheet that are built into this assembly.</summary>
internal static class Embedded
{
    public static Stream? Open(string name) => typeof(Embedded).Assembly.GetManifestResourceStream(name);

    public static IEnumerable<string> Names(string extension) =>
        typeof(Embedded).Assembly.GetManifestResourceNames().Where(name => name.EndsWith(extension, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);

    public static string Text(string name)
    {
        using var reader = new StreamReader(Open(name) ?? throw new ArgumentException($"{name} is not built in.", nameof(name)));
        return reader.ReadToEnd();
    }
}
