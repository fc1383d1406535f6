using System.Text;
using System.Text.Json;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Returns;

namespace PumpQuiz.Courses.Folders;

/// <summary>Returned pages in a class's folder: a small JSON file for each, beside its images.</summary>
internal sealed class FolderPageStore(ClassFolder folder) : IPageStore
{
    public const string Name = "returned";

    private static readonly Lock Changing = new();

    private readonly string path = folder.PathTo(Name);

    public bool Exists => Directory.Exists(path);

    /// <summary>Changes whenever a page does.</summary>
    public DateTime WrittenAt => Directory.GetLastWriteTimeUtc(path);

    public List<ReturnedPage> Pages() => Exists ? [.. Directory.EnumerateFiles(path, "*.json").Select(Read)] : [];

    public ReturnedPage? Find(string key) =>
        key.All(char.IsAsciiHexDigit) && File.Exists(PathTo($"{key}.json")) ? Read(PathTo($"{key}.json")) : null;

    public byte[]? Image(string name) => File.Exists(PathTo(name)) ? File.ReadAllBytes(PathTo(name)) : null;

    public void Change(string key, Func<ReturnedPage?, ReturnedPage> change, IReadOnlyDictionary<string, byte[]>? images = null)
    {
        lock (Changing)
        {
            var stored = Find(key);
            var page = change(stored);
            foreach (var (name, image) in (stored is null ? images : null) ?? ImmutableDictionary<string, byte[]>.Empty)
            {
                OutputFile.Write(PathTo(name), output => output.Write(image));
            }

            if (!ReferenceEquals(page, stored))
            {
                OutputFile.Write(PathTo($"{key}.json"), output => output.Write(Encoding.UTF8.GetBytes(page.ToJson())));
            }
        }
    }

    /// <summary>Deletes every page that is, or may be, this student's.</summary>
    public void Erase(string studentId)
    {
        foreach (var page in Pages().Where(page => (page.StudentId ?? page.NearId) == studentId))
        {
            WriteErrors.Explained(path, () => Array.ForEach(Directory.GetFiles(path, $"{page.Key}*"), File.Delete));
        }
    }

    private static ReturnedPage Read(string file)
    {
        try
        {
            return ReturnedPage.FromJson(File.ReadAllText(file));
        }
        catch (JsonException)
        {
            throw new BadInputException(
                new Place(file), "this record of a returned page is damaged",
                    "Restore it from a backup, or delete it and scan the page again.");
        }
    }

    private string PathTo(string name) => Path.Combine(path, Path.GetFileName(name));
}
