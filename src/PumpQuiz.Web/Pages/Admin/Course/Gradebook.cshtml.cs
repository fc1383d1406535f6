using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Tables;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Marks;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Pages.Admin.Course;

/// <summary>It is sorted, searched and cut into pages here, since a browser takes seconds to lay out a table of thousands.</summary>
[Allow(StaffRole.Assistant)]
[Tab(30, "Gradebook", "/gradebook")]
internal sealed class GradebookPage(ClassChanges changes, CourseRecords records) : CoursePage
{
    public const int RowsOnAPage = 200;

    public TermBook Book { get; private set; } = null!;

    /// <summary>Those that match the search, in order.</summary>
    public List<TermRow> Rows { get; private set; } = [];

    /// <summary>"name", "section", "total" or the id of a class.</summary>
    public string Sort => Request.Query["sort"].FirstOrDefault() ?? "name";

    public bool IsDescending => Request.Query.ContainsKey("descending");

    public string Search => Request.Query["search"].ToString().Trim();

    /// <summary>The place of the page's first row, from 0.</summary>
    public int From => int.TryParse(Request.Query["from"], out var from) && from > 0 && from < Rows.Count ? from : 0;

    public string AddressOf(string sort, bool isDescending, int from = 0)
    {
        (string Name, string? Value)[] query =
        [
            ("section", Section), ("search", Search), ("sort", sort), ("descending", isDescending ? "yes" : null),
            ("from", from > 0 ? $"{from}" : null),
        ];
        return Request.Path + new QueryBuilder(
            query.Where(own => own.Value is { Length: > 0 }).ToDictionary(own => own.Name, own => own.Value!));
    }

    [Allow(StaffRole.Lecturer)]
    public Task OnPostWeightsAsync() => ChangeCourseAsync("The totals follow the new weights.", async () =>
    {
        var weights = Classes.Where(served => Request.Form.ContainsKey($"weight-{served.Id}"))
            .Select(served => (Class: served, Weight: Number($"weight-{served.Id}", served.Assignment.Title, ProblemEntry.MostMarks)))
            .ToList();
        var dropLowest =
            (int)(Number("drop-lowest", "Lowest marks to leave out", Math.Max(Course.DropLowest, Classes.Count - 1), isWhole: true) ?? 0);

        // Only a class in a folder can refuse, so those go first.
        foreach (var (served, weight) in weights.Where(own => own.Weight != own.Class.Assignment.Weight)
            .OrderBy(own => own.Class.Folder is null))
        {
            await changes.ApplyAsync(
                served.Id, Me.Name, issued => issued.Record with { Assignment = issued.Assignment with { Weight = weight } });
        }

        await records.SetDropLowestAsync(Course.Id, dropLowest, Me.Name);
    });

    public Task<IActionResult> OnPostExportAsync() => ExportAsync(Course.Name, async () => (await BookAsync()).ToColumn(Findings));

    protected override async Task PrepareAsync()
    {
        Book = await BookAsync();
        var column = Book.Classes.Select(served => served.Id).ToList().IndexOf(Sort);
        var byName = Book.Rows.Where(row => $"{row.Member.Name} {row.Member.Id}".Contains(Search, StringComparison.OrdinalIgnoreCase))
            .OrderBy(row => SortKeyOf(row.Member.Name), StringComparer.OrdinalIgnoreCase);
        Rows = Sort switch
        {
            "section" => [.. byName.OrderBy(row => row.Member.Section, StringComparer.OrdinalIgnoreCase)],
            "total" => [.. byName.OrderBy(row => row.Result.Share)],
            _ when column >= 0 => [.. byName.OrderBy(row => row.Result.Entries[column].Share)],
            _ => [.. byName],
        };
        if (IsDescending)
        {
            Rows.Reverse();
        }
    }

    // Without accents, or Émile would come after Zoë.
    private static string SortKeyOf(string name) => TextFolding.Letters(name) is { Length: > 0 } letters ? letters + name : name;
}
