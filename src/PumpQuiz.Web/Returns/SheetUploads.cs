using System.Collections.Concurrent;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Web.Classes;

namespace PumpQuiz.Web.Returns;

/// <summary>The reading of one upload, which may outlast its request.</summary>
internal sealed class SheetUpload
{
    public Diagnostics Findings { get; } = [];

    public string Progress { get; set; } = "Waiting for another upload";

    /// <summary>Gives the sentence that says it is done.</summary>
    public Task<string?> Outcome { get; set; } = null!;
}

/// <summary>Reads uploaded sheets in the background, one upload at a time so that memory stays bounded.</summary>
[Service]
internal sealed class SheetUploads(ReturnedSheets sheets) : IAsyncDisposable
{
    private readonly ConcurrentDictionary<string, SheetUpload> byClass = new();
    private readonly SemaphoreSlim turn = new(1);
    private readonly CancellationTokenSource stopping = new();

    /// <summary>The class's latest upload to this instance. One that has finished is given only once.</summary>
    public SheetUpload? Take(string classId)
    {
        var upload = byClass.GetValueOrDefault(classId);
        if (upload is { Outcome.IsCompleted: true })
        {
            byClass.TryRemove(new(classId, upload));
        }

        return upload;
    }

    /// <exception cref="BadInputException">The class's last upload is still being read, or its folder is out of reach.</exception>
    public async Task<SheetUpload> StartAsync(ServedClass served, IEnumerable<IFormFile> files)
    {
        var job = new ReturnJob(served.Issued, sheets.StoreOf(served));
        if (byClass.GetValueOrDefault(served.Id) is { Outcome.IsCompleted: false })
        {
            throw new BadInputException(new Place(""), "the last upload is still being read", "Send these when it has finished.");
        }

        var scratch = Directory.CreateTempSubdirectory("pumpquiz-");
        List<(string Name, string Path)> saved = [];
        foreach (var file in files)
        {
            // A file's name is only ever shown, never used as a path.
            var name = string.Concat(file.FileName.Where(letter => !char.IsControl(letter)).TakeLast(200));
            saved.Add((name, Path.Combine(scratch.FullName, $"{saved.Count}")));
            await using var copy = File.Create(saved[^1].Path);
            await file.CopyToAsync(copy);
        }

        var upload = new SheetUpload();
        upload.Outcome = Task.Run(() => ReadAsync(served, job, saved, scratch, upload));
        return byClass[served.Id] = upload;
    }

    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        await Task.WhenAll(byClass.Values.Select(Task (upload) => upload.Outcome)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        turn.Dispose();
    }

    private async Task<string?> ReadAsync(
        ServedClass served, ReturnJob job, List<(string, string)> files, DirectoryInfo scratch, SheetUpload upload)
    {
        await turn.WaitAsync();
        try
        {
            var watch = new Watch((stage, done, total) => upload.Progress = $"{stage}: {done} of {total}", stopping.Token);
            var scanned = job.Run(files, upload.Findings, watch);
            await sheets.CountAsync(served);
            return scanned.Summary;
        }
        finally
        {
            turn.Release();
            scratch.Delete(recursive: true);
        }
    }
}
