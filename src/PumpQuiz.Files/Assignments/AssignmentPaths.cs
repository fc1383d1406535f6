using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Assignments;

/// <summary>The files and folders that an assignment names.</summary>
/// <param name="folder">What their paths are relative to; null where the assignment may name none.</param>
internal sealed class AssignmentPaths(string? folder)
{
    private static readonly string[] FontSignatures = ["\0\u0001\0\0", "OTTO", "true", "ttcf"];

    public string? Folder => folder;

    public string? FolderAt(SourceText name, Diagnostics diagnostics)
    {
        var path = PathOf(name, diagnostics);
        if (path is not null && !Directory.Exists(path))
        {
            diagnostics.Error(name.Place, $"there is no folder '{path}'", "Paths start from the assignment's own folder.");
            return null;
        }

        return path;
    }

    public Dictionary<string, SourceText> Templates(SourceText? name, Diagnostics diagnostics)
    {
        Dictionary<string, SourceText> templates = [];
        var paths = name is not null && FolderAt(name, diagnostics) is { } found
            ? Directory.GetFiles(found, "*.sbn", new EnumerationOptions()) : [];
        foreach (var path in paths.Order(StringComparer.Ordinal))
        {
            diagnostics.Gather(() =>
            {
                var text = InputFile.FromPath(path, YamlReader.MaxBytes).ReadText(diagnostics);
                templates[Path.GetFileName(path)] = new SourceText(text, path, text, 0);
            });
        }

        return templates;
    }

    public List<byte[]> Fonts(IEnumerable<SourceText> names, Diagnostics diagnostics)
    {
        List<byte[]> fonts = [];
        foreach (var path in names.Select(name => PathOf(name, diagnostics)).OfType<string>())
        {
            diagnostics.Gather(() =>
            {
                var bytes = InputFile.FromPath(path).Bytes.ToArray();
                fonts.Add(FontSignatures.Contains(string.Concat(bytes.Take(4).Select(code => (char)code))) ? bytes
                    : throw new BadInputException(new Place(path), "this is not a TrueType or OpenType font", "Name a .ttf or .otf file."));
            });
        }

        return fonts;
    }

    /// <param name="name">A built-in language's code, or the path of a language file.</param>
    public Assignment WithLanguage(Assignment assignment, SourceText? name, Diagnostics diagnostics)
    {
        if (name is null || LanguageFile.BuiltInCodes.Contains(name.Value.ToLowerInvariant()))
        {
            return assignment with { LanguageCode = name?.Value.ToLowerInvariant() };
        }

        if (!Path.HasExtension(name.Value))
        {
            diagnostics.Error(name.Place, $"the language '{name}' is not built in",
                $"Use {string.Join(" or ", LanguageFile.BuiltInCodes)}, or name a language file, as in fr.yaml.");
        }
        else if (PathOf(name, diagnostics) is { } path)
        {
            diagnostics.Gather(() =>
            {
                assignment = assignment with { LanguageText = InputFile.FromPath(path, YamlReader.MaxBytes).ReadText(diagnostics) };
                LanguageFile.Read(path, assignment.LanguageText, diagnostics);
            });
        }

        return assignment;
    }

    private string? PathOf(SourceText name, Diagnostics diagnostics)
    {
        if (folder is null)
        {
            diagnostics.Error(name.Place, "an uploaded assignment cannot name files", "Issue it with 'pumpquiz generate'.");
        }

        return folder is null ? null : Path.Combine(folder, name.Value.Replace('\\', '/'));
    }
}
