using System.Text.RegularExpressions;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>
/// Finds the answer in a line of working. It is the last value of a chain such as "P = ρgQH ≈ 187 kW". Of several statements, as in
/// "F = 10 kN, R = 400 N", it is in the one that names the part, or else the only one of the right kind.
/// </summary>
internal sealed partial class TypedWorking(Part part, Problem problem, DecimalMark mark, ReadingWords words)
{
    private const string EqualsSigns = "=≈≃≅~→⇒";

    private readonly TypedQuantity quantities = new(part, mark, words);

    private TypedValue Values => field ??= new(quantities, part, problem, mark, words);

    public Reading Read(string typed)
    {
        if (quantities.ReadPlain(typed) is { } plain)
        {
            return plain;
        }

        var text = TypedMarkup.Strip(typed).Replace("=>", "=").Replace("->", "=");
        if (IsChoiceOfValues(text))
        {
            return Reading.Unreadable(words.Language["reading.choice-of-values"]);
        }

        var statements = Statements(Sides(text)).ConvertAll(sides => (Subject: sides[0], Value: ValueOf(sides)));
        return (statements is [var only] ? only.Value : Choose(statements)) ?? Reading.Unreadable(words.Language["reading.not-worked-out"]);
    }

    // An equals sign inside brackets belongs to a remark.
    private static List<string> Sides(string text)
    {
        List<string> sides = [];
        var start = 0;
        var depth = 0;
        var lastClose = text.LastIndexOf(')');
        for (var i = 0; i < text.Length; i++)
        {
            depth += text[i] == '(' && i < lastClose ? 1 : text[i] == ')' && depth > 0 ? -1 : 0;
            if (depth == 0 && EqualsSigns.Contains(text[i]))
            {
                sides.Add(text[start..i].Trim());
                start = i + 1;
            }
        }

        return [.. sides, text[start..].Trim()];
    }

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit));

    private bool IsChoiceOfValues(string text) => text.AsSpan().ContainsAny("<>≤≥±") || TildeRange().IsMatch(text)
        || words["reading.or"].Find(text).Any(found => text.AsSpan(found.Start + found.Phrase.Length).StartsWith(' ')
            && text.AsSpan(0, found.Start).EndsWith(' ') && text.AsSpan(0, found.Start).ContainsAnyInRange('0', '9'));

    /// <summary>Null where more than one statement could be the answer.</summary>
    private Reading? Choose(List<(string Subject, Reading Value)> statements)
    {
        var fitting = statements.FindAll(each =>
            each.Value.Suits(part) && (part.Kind != PartKind.Count || double.IsInteger(each.Value.Quantity!.Value.Number)));

        // In "P = 186.9, rounded = 187", the word may stand for the part as well.
        var named = statements.FindAll(each => NamesPart(each.Subject) && (part.Kind != PartKind.Count || fitting.Contains(each)));
        var mayRename = fitting.SkipWhile(each => !NamesPart(each.Subject)).Skip(1).Any(each => Word().IsMatch(each.Subject));
        var candidates = named.Count > 0 ? (mayRename ? fitting : named)
            : fitting.Count > 1 ? fitting.FindAll(each => !each.Value.IsBare)
            : fitting;
        return candidates is [var only] ? only.Value : null;
    }

    private bool NamesPart(string subject) => Letters(subject) == Letters(part.Name) || Letters(subject) == Letters(part.Symbol!);

    private Reading ValueOf(List<string> sides) => Values.Read(sides.Count > 1 && NamesPart(sides[^1]) ? sides[^2] : sides[^1]);

    private List<List<string>> Statements(List<string> sides)
    {
        List<List<string>> statements = [[]];
        foreach (var side in sides[..^1])
        {
            if (EndOfStatement(side) is { } end)
            {
                statements[^1].Add(side[..end]);
                statements.Add([side.Split(' ', ',', ';')[^1]]);
            }
            else
            {
                statements[^1].Add(side);
            }
        }

        statements[^1].Add(sides[^1]);
        return statements;
    }

    /// <summary>In a side such as "10000 N, so R", where the value ends and the next statement's subject is brought in.</summary>
    private int? EndOfStatement(string side)
    {
        foreach (Match gap in GapBeforeWords().Matches(side))
        {
            var next = side[(gap.Index + gap.Length)..];
            var isMarked = gap.ValueSpan.ContainsAny(',', ';')
                || (words["reading.and"].At(next, 0) ?? words["reading.so"].At(next, 0)) is not null;
            if (isMarked || (IsWholeAnswer(side[..gap.Index]) && !IsWholeAnswer(side)))
            {
                return gap.Index;
            }
        }

        return null;
    }

    private bool IsWholeAnswer(string text) => quantities.ReadPlain(text) is { IsBare: false };

    [GeneratedRegex(@"(?<=(^|[^\w])[0-9].*)[,; ]+(?=(\p{L}\w*,? +)*\p{L}[\w']*$)")]
    private static partial Regex GapBeforeWords();

    [GeneratedRegex(@"^\p{Ll}{2,}$")]
    private static partial Regex Word();

    // In East Asia a tilde between numbers is a range.
    [GeneratedRegex(@"(^|[= ])[-0-9.,]*[0-9][^=~〜 ]* *[~〜] *[-0-9]")]
    private static partial Regex TildeRange();
}
