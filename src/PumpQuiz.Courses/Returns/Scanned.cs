using PumpQuiz.Core.Input;

namespace PumpQuiz.Courses.Returns;

/// <summary>What one reading of files found.</summary>
/// <param name="Work">The whole class, with these pages and all earlier ones.</param>
internal sealed record Scanned(IReadOnlyList<SeenPage> Pages, ReturnedWork Work)
{
    /// <summary>Such as "Read 9 pages: 6 placed, 3 blank."</summary>
    public string Summary
    {
        get
        {
            var kinds = Pages.CountBy(page => page.Status).OrderBy(kind => kind.Key)
                .Select(kind => $"{kind.Value} {NameOf(kind.Key)}");
            return Pages.Count == 0 ? "No page was read." : $"Read {Plural.Of(Pages.Count, "page")}: {string.Join(", ", kinds)}.";
        }
    }

    private static string NameOf(PageStatus status) =>
        status == PageStatus.Unplaced ? "without codes" : status.ToString().ToLowerInvariant();
}
