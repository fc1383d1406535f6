using System.Text.RegularExpressions;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>The {{ names }} in an author's text: which givens the sheet prints, and that it prints no answer.</summary>
internal static partial class Placeholders
{
    /// <param name="early">Texts that a student may see before the solution, but not on the sheet.</param>
    public static void Check(SourceText? statement, ImmutableArray<GivenTable> tables, ImmutableArray<Part> parts,
        IEnumerable<SourceText> early, ProblemScope scope)
    {
        var onSheet = tables.SelectMany(table => table.Columns.Select(column => column.Heading).Append(table.Caption))
            .Concat(parts.SelectMany(part => part.Options.Select(option => option.Text).Concat(part.Items).Append(part.Prompt)))
            .Append(statement);
        var inSolution = scope.Method.Steps.SelectMany(step => new[] { step.Written.Label, step.Written.Note })
            .Concat(parts.SelectMany(part => part.Options.Select(option => option.Why)));
        foreach (var text in onSheet.OfType<SourceText>())
        {
            Check(text, scope, allowSolved: false);
            scope.Printed.UnionWith(Simple().Matches(text.Value).Select(tag => scope.Vocabulary.Defined(tag.Groups[1].Value))
                .OfType<Variable>());
        }

        early.ToList().ForEach(text => Check(text, scope, allowSolved: false));
        inSolution.OfType<SourceText>().Distinct().ToList().ForEach(text => Check(text, scope, allowSolved: true));
    }

    /// <summary>The text with each plain {{ name }} replaced, where <paramref name="valueOf"/> knows the name.</summary>
    public static string Fill(string text, Func<string, string?> valueOf) =>
        text.Contains("{{", StringComparison.Ordinal) ? Simple().Replace(text, tag => valueOf(tag.Groups[1].Value) ?? tag.Value) : text;

    /// <summary>Everything in the text that could be a name.</summary>
    public static IEnumerable<string> Words(string text) => Word().Matches(text).Select(word => word.Value);

    private static void Check(SourceText text, ProblemScope scope, bool allowSolved)
    {
        foreach (var name in Simple().Matches(text.Value).Select(tag => tag.Groups[1]).Where(name => name.Value is not ("end" or "else")))
        {
            var variable = scope.Vocabulary.Defined(name.Value);
            if (variable is null || !variable.Cells.IsEmpty)
            {
                scope.Diagnostics.Error(text.At(name.Index), $"'{name.Value}' is not a single given of this problem",
                    variable is null ? Spelling.Suggest(name.Value, scope.Vocabulary.DefinedNames)
                        : "Tables are printed after the statement.");
            }
            else if (!allowSolved && !variable.IsFaulty && !scope.IsGiven(variable))
            {
                scope.Diagnostics.Error(text.At(name.Index),
                    $"'{name.Value}' is worked out by a step, so printing it here would give it away",
                    "To state it, make it a given with a 'formula'.");
            }
        }
    }

    [GeneratedRegex(@"\{\{\s*(\p{L}\w*)\s*\}\}")]
    private static partial Regex Simple();

    [GeneratedRegex(@"\p{L}\w*")]
    private static partial Regex Word();
}
