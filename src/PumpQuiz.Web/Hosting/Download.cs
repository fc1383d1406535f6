using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.StaticFiles;

namespace PumpQuiz.Web.Hosting;

internal static class Download
{
    private static readonly FileExtensionContentTypeProvider MediaTypes = new();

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
}
