using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.StaticFiles;

namespace PumpQuiz.Web;

internal static partial class Download
{
    private const int LongestTitle = 60;

    private static readonly FileExtensionContentTypeProvider MediaTypes = new();

    /// <summary>Joins titles into a name that every file system takes: "Homework 1: Pumps" and "marks" give "Homework-1-Pumps-marks".</summary>
    public static string NameOf(params IEnumerable<string> titles) => string.Join('-', titles
        .Select(title => string.Concat(NotWords().Replace(title, "-").Take(LongestTitle)).Trim('-')).Where(words => words != ""));

    /// <summary>A file named after its assignment or course, as in "Homework-1-marks.csv".</summary>
    public static FileStreamResult Of(string title, string name, Action<Stream> write, bool isSmall = false) =>
        Of($"{NameOf(title)}-{name}".TrimStart('-'), write, isSmall);

    /// <summary>The whole file is made before any is sent, so that a fault gives a message and not half a file.</summary>
    /// <param name="isSmall">Whether it may be made in memory.</param>
    public static FileStreamResult Of(string name, Action<Stream> write, bool isSmall = false)
    {
        Stream stream = isSmall ? new MemoryStream() : File.Create(Path.GetTempFileName(), 64 * 1024, FileOptions.DeleteOnClose);
        try
        {
            write(stream);
            stream.Position = 0;
            return new FileStreamResult(stream, MediaTypes.Mappings[Path.GetExtension(name)]) { FileDownloadName = name };
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    [GeneratedRegex(@"[^\p{L}\p{M}\p{Nd}]+")]
    private static partial Regex NotWords();
}
