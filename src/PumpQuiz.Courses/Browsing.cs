using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Documents;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Courses;

/// <summary>Bank listings and catalogues, for a lecturer who is choosing problems.</summary>
public static class Browsing
{
    /// <summary>The problems that have all of the tags, by topic.</summary>
    /// <param name="path">A folder or file; null for the built-in bank.</param>
    /// <exception cref="BadInputException">A problem does not load.</exception>
    public static ImmutableArray<LoadedProblem> Find(string? path, IReadOnlyList<string> tags, Diagnostics diagnostics)
    {
        var entries = path is null ? Bank.BuiltIn.Entries : Bank.At(path).Entries.Where(entry => !AssignmentFile.IsAssignment(entry.File));
        List<LoadedProblem> all = [];
        foreach (var (loaded, found) in Cores.Map(entries, entry =>
        {
            var own = new Diagnostics();
            return (entry.Load(Conventions.Default, own), own);
        }))
        {
            diagnostics.AddRange(found);
            all.AddRange(loaded is null ? [] : [loaded]);
        }

        diagnostics.ThrowIfErrors();
        var known = all.SelectMany(loaded => loaded.Problem.Tags).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var tag in tags.Where(tag => !known.Contains(tag)))
        {
            diagnostics.Warning(Setting.Tag.Place, $"no problem has the tag '{tag}'",
                Spelling.Suggest(tag, known) ?? $"The tags are {string.Join(", ", known.Order(StringComparer.Ordinal))}.");
        }

        return [.. all.Where(loaded => tags.All(tag => loaded.Problem.Tags.Contains(tag, StringComparer.OrdinalIgnoreCase)))];
    }

    /// <summary>One solved variant of each problem, a chapter a topic.</summary>
    public static Printout Catalogue(IReadOnlyList<LoadedProblem> problems, Paper paper, Watch watch = default)
    {
        var solved = watch.Map("Solving", problems, loaded => (loaded.Topic, Solution: Draw.Fair(loaded.Problem, "catalogue")));
        var topics = solved.GroupBy(each => each.Topic, each => each.Solution).Select(topic => new Topic(NameOf(topic.Key), [.. topic]));
        return new Press(new PressOptions { Paper = paper }).Catalogue("Catalogue of problems", [.. topics]);
    }

    /// <summary>"Centrifugal pumps" for the folder centrifugal-pumps.</summary>
    public static string NameOf(string topic) =>
        topic == "" ? "Problems" : char.ToUpperInvariant(topic[0]) + topic[1..].Replace('-', ' ').Replace("/", ": ");
}
