namespace PumpQuiz.Documents.Fonts;

/// <summary>The fonts installed on this machine: the last resort, for scripts that are not built in.</summary>
internal static class SystemFonts
{
    private static readonly string[] Extensions = [".ttf", ".otf", ".ttc"];
    private static readonly string[] Variants = ["Bold", "Italic", "Oblique", "Light", "Thin", "Black", "Mono", "Condensed"];
    private static readonly Lazy<Lazy<Typeface>[]> Installed = new(Find);

    /// <summary>Plain faces first, in a fixed order. Nothing is read until this is enumerated.</summary>
    public static IEnumerable<Typeface> All()
    {
        foreach (var face in Installed.Value)
        {
            yield return face.Value;
        }
    }

    private static Lazy<Typeface>[] Find()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        string[] folders =
        [
            Environment.GetFolderPath(Environment.SpecialFolder.Fonts), "/usr/share/fonts", "/usr/local/share/fonts",
            "/System/Library/Fonts", "/Library/Fonts", Path.Combine(home, ".local", "share", "fonts"),
        ];
        var search = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 4 };

        // Apple's LastResort font claims every character and draws a placeholder for it.
        return
        [
            .. folders.Where(Directory.Exists)
                .SelectMany(folder => Directory.EnumerateFiles(folder, "*", search))
                .Where(path => Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase) && File.Exists(path))
                .Where(path => !path.Contains("LastResort", StringComparison.Ordinal))
                .OrderBy(path => Variants.Count(variant => Path.GetFileName(path).Contains(variant, StringComparison.OrdinalIgnoreCase)))
                .ThenBy(path => path, StringComparer.Ordinal)
                .Select(path => new Lazy<Typeface>(() => Typeface.FromFile(path))),
        ];
    }
}
