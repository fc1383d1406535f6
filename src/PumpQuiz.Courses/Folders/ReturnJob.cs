using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Returns;
using PumpQuiz.Files.Records;
using PumpQuiz.Scans.Boxes;
using PumpQuiz.Scans.Uploads;
using PumpQuiz.Scans.Workers;

namespace PumpQuiz.Courses.Folders;

/// <summary>Reads returned PDFs, zips, folders and photos into a class's pages. Nothing is stored until all have been read.</summary>
internal sealed class ReturnJob(IssuedClass issued, IPageStore store)
{
    private readonly Senders senders = new([.. issued.Record.Students.Select(own => own.Student)]);

    /// <summary>Where the recogniser's model is; null to leave all handwriting to a person.</summary>
    public string? ModelFolder { get; init; } = WorkerProcess.InstalledModel;

    /// <summary>Whether typed forms are kept. To 'grade' they are like any file of answers, which counts only when it is named.</summary>
    public bool KeepsTyped { get; init; } = true;

    /// <summary>What is stored in the folder, with these files. Pages that need review are stored, and no handwriting is read.</summary>
    /// <exception cref="BadInputException">A path names nothing.</exception>
    public static ReturnedWork ForGrading(
        ClassFolder folder, IssuedClass issued, IEnumerable<string> paths, Diagnostics diagnostics, Watch watch)
    {
        var job = new ReturnJob(issued, new FolderPageStore(folder)) { ModelFolder = null, KeepsTyped = false };
        var work = job.Run([.. paths.Select(path => (path, path))], diagnostics, watch).Work;
        ReturnFindings.ReportUnplaced(work, new Place(folder.Path), diagnostics);
        return work;
    }

    /// <param name="inputs">Each with the name that messages give it.</param>
    /// <exception cref="BadInputException">A path names nothing, or the store cannot be written.</exception>
    public Scanned Run(IReadOnlyList<(string Name, string Path)> inputs, Diagnostics diagnostics, Watch watch = default)
    {
        if (inputs.Count == 0)
        {
            return new Scanned([], new ReturnedWork(issued, store));
        }

        var scratch = Directory.CreateTempSubdirectory("pumpquiz-");
        try
        {
            var files = new ReturnedFiles(scratch.FullName, diagnostics, watch.Cancellation);
            foreach (var (name, path) in inputs)
            {
                files.Add(name, path);
            }

            using var intake = new PageIntake(issued, scratch.FullName, ModelFolder, watch);
            var seen = intake.Read(files.Found);
            var earlier = store.Pages();
            var pages = Describe(seen, intake, earlier.Select(page => page.Sequence).DefaultIfEmpty().Max());
            watch.Cancellation.ThrowIfCancellationRequested();
            foreach (var (source, page) in pages.Where(each => KeepsTyped || each.Page.Form is null))
            {
                store.Change(page.Key, stored => Merged(stored, page), page.HasImage ? ImagesOf(source, page) : null);
            }

            var scanned = new Scanned(seen, new ReturnedWork(issued, store, pages.Select(each => each.Page)));
            new ReturnFindings(issued, senders, diagnostics)
                .Report(scanned, [.. pages.Select(each => each.Page)], earlier, ModelFolder is not null);
            return scanned;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    /// <summary>A page that is read again keeps all that people said of it. It takes new readings only where it had none.</summary>
    private static ReturnedPage Merged(ReturnedPage? stored, ReturnedPage page)
    {
        static bool IsUnread(ReturnedPage own) => own.Boxes.Any(box => box.Doubt == Doubt.NotRead);
        return stored is null ? page : IsUnread(stored) && !IsUnread(page) ? stored with { Boxes = page.Boxes } : stored;
    }

    private static Dictionary<string, byte[]> ImagesOf(SeenPage source, ReturnedPage page)
    {
        if (source.Spool is null)
        {
            return [];
        }

        var reading = PageIntake.Unspool(source);
        var images = reading.Crops.ToDictionary(crop => page.ImageName(crop.Key), crop => crop.Value);
        images[page.ImageName()] = reading.Image!;
        return images;
    }

    private List<(SeenPage Source, ReturnedPage Page)> Describe(List<SeenPage> seen, PageIntake intake, int sequence)
    {
        List<(SeenPage, ReturnedPage)> pages = [];
        foreach (var file in seen.GroupBy(page => page.File))
        {
            var sender = file.Key.Sender;
            var owner = file.Select(page => page.Student).FirstOrDefault(student => student is not null);
            var senderId = sender is null ? null : senders.Find(sender, owner?.Student)?.Id;
            var forms = TypedForms([.. file]);
            var last = owner;
            foreach (var page in file.Where(page => page.Status is PageStatus.Placed or PageStatus.Unplaced))
            {
                last = page.Student ?? last;
                var form = page.Student is null ? null : forms.GetValueOrDefault(page.Student.Id);
                var key = ReturnedPage.KeyOf(page.Hash, form, sender?.FeedbackName);
                pages.Add((form is null ? intake.WithImages(page) : page, new ReturnedPage(key, file.Key.Name, page.Number)
                {
                    Sequence = ++sequence,
                    StudentId = page.Student?.Id ?? senderId,
                    SheetPage = page.Code?.Page ?? 0,
                    SheetPages = page.Code?.Pages ?? 0,
                    NearId = page.Student is null ? last?.Id : null,
                    Sender = sender,
                    SenderId = senderId,
                    Form = form,
                    Boxes = page.Boxes,
                }));
            }
        }

        return pages;
    }

    /// <summary>By student, a key for each sheet in a file that is whole, and on which nothing was done but typing.</summary>
    private Dictionary<string, string> TypedForms(List<SeenPage> file)
    {
        var isAllCoded = !file.Exists(page => page.Status is PageStatus.Unplaced or PageStatus.Unreadable);
        var sender = file[0].File.Sender?.FeedbackName;
        return file.Where(page => isAllCoded && page.Student is not null).GroupBy(page => page.Student!)
            .Where(sheet => sheet.All(page => page.IsTyped) && IsWhole(sheet))
            .ToDictionary(sheet => sheet.Key.Id, sheet => ReturnedPage.KeyOf([.. sheet.Select(page => page.Hash), sender]));
    }

    private bool IsWhole(IGrouping<IssuedStudent, SeenPage> sheet)
    {
        var codes = sheet.Select(page => page.Code!.Value).ToList();
        var labels = sheet.SelectMany(page => page.Boxes).Select(box => box.Label).ToList();
        return codes.Select(code => code.Page).Order().SequenceEqual(Enumerable.Range(1, codes[0].Pages))
            && labels.Count == labels.Distinct().Count() && !issued.LabelsOf(sheet.Key).Except(labels).Any();
    }
}
