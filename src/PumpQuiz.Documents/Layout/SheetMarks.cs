using PumpQuiz.Core.Input;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>What lets a sheet come back: the record of its boxes, and the codes in its corners, which no template can move.</summary>
internal static class SheetMarks
{
    /// <summary>Lists the boxes and ticks. Where a part has both, only its box stays a form field.</summary>
    public static SheetLayout Survey(List<List<PlacedSlice>> pages, PageSize paper)
    {
        List<(int Page, PlacedSlice Line, FieldItem Item)> found = [];
        foreach (var (i, page) in pages.Index())
        {
            foreach (var line in page.Where(line => !line.IsRepeat))
            {
                foreach (var item in line.Slice.Marks)
                {
                    if (item is FieldItem field)
                    {
                        found.Add((i + 1, line, field));
                    }
                }
            }
        }

        var typed = found.Where(each => each.Item.Option is null).Select(each => each.Item.Field.Name).ToHashSet();
        foreach (var (_, line, tick) in found.Where(each => each.Item.Option is not null && typed.Contains(each.Item.Field.Name)))
        {
            line.Slice.Marks.Remove(tick);
            tick.Tag?.Role = null;
        }

        return new(paper.Width, paper.Height, pages.Count, [.. found.Select(each => BoxOf(each.Item, each.Page, each.Line.Top))]);
    }

    /// <param name="source">What a refusal is said to be about.</param>
    public static void AddCodes(List<List<PlacedSlice>> pages, SheetLayout layout, SheetOwner owner, Place source)
    {
        if (pages.Count > PageCode.MostPages)
        {
            throw new BadInputException(
                source, $"the sheet has more than the limit of {PageCode.MostPages} pages", "Split the assignment in two.");
        }

        var sheet = new PageCode(
            PageCode.ClassNumber(owner.ClassId), PageCode.StudentNumber(owner.StudentId), 0, pages.Count, layout.Number, default);
        foreach (var (i, page) in pages.Index())
        {
            var corners = new Slice(layout.Height);
            foreach (var corner in Enum.GetValues<Corner>())
            {
                var pattern = SmallQr.Of((sheet with { Page = i + 1, Corner = corner }).Digits);
                var area = PageCode.AreaOf(corner, layout.Width, layout.Height);
                var margin = area.Width * QrPattern.QuietZone / (pattern.Side - (2 * QrPattern.QuietZone));
                corners.Marks.Add(new QrItem(area.X - margin, area.Y - margin, area.Width + (2 * margin), pattern));
            }

            page.Add(new(0, corners));
        }
    }

    private static PrintedBox BoxOf(FieldItem item, int page, double top) =>
        new(item.Field.Name, page, new(item.X, top + item.Y, item.Width, item.Height), item.Option);
}
