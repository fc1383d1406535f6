using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking;

/// <summary>The slips that put the right variable into a formula at the wrong size.</summary>
internal static class Misreadings
{
    public static Expression Times(Expression formula, double factor) => new Binary(Operator.Multiply, formula, new Literal(factor));

    /// <param name="printed">The unit that the student has the value in.</param>
    public static IEnumerable<(CauseKind Kind, double Factor, string Slip, double Weight)> Of(Variable variable, Unit printed, bool isGiven)
    {
        var working = variable.WorkingUnit;
        if (!printed.HasSizeOf(working))
        {
            var slip = printed.Symbol == "%" ? $"you used {variable} as a percentage, not as a fraction" : $"you left {variable} in {printed}, and did not convert it to {working}";
            yield return (CauseKind.UnitNotConverted, working.Scale / printed.Scale, slip, 2);
            foreach (var factor in isGiven && printed.Symbol != "%" ? new[] { 10, 0.1 } : [])
            {
                yield return (CauseKind.WrongPrefix, factor, $"you were out by a factor of 10 in converting {variable} from {printed}", 0.7);
            }
        }

        if (variable.Dimension == new Dimension(length: 1) && variable.Name is ['D' or 'd' or 'R' or 'r', .. var rest] && rest is not ("z" or "h" or "H" or "x" or "ise" or "ain" or "epth" or "rop"))
        {
            var isDiameter = variable.Name[0] is 'D' or 'd';
            yield return (CauseKind.DiameterForRadius, 2, isDiameter ? $"you took the diameter {variable} for a radius" : $"you used the diameter for the radius {variable}", 1.5);
            yield return (CauseKind.DiameterForRadius, 0.5, isDiameter ? $"you used the radius for the diameter {variable}" : $"you took the radius {variable} for a diameter", 1.5);
        }
    }
}
