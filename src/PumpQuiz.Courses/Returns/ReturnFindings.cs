using PumpQuiz.Core.Input;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;
using PumpQuiz.Scans.Boxes;

namespace PumpQuiz.Courses.Returns;

/// <summary>Tells the lecturer what is amiss with files that have just been read.</summary>
internal sealed class ReturnFindings(IssuedClass issued, Senders senders, Diagnostics diagnostics)
{
    /// <summary>A page that nobody has assigned may be the whole of somebody's work.</summary>
    public static void ReportUnplaced(ReturnedWork work, Place place, Diagnostics diagnostics)
    {
        if (work.Unplaced.Any())
        {
            diagnostics.Warning(place, $"no student has been given {Plural.Of(work.Unplaced.Count(), "returned page")} without codes",
                "If a student's work is missing, look among them on the lecturer's site, under Returned sheets.");
        }
    }

    /// <param name="pages">Those of the seen pages that are kept.</param>
    /// <param name="earlier">What was stored before.</param>
    /// <param name="readsHandwriting">Whether the recogniser was wanted.</param>
    public void Report(Scanned scanned, List<ReturnedPage> pages, List<ReturnedPage> earlier, bool readsHandwriting)
    {
        foreach (var file in scanned.Pages.GroupBy(page => page.File.Name))
        {
            ReportFile(new Place(file.Key), [.. file]);
        }

        foreach (var sheet in pages.Where(page => page.SheetPage > 0).GroupBy(page => (page.File, page.StudentId)))
        {
            ReportSender([.. sheet], scanned.Work);
        }

        var known = earlier.Where(page => !page.IsSetAside).ToLookup(page => page.StudentId);
        foreach (var own in pages.Where(page => page.SheetPage > 0).GroupBy(page => page.StudentId!))
        {
            ReportSheet(scanned.Work.SheetOf(own.Key), [.. own], [.. known[own.Key]]);
        }

        if (pages.Find(page => page.Boxes.Any(box => box.Doubt == Doubt.NotRead)) is { } unread && readsHandwriting)
        {
            diagnostics.Warning(new Place(unread.File),
                "the handwriting recogniser does not load on this system, so every written box waits for review");
        }
    }

    private static string Numbered(IEnumerable<int> pages) =>
        $"{(pages.Count() == 1 ? "page" : "pages")} {MessageText.List(pages.Select(page => page.ToString(CultureInfo.InvariantCulture)))}";

    private string Named(string id) => StudentIndex.Describe(issued.Find(id)!.Student);

    private void ReportFile(Place place, List<SeenPage> pages)
    {
        diagnostics.AddRange(pages.Select(page => page.Failure).OfType<Diagnostic>());
        var foreign = pages.Where(page => page.Status == PageStatus.Foreign);
        foreach (var same in foreign.GroupBy(page => page.Code!.Value.Class == PageCode.ClassNumber(issued.Record.Id), page => page.Number))
        {
            var origin = same.Key ? "of a student who is not in this class" : "from another assignment";
            diagnostics.Warning(place, $"foreign {Numbered(same)}: {origin}, and not graded");
        }

        var uncoded = pages.Where(page => page.Status == PageStatus.Unplaced).Select(page => page.Number).ToList();
        if (uncoded.Count > 0 && pages.Exists(page => page.Code is not null))
        {
            diagnostics.Notice(place, $"no codes on {Numbered(uncoded)}: working, or a sheet to assign in review");
        }
        else if (uncoded.Count > 0)
        {
            diagnostics.Warning(place, "no page has corner codes that can be read, so it waits for review",
                "Sheets printed by PumpQuiz 0.1.0 have no codes, and cannot be read. A photo must show the whole page.");
        }
        else if (pages.TrueForAll(page => page.Status == PageStatus.Blank))
        {
            diagnostics.Warning(place, "every page is blank", "Check which side was scanned.");
        }
    }

    private void ReportSender(List<ReturnedPage> sheet, ReturnedWork work)
    {
        var page = sheet[0];
        var place = new Place(page.File);
        var owner = Named(page.StudentId!);
        if (page.IsFromSomeoneElse)
        {
            var sender = page.SenderId is { } id ? Named(id) : $"{MessageText.Quote(page.Sender!.Name)}, who is not in the class list";
            var counts = work.SheetOf(page.StudentId!)?.Pages.Any(own => own.Key == page.Key) == true;
            diagnostics.Warning(place, $"this is the sheet of {owner}, but it was uploaded by {sender}",
                counts ? "It is graded as its owner's." : "It is not graded, as its owner sent their own.");
        }
        else if (page.Sender is null && senders.NamedBy(page.File) is { } named && named.Id != page.StudentId)
        {
            diagnostics.Warning(place, $"this is the sheet of {owner}, but it is named for {Named(named.Id)}",
                "It is graded as its owner's.");
        }

        if (page.Sender is { IsLate: true })
        {
            diagnostics.Warning(place, $"Canvas marks the work of {owner} as late, but gives no time, so it is graded with no penalty");
        }

        if (page.Form is not null && sheet.SelectMany(own => own.Boxes).All(box => box.Text == ""))
        {
            diagnostics.Warning(place, $"nothing is typed or written on this sheet of {owner}",
                "Ask whether they saved it before they uploaded it.");
        }
    }

    private void ReportSheet(ReturnedSheet? sheet, List<ReturnedPage> pages, List<ReturnedPage> earlier)
    {
        var owner = Named(pages[0].StudentId!);
        List<(ReturnedPage Page, ReturnedPage First)> repeats = [];
        foreach (var page in pages)
        {
            var isNamedAgain = earlier.Exists(other => other.Key == page.Key && other.Source == page.Source);
            if (!isNamedAgain && earlier.Find(other => other.SheetPage == page.SheetPage) is { } first)
            {
                repeats.Add((page, first));
            }

            earlier.Add(page);
        }

        foreach (var same in repeats.GroupBy(repeat => repeat.Page.Form is null ? repeat.Page.Source : repeat.Page.File))
        {
            var (page, first) = same.First();
            diagnostics.Warning(new Place(same.Key), page.Form is null
                ? $"repeated page: page {page.SheetPage} of {owner} is also at {first.Source}"
                : $"the sheet of {owner} was sent twice: it is also in {first.File}");
        }

        if (sheet?.MissingPages.ToList() is [_, ..] missing)
        {
            diagnostics.Warning(new Place(pages[0].File), $"missing {Numbered(missing)} of {owner}",
                "Any boxes there wait for review until it is scanned.");
        }
    }
}
