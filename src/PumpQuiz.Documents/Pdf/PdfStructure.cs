using System.Runtime.InteropServices;
using PumpQuiz.Documents.Layout;

namespace PumpQuiz.Documents.Pdf;

/// <summary>Writes a document's tags as PDF's structure tree, with the index that leads back to them from the pages.</summary>
/// <param name="pages">The numbers of the page objects.</param>
internal sealed class PdfStructure(PdfObjects file, PaintedDocument document, int[] pages)
{
    // The element that holds each stretch of marked content, by page, and each annotation. Their places are the index's keys.
    private readonly int[][] contentParents = [.. document.Pages.Select(page => new int[page.Marks])];
    private readonly List<int> annotationParents = [];
    private readonly Dictionary<Tag, (int Number, int Page, int Place)> annotations = [];
    private readonly Queue<(Tag Tag, int Number, int Parent)> unwritten = [];

    /// <summary>Makes an annotation the content of its tag, and returns the key by which it names its parent.</summary>
    public int Adopt(Tag tag, int number, int page)
    {
        annotations[tag] = (number, page, annotationParents.Count);
        annotationParents.Add(0);
        return pages.Length + annotationParents.Count - 1;
    }

    /// <summary>Returns the number of the tree's root.</summary>
    public int Write()
    {
        var root = file.Reserve();
        var top = file.Reserve();
        unwritten.Enqueue((document.Root, top, root));
        while (unwritten.TryDequeue(out var next))
        {
            WriteElement(next.Tag, next.Number, next.Parent);
        }

        var index = file.Reserve();
        WriteIndex(file.Begin(index));
        file.End();
        file.Begin(root).Put("<</Type/StructTreeRoot/K "u8).PutReference(top).Put("/ParentTree "u8).PutReference(index)
            .Put("/ParentTreeNextKey "u8).Put(pages.Length + annotationParents.Count).Put(">>"u8);
        file.End();
        return root;
    }

    private void WriteElement(Tag tag, int number, int parent)
    {
        var element = file.Begin(number).Put("<</Type/StructElem/S/"u8).Put(tag.Role!).Put("/P "u8).PutReference(parent).Put("/K["u8);
        int? page = null;
        PutContent(element, tag, number, ref page);
        element.Put("]"u8);
        if (page is { } first)
        {
            element.Put("/Pg "u8).PutReference(pages[first]);
        }

        if (tag.Description is { } description)
        {
            element.Put("/Alt"u8).PutText(description);
        }

        if (tag.Attributes is { } attributes)
        {
            element.Put("/A<<"u8).Put(attributes);
            if (tag.Bounds is { } bounds)
            {
                element.Put("/BBox"u8).Put(bounds, document.Paper.Height);
            }

            element.Put(">>"u8);
        }

        element.Put(">>"u8);
        file.End();
    }

    /// <param name="ownPage">The page of the element's first content. Content on any other page must name it.</param>
    private void PutContent(PdfBuffer element, Tag tag, int number, ref int? ownPage)
    {
        foreach (var (page, id) in CollectionsMarshal.AsSpan(tag.Painted))
        {
            contentParents[page][id] = number;
            ownPage ??= page;
            _ = page == ownPage
                ? element.Put(id)
                : element.Put("<</Type/MCR/Pg "u8).PutReference(pages[page]).Put("/MCID "u8).Put(id).Put(">>"u8);
        }

        if (tag is { Painted: null, Children: null } && annotations.TryGetValue(tag, out var annotation))
        {
            annotationParents[annotation.Place] = number;
            ownPage ??= annotation.Page;
            element.Put("<</Type/OBJR/Pg "u8).PutReference(pages[annotation.Page])
                .Put("/Obj "u8).PutReference(annotation.Number).Put(">>"u8);
        }

        foreach (var child in CollectionsMarshal.AsSpan(tag.Children))
        {
            if (child.Role is null)
            {
                PutContent(element, child, number, ref ownPage);
                continue;
            }

            var childNumber = file.Reserve();
            unwritten.Enqueue((child, childNumber, number));
            element.PutReference(childNumber);
        }
    }

    private void WriteIndex(PdfBuffer index)
    {
        index.Put("<</Nums["u8);
        for (var page = 0; page < contentParents.Length; page++)
        {
            index.Put(page).Put("["u8);
            foreach (var parent in contentParents[page])
            {
                index.PutReference(parent);
            }

            index.Put("]"u8);
        }

        for (var place = 0; place < annotationParents.Count; place++)
        {
            index.Put(pages.Length + place).PutReference(annotationParents[place]);
        }

        index.Put("]>>"u8);
    }
}
