using System.IO.Compression;
using System.Text;
using Microsoft.AspNetCore.Mvc;

namespace PumpQuiz.Web.Editor;

/// <summary>A saved problem as the files that the command line reads.</summary>
internal static class ProblemDownload
{
    /// <summary>Its YAML file, or a zip where it has pictures.</summary>
    public static IActionResult Of(ProblemText text, SavedProblems saved)
    {
        var yaml = Encoding.UTF8.GetBytes(text.Yaml);
        if (text.Pictures.Count == 0)
        {
            return new FileContentResult(yaml, "application/yaml") { FileDownloadName = text.FileName };
        }

        return Download.Of($"{text.Id}.zip", output =>
        {
            using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
            foreach (var (name, bytes) in text.Pictures.Select(own => (own.Key, saved.Picture(own.Value)!)).Prepend((text.FileName, yaml)))
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(bytes);
            }
        });
    }
}
