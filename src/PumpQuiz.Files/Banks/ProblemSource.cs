using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Problems.Reading;

namespace PumpQuiz.Files.Banks;

/// <summary>
/// A problem's source: all that it is made from, as plain data. The issue record keeps it, so no later edit of a bank reaches a class.
/// </summary>
/// <param name="File">The file's name without its folder, for messages.</param>
/// <param name="Laws">The laws that it calls, by heading.</param>
/// <param name="Pictures">The pictures that it places, by the name that it uses.</param>
public sealed record ProblemSource(string Id, string File, string Yaml, IReadOnlyDictionary<string, string> Laws,
    IReadOnlyDictionary<string, byte[]> Pictures)
{
    /// <summary>The problem, or null after reporting its faults.</summary>
    public Problem? Compile(Conventions conventions, Diagnostics diagnostics) => Compile(conventions, diagnostics, ProblemRules.Current);

    internal Problem? Compile(Conventions conventions, Diagnostics diagnostics, ProblemRules rules)
    {
        byte[]? Picture(SourceText name, Diagnostics found)
        {
            if (!Pictures.TryGetValue(name.Value, out var bytes))
            {
                found.Error(name.Place, $"the picture '{name}' was not stored with the problem");
            }

            return bytes;
        }

        var laws = new MapNode(
            [.. Laws.Select(law => new Entry(new SourceText(law.Key, File), new TextNode(new SourceText(law.Value, File))))],
            new SourceText("", File));
        return YamlReader.Read(File, Yaml, diagnostics) is { } node
            ? ProblemReader.Read(Id, node, new Surroundings(conventions, [laws], Picture) { Rules = rules }, diagnostics)
            : null;
    }
}

/// <summary>A compiled problem with what it was made from.</summary>
/// <param name="Topic">The folder that it stands in within its bank, or "".</param>
public sealed record LoadedProblem(Problem Problem, ProblemSource Source, string Topic);
