namespace PumpQuiz.Courses.Returns;

/// <summary>Where one class's returned pages are kept: in its folder, or in the server's database.</summary>
internal interface IPageStore
{
    List<ReturnedPage> Pages();

    ReturnedPage? Find(string key);

    /// <param name="name">From <see cref="ReturnedPage.ImageName"/>.</param>
    byte[]? Image(string name);

    /// <summary>Adds or changes one page, without losing a change that someone else makes at the same time.</summary>
    /// <param name="change">Is given the stored page, or null. It may be called more than once.</param>
    /// <param name="images">By name. They are kept only with a page that is new.</param>
    void Change(string key, Func<ReturnedPage?, ReturnedPage> change, IReadOnlyDictionary<string, byte[]>? images = null);
}
