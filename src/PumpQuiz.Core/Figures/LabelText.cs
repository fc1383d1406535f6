using System.Text.RegularExpressions;
using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems.Reading;

namespace PumpQuiz.Core.Figures;

/// <summary>An author's label: words, with $TeX$ and {{ names }}.</summary>
internal sealed partial class LabelText
{
    private const int LongestText = 200;

    private readonly List<Func<FigureView, string>> pieces = [];

    public List<Variable> Names { get; } = [];

    public static LabelText? Read(SourceText? text, ProblemScope scope)
    {
        if (text is null)
        {
            return null;
        }

        if (text.Value.Length > LongestText)
        {
            scope.Diagnostics.Error(text.Place, $"the label is longer than the limit of {LongestText} characters",
                "Say the rest in the statement.");
            return null;
        }

        var label = new LabelText();
        var inMaths = false;
        foreach (Match piece in Piece().Matches(text.Value))
        {
            if (piece.Groups["name"] is { Success: true } name)
            {
                label.AddName(name.Value, text.At(name.Index), text.Value[..piece.Index].TrimEnd(' ', '$').EndsWith('='), scope);
            }
            else if (piece.Value == "$")
            {
                inMaths = !inMaths;
                label.pieces.Add(_ => "{}");
            }
            else
            {
                var tex = inMaths ? piece.Value : Caption.Words(piece.Value.Replace(@"\$", "$", StringComparison.Ordinal)).Tex;
                label.pieces.Add(_ => tex);
            }
        }

        if (inMaths)
        {
            scope.Diagnostics.Error(text.At(text.Value.LastIndexOf('$')), "this $ is never closed",
                @"Close the TeX with another, or write \$ for a dollar sign.");
        }

        return label;
    }

    public Caption In(FigureView view) => new(string.Concat(pieces.Select(piece => piece(view))));

    [GeneratedRegex(@"\{\{\s*(?<name>\p{L}[\w.]*)\s*\}\}|\$|(?:\\\$|(?!\{\{\s*\p{L}[\w.]*\s*\}\})[^$])+")]
    private static partial Regex Piece();

    /// <param name="followsEquals">Where the value is kept back, its symbol would then read "E = E".</param>
    private void AddName(string name, Place place, bool followsEquals, ProblemScope scope)
    {
        if (scope.Vocabulary.Defined(name) is { Cells.IsEmpty: true } variable)
        {
            Names.Add(variable);
            pieces.Add(view => followsEquals && !view.Shows(variable) ? "{?}" : $"{{{view.Tex(variable)}}}");
        }
        else
        {
            scope.Diagnostics.Error(place, $"'{name}' is not a single given or result of this problem",
                Spelling.Suggest(name, scope.Vocabulary.DefinedNames.Except([name])));
        }
    }
}
