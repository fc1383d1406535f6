using System.Collections.Concurrent;
using System.Text.Json;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Core.Units;
using PumpQuiz.Files.Records;
using PumpQuiz.Scans;
using PumpQuiz.Scans.Boxes;
using PumpQuiz.Scans.Pages;
using PumpQuiz.Scans.Uploads;
using PumpQuiz.Scans.Workers;

namespace PumpQuiz.Courses.Returns;

/// <summary>Has the pages of returned files read by worker processes, several at once.</summary>
/// <param name="modelFolder">Null where handwriting is not to be read.</param>
internal sealed class PageIntake(IssuedClass issued, string scratch, string? modelFolder, Watch watch) : IDisposable
{
    // Three keep the whole job under 1 GB.
    private static readonly int WorkerCount = Math.Min(3, Environment.ProcessorCount);

    private const int MostFailuresInAFile = 2;

    private readonly WorkerProcess[] workers =
        [.. Enumerable.Range(0, WorkerCount).Select(i => new WorkerProcess(Path.Combine(scratch, $"worker-{i}"), modelFolder))];

    private readonly ILookup<long, IssuedStudent> students = issued.Record.Students.ToLookup(student => PageCode.StudentNumber(student.Id));
    private readonly ConcurrentDictionary<ReturnedFile, int> failures = new();

    public List<SeenPage> Read(IReadOnlyList<ReturnedFile> files)
    {
        var pages = Map("Opening files", files, PagesOf).SelectMany(own => own).ToList();
        return [.. Map("Reading pages", pages, (worker, page) => page.Failure is null ? Read(worker, page, withImages: false) : page)];
    }

    /// <summary>A typed page is first read without images. They are wanted only if the rest of its sheet is not typed.</summary>
    public SeenPage WithImages(SeenPage page) => page.Spool is null ? Read(workers[0], page, withImages: true) : page;

    public static PageReading Unspool(SeenPage page) => JsonSerializer.Deserialize<PageReading>(File.ReadAllBytes(page.Spool!))!;

    public void Dispose() => Array.ForEach(workers, worker => worker.Dispose());

    private static SeenPage[] PagesOf(WorkerProcess worker, ReturnedFile file)
    {
        try
        {
            var count = file.Kind == FileKind.Pdf ? worker.Ask(new Request(file.Path, file.Kind)).Pages : 1;
            var limit = file.Sender is null ? ScanLimits.Pages : ScanLimits.PagesOfAStudent;
            if (count < 1 || count > limit)
            {
                throw new UnreadableException($"this PDF has {(count < 1 ? "no pages" : $"more than the limit of {limit} pages")}");
            }

            return [.. Enumerable.Range(1, count).Select(number => new SeenPage(file, number, PageStatus.Unreadable))];
        }
        catch (UnreadableException refusal)
        {
            var failure = Diagnostic.Warning(new Place(file.Name), refusal.Message, refusal.Mend);
            return [new SeenPage(file, 1, PageStatus.Unreadable) { Failure = failure }];
        }
    }

    private TResult[] Map<T, TResult>(string stage, IReadOnlyList<T> items, Func<WorkerProcess, T, TResult> work)
    {
        var results = new TResult[items.Count];
        var taken = -1;
        var done = 0;
        void Work(WorkerProcess worker)
        {
            while (!watch.Cancellation.IsCancellationRequested && Interlocked.Increment(ref taken) is var i && i < items.Count)
            {
                results[i] = work(worker, items[i]);
                lock (results)
                {
                    watch.Report?.Invoke(stage, ++done, items.Count);
                }
            }
        }

        // Each thread spends its time waiting for its process, so it is not taken from the pool.
        Task.WhenAll(workers.Select(worker => Task.Factory.StartNew(() => Work(worker), TaskCreationOptions.LongRunning)))
            .GetAwaiter().GetResult();
        watch.Cancellation.ThrowIfCancellationRequested();
        return results;
    }

    private SeenPage Read(WorkerProcess worker, SeenPage page, bool withImages)
    {
        var unread = new SeenPage(page.File, page.Number, PageStatus.Unreadable);
        if (failures.GetValueOrDefault(page.File) >= MostFailuresInAFile)
        {
            const string GivenUp = "several of its pages could not be read, so the rest were not tried";
            return unread with { Failure = Diagnostic.Warning(new Place(page.File.Name), GivenUp) };
        }

        try
        {
            var request = new Request(page.File.Path, page.File.Kind, page.Number);
            page = Identified(unread, worker.Ask(request).Sighting!);
            if (page.Status is PageStatus.Blank or PageStatus.Foreign)
            {
                return page;
            }

            var reading = worker.Ask(request with { Plan = PlanOf(page), WithImages = withImages }).Reading!;
            return page with { Boxes = reading.Boxes, IsTyped = reading.IsTyped, Spool = reading.Image is null ? null : Spool(reading) };
        }
        catch (UnreadableException refusal)
        {
            failures.AddOrUpdate(page.File, 1, (_, count) => count + 1);
            var place = new Place(page.File.Kind == FileKind.Pdf ? $"{page.File.Name}, page {page.Number}" : page.File.Name);
            return unread with { Failure = Diagnostic.Warning(place, refusal.Message, refusal.Mend) };
        }
    }

    private SeenPage Identified(SeenPage page, PageSighting sighting)
    {
        page = page with { Hash = sighting.Hash };
        if (sighting.Code is not { } code)
        {
            return page with { Status = sighting.IsBlank ? PageStatus.Blank : PageStatus.Unplaced };
        }

        return (code.Class == PageCode.ClassNumber(issued.Record.Id) ? students[code.Student].ToList() : []) switch
        {
            [] => page with { Status = PageStatus.Foreign, Code = code },
            [var student] => page with { Status = PageStatus.Placed, Code = code, Student = student },
            _ => page with { Status = PageStatus.Unplaced },
        };
    }

    private PagePlan PlanOf(SeenPage page)
    {
        if (page is not { Student: { } student, Code: { } code } || issued.LayoutOf(student, code.Layout) is not { } layout)
        {
            return PagePlan.None;
        }

        var boxes = layout.Boxes.Where(box => box.Page == code.Page).ToLookup(box => box.Label);
        var parts = issued.PartsOf(student).Where(part => boxes.Contains(part.Label))
            .Select(part => new PartPlan(part.Label, part.Part.Kind, [.. boxes[part.Label]]));
        var mark = issued.Assignment.DecimalMark == DecimalMark.Comma ? ',' : '.';
        return new PagePlan(layout.Width, layout.Height, mark, [.. parts]);
    }

    private string Spool(PageReading reading)
    {
        var path = Path.Combine(scratch, Path.GetRandomFileName());
        File.WriteAllBytes(path, JsonSerializer.SerializeToUtf8Bytes(reading));
        return path;
    }
}
