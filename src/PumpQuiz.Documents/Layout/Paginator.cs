namespace PumpQuiz.Documents.Layout;

/// <summary>A slice and how far down its page it starts.</summary>
/// <param name="IsRepeat">Whether it is a table's header that an earlier page has shown.</param>
internal readonly record struct PlacedSlice(double Top, Slice Slice, bool IsRepeat = false);

/// <summary>Breaks a column of slices into pages.</summary>
internal sealed class Paginator(List<Slice> slices, double top, double height)
{
    // Room for working on a last page stops here, so that the sheet does not look unfinished.
    private const double MostGrowth = 260;

    public List<List<PlacedSlice>> Pages()
    {
        List<List<PlacedSlice>> pages = [];
        var start = 0;
        do
        {
            var end = BreakAfter(start);
            var header = start < end ? HeaderAt(start) : [];
            pages.Add(Place([.. header, .. slices[start..end]], header.Count));
            start = end;
        }
        while (start < slices.Count);

        return pages;
    }

    private IReadOnlyList<Slice> HeaderAt(int start) =>
        slices[start].Header.Sum(slice => slice.Height) < height / 4 ? slices[start].Header : [];

    // The index of the first slice that does not fit on a page that opens with this one.
    private int Overflow(int start)
    {
        var used = HeaderAt(start).Sum(slice => slice.Height) + slices[start].Height;
        var end = start + 1;
        while (end < slices.Count && slices[end].Bond != Slice.NewPage && (used += slices[end].Gap + slices[end].Height) <= height)
        {
            end++;
        }

        return end;
    }

    private int BreakAfter(int start)
    {
        var overflow = start < slices.Count ? Overflow(start) : start;
        if (overflow == slices.Count)
        {
            return overflow;
        }

        // Moving a group to the next page helps only if it would be whole there.
        foreach (var bond in slices[(start + 1)..(overflow + 1)].Select(slice => slice.Bond).Distinct().Order())
        {
            var candidate = slices.FindLastIndex(overflow, slice => slice.Bond <= bond);
            var reach = Overflow(candidate);
            if (reach == slices.Count || slices.FindIndex(candidate + 1, reach - candidate, slice => slice.Bond <= bond) >= 0)
            {
                return candidate;
            }
        }

        return overflow;
    }

    private List<PlacedSlice> Place(List<Slice> page, int repeats)
    {
        var used = page.Sum(slice => slice.Height) + page.Skip(1).Sum(slice => slice.Gap);
        var growth = Math.Clamp((height - used) / Math.Max(1, page.Count(slice => slice.Grows)), 0, MostGrowth);
        List<PlacedSlice> placed = new(page.Count + 1);
        var y = top;
        foreach (var slice in page)
        {
            y += placed.Count > 0 ? slice.Gap : 0;
            placed.Add(new(y, slice, placed.Count < repeats));
            y += slice.Height + (slice.Grows ? growth : 0);
        }

        return placed;
    }
}
