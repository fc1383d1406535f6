using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>A problem's context: what it may draw on besides its own file.</summary>
/// <param name="Laws">Mappings of laws that it can call; a later one overrides an earlier.</param>
/// <param name="Picture">The bytes of a picture that the problem names, or null after reporting why there are none.</param>
public sealed record Surroundings(Conventions Conventions, IReadOnlyList<Node> Laws, Func<SourceText, Diagnostics, byte[]?> Picture)
{
    internal ProblemRules Rules { get; init; } = ProblemRules.Current;
}

/// <summary>The compiler of problems. It reports all of a problem's faults at once.</summary>
public static class ProblemReader
{
    internal static readonly string[] Keys =
    [
        "title", "tags", "level", "units", "g", "rho", "tolerance", "laws", "given", "tables", "text", "symbols", "steps", "bounds",
        "require", "ask", "hints", "mistakes", "figures", "examples", "withhold",
    ];

    /// <summary>The problem, or null where it has errors.</summary>
    public static Problem? Read(string id, Node node, Surroundings surroundings, Diagnostics diagnostics)
    {
        var errorsBefore = diagnostics.ErrorCount;
        var fields = new Fields(node, "a problem", diagnostics, Keys);
        var units = fields.OneOf("units", "SI", "US") == "US" ? UnitSystem.US : UnitSystem.SI;
        var scope = new ProblemScope(units, surroundings.Rules, diagnostics);
        var own = Conventions.Read(fields, diagnostics);
        var common = surroundings.Conventions;
        LawReader.Read(surroundings.Laws.Append(fields["laws"]).OfType<Node>(), scope);

        var givens = new GivenReader(scope);
        givens.Read(fields.Entries("given"), own.Gravity ?? common.Gravity, own.Density ?? common.Density);
        var tables = TableReader.Read(fields.List("tables"), givens, scope);
        scope.Method = StepReader.Read(fields.List("steps"), fields.Entries("bounds"), PartReader.AskedUnits(fields["ask"]), scope);
        ReadSymbols(fields.Entries("symbols"), scope);
        var parts = PartReader.Read(fields.Required("ask"), scope);
        var text = fields.RequiredText("text");
        var mistakes = MistakeReader.Read(fields.List("mistakes"), scope);
        var hints = fields.Texts("hints");
        Placeholders.Check(text, tables, parts, hints.Concat(mistakes.Select(mistake => mistake.Say)), scope);
        var withheld = WithheldReader.Read(fields.List("withhold"), parts, scope);
        var requirements = fields.Texts("require")
            .Select(written => scope.Condition(written) is { } condition ? new Requirement(condition, written) : null).OfType<Requirement>()
            .ToList();
        var examples = ExampleReader.Read(fields.List("examples"), scope);
        var isSoundSoFar = diagnostics.ErrorCount == errorsBefore;
        using (new EvaluationBudget(text ?? new SourceText("", id)))
        {
            new KeyChecks(scope, new ExampleEvidence(scope, isSoundSoFar ? examples : [])).Run(requirements, parts);
        }

        var figures = FigureReader.Read(fields.List("figures"), scope, surroundings.Picture);
        var title = fields.Text("title");
        var tags = fields.Texts("tags");
        var level = fields.Number("level", 1, 3, whole: true);
        return diagnostics.ErrorCount > errorsBefore || text is null ? null : new Problem
        {
            Id = id,
            Title = title?.Value ?? id,
            Tags = [.. tags.Select(tag => tag.Value)],
            Level = (int?)level,
            Text = text,
            Parts = parts,
            Hints = [.. hints],
            Figures = figures,
            Laws = scope.Vocabulary.UsedLaws.ToImmutableSortedDictionary(law => law.Heading.Value, law => law.Body.Value,
                StringComparer.Ordinal),
            Variables = [.. scope.Vocabulary.Variables],
            Givens = [.. scope.Givens],
            Tables = tables,
            Printed = scope.Printed,
            Needed = scope.Method.Sources(parts.SelectMany(part => part.Inputs)),
            Withheld = withheld,
            Rules = surroundings.Rules,
            Method = scope.Method,
            Requirements = [.. requirements],
            Mistakes = mistakes,
            Examples = examples,
            Units = scope.Units,
            UsualTolerance = own.Tolerance ?? common.Tolerance ?? Tolerance.Default,
        };
    }

    private static void ReadSymbols(IReadOnlyList<Entry> entries, ProblemScope scope)
    {
        foreach (var (name, value) in entries)
        {
            if (scope.Vocabulary.Defined(name.Value) is not { } variable)
            {
                scope.Diagnostics.Error(name.Place, $"'{name}' is not a name in this problem",
                    Spelling.Suggest(name.Value, scope.Vocabulary.DefinedNames));
            }
            else if (value.AsText($"the symbol of {name}", scope.Diagnostics) is { } symbol)
            {
                variable.Symbol = symbol.Value.Trim('$');
            }
        }

        foreach (var cell in scope.Vocabulary.Variables.Where(variable => variable.Column is not null))
        {
            cell.Symbol = TexSymbols.InRow(cell.Column!.Symbol, cell.Column.Cells.IndexOf(cell) + 1);
        }
    }
}
