using PumpQuiz.Courses;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Web.Tests.Students;

internal static class FolderChanges
{
    /// <summary>Changes the served folder's record, as a command would.</summary>
    public static void Change(this Campus campus, Func<IssuedClass, IssueRecord> change)
    {
        using var held = campus.Folder.Lock(TimeSpan.FromSeconds(10));
        held.Save(change(IssuedClass.Open(campus.Record)));
    }
}
