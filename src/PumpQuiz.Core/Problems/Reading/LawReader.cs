using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Reads entries such as "area(d): pi * d^2 / 4". A law's formula or table is checked where it is called.</summary>
internal static class LawReader
{
    public static void Read(IEnumerable<Node> mappings, ProblemScope scope)
    {
        foreach (var (heading, value) in mappings.SelectMany(mapping => mapping.AsEntries("'laws'", scope.Diagnostics)))
        {
            var words = heading.Value.TrimEnd(')').Split(['(', ','], StringSplitOptions.TrimEntries);
            if (!heading.Value.EndsWith(')') || words.Length < 2 || !words.All(SymbolTable.IsName)
                || words[1..].Distinct().Count() < words.Length - 1)
            {
                scope.Diagnostics.Error(heading.Place, $"'{heading}' is not the heading of a law",
                    "Write a name and its parameters, as in area(d).");
            }
            else if (Functions.IsReserved(words[0]))
            {
                scope.Diagnostics.Error(heading.Place, $"'{words[0]}' is a built-in function", "Give the law another name.");
            }
            else if (LookupReader.IsTable(value))
            {
                scope.Vocabulary.Laws[words[0]] = LookupReader.Law(heading, words[0], [.. words[1..]], value, scope.Diagnostics);
            }
            else if (value.AsText($"the law {heading}", scope.Diagnostics) is { } body)
            {
                scope.Vocabulary.Laws[words[0]] = new Law(words[0], [.. words[1..]], heading, body);
            }
        }
    }
}
