using System.Text.RegularExpressions;
using PumpQuiz.Core;

namespace PumpQuiz.Documents.Maths;

/// <summary>Cuts a formula where a line may break: before a sign that stands outside all groups and brackets.</summary>
internal static partial class TexSplitter
{
    /// <summary>The signs to break at, the best first.</summary>
    public static readonly string[][] Signs =
    [
        [@"\Rightarrow", @"\implies", @"\quad", @"\qquad"],
        ["=", "<", ">", @"\approx", @"\le", @"\leq", @"\ge", @"\geq"],
        ["+", "-"],
        [@"\times", @"\cdot"],
    ];

    /// <summary>The place in <see cref="Signs"/> of = and its like.</summary>
    public const int Relations = 1;

    // By rank. The cuts do not depend on the digits, which are all that differs between students.
    private static readonly BoundedCache<string, int[]>[] Cuts =
        [.. Signs.Select((_, rank) => new BoundedCache<string, int[]>(1_000, shape => CutsOf(shape, rank)))];

    /// <summary>Pieces that, side by side, look like the whole.</summary>
    public static List<string> Split(string tex, int rank)
    {
        var cuts = tex.Length > TexLimits.LongestFormula ? [] : Cuts[rank][FormulaTemplate.ShapeOf(tex, stackalloc char[tex.Length])];
        List<string> pieces = new(cuts.Length + 1);
        for (var i = 0; i <= cuts.Length; i++)
        {
            // The empty group gives the sign the space that it had after its operand.
            var end = i < cuts.Length ? cuts[i] : tex.Length;
            pieces.Add(i == 0 ? tex[..end] : string.Concat("{}", tex.AsSpan(cuts[i - 1]..end)));
        }

        return pieces;
    }

    private static int[] CutsOf(string tex, int rank)
    {
        if (Switch().IsMatch(tex))
        {
            return [];
        }

        List<int> cuts = [];
        var depth = 0;
        var afterOperand = false;
        foreach (var match in Token().EnumerateMatches(tex))
        {
            var token = tex.Substring(match.Index, match.Length);
            if (depth == 0 && afterOperand && Signs[rank].Contains(token))
            {
                cuts.Add(match.Index);
            }

            depth += token switch
            {
                "{" or "(" or "[" or @"\left" or @"\begin" => 1,
                "}" or ")" or "]" or @"\right" or @"\end" => -1,
                _ => 0,
            };
            afterOperand = token is not ("^" or "_" or "{}" or @"\not") && !Signs.Any(signs => signs.Contains(token));
        }

        return [.. cuts];
    }

    // A delimiter after \left or \right is taken with it, since it may be unpaired.
    [GeneratedRegex(@"\\[a-zA-Z]+|\\.|\{\}|(?<!\\(left|right)\s*)\S")]
    private static partial Regex Token();

    // These act on all that follows them, or on both sides.
    [GeneratedRegex(@"\\(color|over|atop|choose|rm|bf|it|small|large|Large|(display|text|script)style)(?![a-zA-Z])")]
    private static partial Regex Switch();
}
