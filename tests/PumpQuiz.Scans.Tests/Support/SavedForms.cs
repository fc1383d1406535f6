namespace PumpQuiz.Scans.Tests.Support;

/// <summary>A class whose sheets other programs filled in and saved. Saved/README.md says which, and with what.</summary>
internal static class SavedForms
{
    public static Course Course()
    {
        var course = new Course();
        course.Save("class/issued.json", Bytes("issued.json"));
        return course;
    }

    public static string PathOf(string name) => Repository.PathTo("tests", "PumpQuiz.Scans.Tests", "Saved", name);

    public static byte[] Bytes(string name) => File.ReadAllBytes(PathOf(name));
}
