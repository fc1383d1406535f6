using System.Text.RegularExpressions;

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

    /// <summary>Pieces that, side by side, look like the whole.</summary>
    public static List<string> Split(string tex, int rank)
    {
        if (tex.Length > TexLimits.LongestFormula || Switch().IsMatch(tex))
        {
            return [tex];
        }

        List<string> pieces = [];
        var start = 0;
        var depth = 0;
        var afterOperand = false;
        foreach (var match in Token().EnumerateMatches(tex))
        {
            var token = tex.Substring(match.Index, match.Length);
            if (depth == 0 && afterOperand && Signs[rank].Contains(token))
            {
                pieces.Add(tex[start..match.Index]);
                start = match.Index;
            }

            depth += token switch
            {
                "{" or "(" or "[" or @"\left" or @"\begin" => 1,
                "}" or ")" or "]" or @"\right" or @"\end" => -1,
                _ => 0,
            };
            afterOperand = token is not ("^" or "_" or "{}" or @"\not") && !Signs.Any(signs => signs.Contains(token));
        }

        // The empty group gives the sign the space that it had after its operand.
        pieces.Add(tex[start..]);
        return [.. pieces.Select((piece, i) => i == 0 ? piece : "{}" + piece)];
    }

    // A delimiter after \left or \right is taken with it, since it may be unpaired.
    [GeneratedRegex(@"\\[a-zA-Z]+|\\.|\{\}|(?<!\\(left|right)\s*)\S")]
    private static partial Regex Token();

    // These act on all that follows them, or on both sides.
    [GeneratedRegex(@"\\(color|over|atop|choose|rm|bf|it|small|large|Large|(display|text|script)style)(?![a-zA-Z])")]
    private static partial Regex Switch();
}
