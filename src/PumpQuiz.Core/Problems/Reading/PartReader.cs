using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Reads 'ask'. A part with options is read by <see cref="OptionReader"/>; any other names a step's result.</summary>
internal static class PartReader
{
    public const int MostParts = 26;
    internal static readonly string[] NumberKeys = ["marks", "prompt", "unit", "tolerance", "figures", "count"];

    public static ImmutableArray<Part> Read(Node? ask, ProblemScope scope)
    {
        var entries = ask?.AsEntries("'ask'", scope.Diagnostics) ?? [];
        if (ask is not (null or ListNode) && entries.Count is 0 or > MostParts)
        {
            scope.Diagnostics.Error(ask.Place, $"a problem asks for from 1 to {MostParts} parts",
                "Name each, as in 'P: { unit: kW, marks: 3 }'.");
        }

        return [.. entries.Select((entry, index) => Read(entry, index, scope)).OfType<Part>()];
    }

    /// <summary>The unit of each part that states one, for the steps to know before the parts are read.</summary>
    public static Dictionary<string, Unit?> AskedUnits(Node? ask)
    {
        static Unit? UnitOf(Node part) =>
            (part as MapNode)?.Entries.FirstOrDefault(field => field.Key.Value == "unit")?.Value is TextNode unit
                ? Unit.Parse(unit.Text.Value) : null;
        return ((ask as MapNode)?.Entries ?? []).ToDictionary(part => part.Key.Value, part => UnitOf(part.Value));
    }

    public static double Marks(Fields fields) => fields.Number("marks", 0, 1000) ?? 1;

    private static Part? Read(Entry entry, int index, ProblemScope scope)
    {
        if (entry.Value is MapNode map && map.Entries.Any(field => Spelling.Nearest(field.Key.Value, OptionReader.ListKeys) is not null
            && !NumberKeys.Contains(field.Key.Value)))
        {
            return OptionReader.Read(entry, index, scope);
        }

        var key = entry.Key;
        var diagnostics = scope.Diagnostics;
        var fields = new Fields(entry.Value, $"the part '{key}'", diagnostics, NumberKeys);
        var marks = Marks(fields);
        var prompt = fields.Text("prompt");
        var noun = fields.Text("count");
        var figures = fields.Number("figures", 1, 8, whole: true);
        var variable = scope.Vocabulary.Defined(key.Value);
        if (variable is { IsFaulty: true })
        {
            return null;
        }

        if (variable is null || scope.Method.StepOf(variable) is not { } step)
        {
            diagnostics.Error(key.Place, variable is null ? $"no step finds '{key}'" : variable.Cells.IsEmpty
                ? $"'{key}' is a given, so it cannot be asked" : $"'{key}' is a whole column",
                variable is null ? Spelling.Suggest(key.Value, scope.Method.Steps.Select(found => found.Target.Name))
                    : "Ask for a single value that a step finds.");
            return null;
        }

        var equation = step.Written.Equation;
        var tolerance = fields.Text("tolerance");
        var unitText = fields.Text("unit");
        var isCount = noun is not null || unitText?.Value == "count"
            || (step is FormulaStep { Solved: { Left: Name, Right: Call { GivesWholeNumber: true } } } && unitText is null);
        if (isCount && (variable.Dimension != Dimension.None || fields["tolerance"] is not null))
        {
            diagnostics.Error(key.Place, $"the count '{key}' must be a plain number, and takes no tolerance");
        }

        var unit = isCount ? Unit.One : unitText is null ? variable.Unit : StatedUnit.Apply(step, unitText, scope);
        variable.HasStatedUnit = true;
        var named = prompt is null && !IsOneOfSeveralSearches(step, scope) ? NameOf(step) : null;
        return new Part(key, index, isCount ? PartKind.Count : PartKind.Number, marks)
        {
            Variable = variable,
            Unit = unit ?? Unit.One,
            Prompt = prompt ?? named?.Saying("the " + named.Value),
            StepName = named,
            Noun = noun?.Value,
            LeastFigures = (int?)figures,
            StatedTolerance = tolerance is null || unit is null ? null : Tolerance.Read(tolerance, unit, diagnostics),
            NominalUnits = unit?.Symbol == ""
                ? [.. equation.Pieces().OfType<InUnit>().Select(stated => stated.Unit)] : [],
        };
    }

    // Such an equation's label, as "Loop 2", does not name the unknown that it happens to settle.
    private static bool IsOneOfSeveralSearches(Step step, ProblemScope scope) => step is RootStep root
        && scope.Vocabulary.Rules != ProblemRules.Released && scope.Method.Steps.OfType<RootStep>()
            .Any(outer => outer.Coupled.OfType<RootStep>().Any(inner => outer.Target == root.Target || inner.Target == root.Target));

    // "Jet velocity" becomes "jet velocity"; "NPSH available" keeps its capitals.
    private static SourceText? NameOf(Step step) => step.Written.Label is { Value: var words } label
        ? label.Saying(words.Length > 1 && char.IsLower(words[1]) ? char.ToLowerInvariant(words[0]) + words[1..] : words)
        : null;
}
