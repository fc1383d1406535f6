using System.Text;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>Brings what keyboards, phones and word processors produce to one spelling.</summary>
internal static class TypedText
{
    public static string Clean(string typed)
    {
        if (!typed.AsSpan().ContainsAnyExceptInRange(' ', 'z') && !typed.AsSpan().ContainsAny("*[]`"))
        {
            return typed.Trim();
        }

        var text = new StringBuilder(typed.Length);
        for (var i = 0; i < typed.Length; i++)
        {
            var c = typed[i] is >= '！' and <= '～' ? (char)(typed[i] - '！' + '!') : typed[i];
            if (c is (>= '¼' and <= '¾') or (>= '⅐' and <= '⅞'))
            {
                text.Append(' ').Append(Digits.Fraction(CharUnicodeInfo.GetNumericValue(c))).Append(' ');
            }
            else if (CharUnicodeInfo.GetUnicodeCategory(c) != UnicodeCategory.Format)
            {
                text.Append(c switch
                {
                    _ when char.IsDigit(c) => (char)('0' + CharUnicodeInfo.GetDecimalDigitValue(c)),
                    '·' when IsRaisedPoint(typed, i) => '.',
                    '٫' or '。' or '｡' => '.',
                    '、' or '،' => ',',
                    '٬' or '’' or '‘' or '′' or '´' or '`' => '\'',
                    '”' or '″' => '"',
                    '[' => '(',
                    ']' => ')',
                    _ => c,
                });
            }
        }

        return UnitParser.Plain(text.ToString());
    }

    // "1·87" is a decimal, and "2·10⁵" a product.
    private static bool IsRaisedPoint(string typed, int at) => at > 0 && char.IsAsciiDigit(typed[at - 1])
        && typed.AsSpan(at + 1) is [>= '0' and <= '9', ..] and not ['1', '0',
            '^' or '*' or '⁻' or '¹' or '²' or '³' or (>= '⁰' and <= '⁹'), ..];
}
