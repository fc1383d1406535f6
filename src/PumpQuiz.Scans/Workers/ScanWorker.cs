using System.Text.Json;
using PumpQuiz.Scans.Handwriting;
using PumpQuiz.Scans.Pages;
using PumpQuiz.Scans.Uploads;

namespace PumpQuiz.Scans.Workers;

/// <summary>
/// The child process that opens returned files. A file that crashes a decoder, or takes too much time or memory, ends only this.
/// </summary>
internal sealed class ScanWorker
{
    /// <summary>Follows 'scan' in the arguments. Then come a scratch file, and the model's folder if handwriting is to be read.</summary>
    public const string Flag = "--as-worker";

    private readonly string scratch;
    private readonly Lazy<Recogniser?> recogniser;
    private PageReader? reader;

    private ScanWorker(string scratch, string? modelFolder)
    {
        this.scratch = scratch;
        recogniser = new(() => modelFolder is null ? null : Recogniser.Load(modelFolder));
    }

    public static int Run(string[] arguments)
    {
        var worker = new ScanWorker(arguments[2], arguments.ElementAtOrDefault(3));
        using var watchdog = new Watchdog(cause => Send(new Reply { Failure = cause, IsLast = true }));
        while (Console.ReadLine() is { } line)
        {
            watchdog.Restart();
            Send(worker.TryToAnswer(JsonSerializer.Deserialize<Request>(line)!));
        }

        return 0;
    }

    private static void Send(Reply reply) => Console.WriteLine(JsonSerializer.Serialize(reply));

    private Reply TryToAnswer(Request request)
    {
        try
        {
            return request.Plan is { } plan ? new Reply { Reading = reader!.Read(plan, request.WithImages) }
                : request.Page > 0 ? new Reply { Sighting = Look(request) }
                : new Reply { Pages = CountPages(request) };
        }
        catch (UnreadableException refusal)
        {
            return new Reply { Failure = refusal.Message, Mend = refusal.Mend };
        }
        catch (OutOfMemoryException)
        {
            return new Reply { Failure = Watchdog.TooLarge };
        }
        catch (TypeInitializationException failure) when (failure.InnerException is DllNotFoundException)
        {
            return new Reply { Failure = "the library that reads PDF and JPEG files does not load on this system" };
        }
    }

    private static int CountPages(Request request)
    {
        using var pdf = new ReturnedPdf(request.Path);
        return pdf.PageCount;
    }

    private PageSighting Look(Request request)
    {
        // The last page goes before the next one is made. It is all large arrays, which the collector would leave for later.
        reader = null;
        GC.Collect();
        using var pdf = request.Kind == FileKind.Pdf ? new ReturnedPdf(request.Path) : null;
        var page = pdf?.Page(request.Page) ?? (request.Kind == FileKind.Png
            ? Photo.FromPng(File.ReadAllBytes(request.Path))
            : Photo.FromJpeg(File.ReadAllBytes(request.Path), scratch));
        reader = new PageReader(page, () => recogniser.Value);
        return reader.Sighting();
    }
}
