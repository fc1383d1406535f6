using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Units;

/// <summary>The likely mend for a unit that an author wrote and that cannot be read.</summary>
internal static partial class UnitHints
{
    public static string For(string written)
    {
        var words = Word().Matches(written).Select(word => word.Value).ToList();
        if (words.Exists(word => word is "C" or "F" or "R"))
        {
            return "For a temperature write °C, °F or °R (or degC, degF, degR). For electricity write coulomb or farad.";
        }

        if (words.Exists(word => word is "ton" or "tons"))
        {
            return "A ton has several sizes. Write t for the tonne, or give the value in kg, lb, kN or kip.";
        }

        if (words.Exists(word => word is "vac" or "vacuum"))
        {
            return "Give the unit alone and say 'vacuum' in the text, or give a negative gauge pressure, as in -20 kPa gauge.";
        }

        return UnitParser.Readings(written) is [var loose, ..] ? $"Did you mean '{loose.Unit}'?"
            : Spelling.Suggest(written, UnitTable.Spellings) ?? "Write a unit such as m, L/s, kN/m2 or rpm.";
    }

    [GeneratedRegex(@"[\p{L}°]+")]
    private static partial Regex Word();
}
