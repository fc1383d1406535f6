using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Reads 'withhold': names, each alone or with the share by which tables differ, as in [Ks, nu: 5 %].</summary>
internal static class WithheldReader
{
    private const double UsualSpread = 0.02;

    // Half a degree, since a reading is held in kelvin.
    private const double TemperatureSpread = 0.0015;

    /// <summary>Call it once the texts are checked, since they settle what the sheet prints.</summary>
    public static HashSet<Variable> Read(IReadOnlyList<Node> nodes, ImmutableArray<Part> parts, ProblemScope scope)
    {
        HashSet<Variable> withheld = [];
        foreach (var (name, share) in nodes.SelectMany(node => Entries(node, scope.Diagnostics)))
        {
            var spread = Conventions.Percentage(share, "the difference between tables", scope.Diagnostics)?.Amount.Si;
            if (Find(name, parts, scope) is not { } named)
            {
                continue;
            }

            foreach (var variable in named.Cells.Add(named))
            {
                variable.Spread = spread ?? UsualSpreadOf(variable, scope);
                withheld.Add(variable);
            }
        }

        return withheld;
    }

    private static IEnumerable<(SourceText Name, SourceText? Share)> Entries(Node node, Diagnostics diagnostics) => node is MapNode map
        ? map.Entries.Select(entry => (entry.Key, entry.Value.AsText($"the share for {entry.Key}", diagnostics)))
        : node.AsText("each item of 'withhold'", diagnostics) is { } name ? [(name, null)] : [];

    private static Variable? Find(SourceText name, ImmutableArray<Part> parts, ProblemScope scope)
    {
        var variable = scope.Vocabulary.Defined(name.Value);
        if (variable is null || variable == scope.Vocabulary.Pi)
        {
            scope.Diagnostics.Error(name.Place, $"'{name}' is not a given or a result of this problem",
                Spelling.Suggest(name.Value, scope.Vocabulary.DefinedNames));
            return null;
        }

        if (variable.Cells.Add(variable).Any(scope.Printed.Contains))
        {
            scope.Diagnostics.Error(name.Place, $"'{name}' is withheld, but the sheet prints it", variable.Cells.IsEmpty
                ? $"Take {{{{ {name} }}}} out of the text, or do not withhold it."
                : "Take the heading off its column, or do not withhold it.");
        }
        else if (parts.Any(part => part.Variable == variable && part.Kind == PartKind.Count))
        {
            scope.Diagnostics.Error(name.Place, $"'{name}' is asked as a count, so it cannot differ between tables", "Do not withhold it.");
        }

        return variable;
    }

    // A whole number, such as the 2 strokes of a double-acting pump, is chosen and not looked up. Every g is allowed for already.
    private static double UsualSpreadOf(Variable variable, ProblemScope scope)
    {
        var isChosen = scope.Givens.Find(given => given.Variable == variable) is ListGiven list
            && list.Values.All(value => value.Quantity is not { } number || (number.Unit.Symbol == "" && IsSmallWhole(number)));
        return isChosen || variable.Name == "g" ? 0 : variable.IsTemperatureReading ? TemperatureSpread : UsualSpread;
    }

    private static bool IsSmallWhole(Quantity value) => double.IsInteger(value.Number) && Math.Abs(value.Number) <= 4;
}
