namespace PumpQuiz.Documents.Pdf;

/// <summary>An entry in a viewer's side panel. The page is an index within a printout, and an object number within a file.</summary>
internal readonly record struct Bookmark(string Title, int Page, bool Nested = false);

internal static class PdfOutline
{
    /// <summary>Returns the number of the outline's root. Each nested bookmark goes under the last one that is not.</summary>
    public static int Write(PdfObjects file, List<Bookmark> bookmarks)
    {
        List<(Bookmark Mark, List<Bookmark> Children)> top = [];
        foreach (var bookmark in bookmarks)
        {
            if (bookmark.Nested && top.Count > 0)
            {
                top[^1].Children.Add(bookmark);
            }
            else
            {
                top.Add((bookmark, []));
            }
        }

        var root = file.Reserve();
        return file.Add($"<</Type/Outlines{WriteLevel(file, root, top, open: true)}>>", root);
    }

    // Returns the entries by which the parent names these children.
    private static string WriteLevel(PdfObjects file, int parent, List<(Bookmark Mark, List<Bookmark> Children)> level, bool open)
    {
        int[] numbers = [.. level.Select(_ => file.Reserve())];
        foreach (var (i, (mark, children)) in level.Index())
        {
            var previous = i > 0 ? $"/Prev {numbers[i - 1]} 0 R" : "";
            var next = i < numbers.Length - 1 ? $"/Next {numbers[i + 1]} 0 R" : "";
            var below = WriteLevel(file, numbers[i], [.. children.Select(child => (child, new List<Bookmark>()))], open: false);
            file.Begin(numbers[i]).Put("<</Title"u8).PutText(mark.Title)
                .Put($"/Parent {parent} 0 R/Dest[{mark.Page} 0 R/Fit]{previous}{next}{below}>>");
            file.End();
        }

        return level.Count == 0 ? "" : $"/First {numbers[0]} 0 R/Last {numbers[^1]} 0 R/Count {(open ? "" : "-")}{level.Count}";
    }
}
