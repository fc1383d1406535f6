using PumpQuiz.Core.Input;
using PumpQuiz.Scans;

namespace PumpQuiz.Courses.Returns;

/// <summary>What a person may decide about returned pages.</summary>
internal static class PageReview
{
    /// <param name="text">What the box holds, as a student would type it. Empty for a box that is blank.</param>
    /// <exception cref="BadInputException">It is too long.</exception>
    public static void Confirm(this IPageStore store, ReturnedPage page, string label, string text)
    {
        if (text.Length > ScanLimits.AnswerLength)
        {
            throw new BadInputException(new Place(label), $"an answer may have at most {ScanLimits.AnswerLength} characters");
        }

        store.Update(page, own => own with { Confirmed = own.Confirmed.SetItem(label, text.Trim()) });
    }

    /// <summary>Gives a page without codes to a student. Parts that no other page shows then wait, to be read from this one.</summary>
    public static void Assign(this IPageStore store, ReturnedPage page, string studentId) =>
        store.Update(page, own => own with { StudentId = studentId, IsSetAside = false });

    /// <summary>A typed form goes as a whole. A page that was assigned by hand loses its student, and can be assigned again.</summary>
    public static void SetAside(this IPageStore store, ReturnedPage page, bool isSetAside)
    {
        foreach (var each in page.Form is null ? [page] : store.Pages().FindAll(other => other.Form == page.Form))
        {
            store.Update(each, own => own with { IsSetAside = isSetAside, StudentId = own.SheetPage > 0 ? own.StudentId : own.SenderId });
        }
    }

    private static void Update(this IPageStore store, ReturnedPage page, Func<ReturnedPage, ReturnedPage> change) =>
        store.Change(page.Key, stored => change(stored ?? page));
}
