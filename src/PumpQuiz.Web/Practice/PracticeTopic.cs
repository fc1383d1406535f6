using PumpQuiz.Core.Problems;
using PumpQuiz.Web.Answers;

namespace PumpQuiz.Web.Practice;

/// <summary>The problems of one folder of the server's bank.</summary>
/// <param name="Folder">"" for the lecturer's problems that stand in none.</param>
internal sealed record PracticeTopic(string Folder, ImmutableArray<Problem> Problems)
{
    public string Title => TitleIn(PageWords.English);

    public static string TitleOf(string folder, PageWords words) => folder == ""
        ? words["web.practice.own-topic"]
        : string.Join(": ", folder.Split('/').Select(name => char.ToUpperInvariant(name[0]) + name[1..].Replace('-', ' ')));

    public string TitleIn(PageWords words) => TitleOf(Folder, words);
}
