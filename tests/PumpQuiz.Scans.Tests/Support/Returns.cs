using System.IO.Compression;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Returns;

namespace PumpQuiz.Scans.Tests.Support;

/// <summary>Files that come back to a course, and what the commands say of them.</summary>
internal static class Returns
{
    public static string Save(this Course course, string name, byte[] bytes)
    {
        File.WriteAllBytes(course.Write(name, ""), bytes);
        return course.PathTo(name);
    }

    public static byte[] Zip(params (string Name, byte[] Bytes)[] files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.Optimal).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    public static Outcome Scan(this Course course, params string[] files) => course.Run("scan", [.. files, "--json"]).Succeeds();

    public static (string Read, bool Accepted) Answer(this Outcome scanned, string id, string part)
    {
        var answer = scanned.Json["answers"].AsArray().Single(each => (string)each["id"] == id && (string)each["part"] == part);
        return ((string)answer["read"], (bool)answer["accepted"]);
    }

    public static IEnumerable<string> OfPages(this Outcome scanned, string member) =>
        scanned.Json["pages"].AsArray().Select(page => (string)page[member]);

    public static string Verdict(this Outcome graded, string id, string part) => (string)graded.Student(id)["parts"][part]["verdict"];

    /// <summary>The tank's floor area and volume, worked out here and rounded as a student would.</summary>
    public static (string Area, string Volume) Tank(this Course course, string id)
    {
        var area = course.Given(id, "a") * course.Given(id, "b");
        var volume = area * course.Given(id, "h");
        return (area.ToString("0.00", CultureInfo.InvariantCulture), volume.ToString("0.0", CultureInfo.InvariantCulture));
    }

    public static FolderPageStore Store(this Course course) => new(new ClassFolder(course.Dir));

    public static ReturnedWork Work(this Course course) => new(IssuedClass.Open(new ClassFolder(course.Dir).Read()), course.Store());

    public static void Confirm(this Course course, string id, string label, string text) =>
        course.Store().Confirm(course.Work().SheetOf(id).Waiting.Single(box => box.Label == label).Page, label, text);
}
