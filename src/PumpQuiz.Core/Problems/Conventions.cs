using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems;

/// <summary>Defaults: what an assignment sets for all of its problems. A problem's own g, rho or tolerance comes first.</summary>
public sealed record Conventions(Quantity? Gravity = null, Quantity? Density = null, Tolerance? Tolerance = null)
{
    public static Conventions Default { get; } = new();

    /// <summary>Reads the keys g, rho and tolerance, which the fields must allow.</summary>
    public static Conventions Read(Fields fields, Diagnostics diagnostics)
    {
        Quantity? Constant(string key, string unit)
        {
            if (fields.Text(key) is not { } text || Quantity.Read(text, diagnostics) is not { } value)
            {
                return null;
            }

            if (value.Number <= 0 || value.Unit.Dimension != Unit.Of(unit).Dimension)
            {
                diagnostics.Error(text.Place, $"{key} cannot be {value}", $"Give a positive value in a unit such as {unit}.");
                return null;
            }

            return value;
        }

        var tolerance = Percentage(fields.Text("tolerance"), "a tolerance for many parts", diagnostics);
        return new Conventions(Constant("g", "m/s2"), Constant("rho", "kg/m3"), tolerance);
    }

    /// <summary>A tolerance that must be a share, since it serves values in any unit.</summary>
    internal static Tolerance? Percentage(SourceText? written, string what, Diagnostics diagnostics)
    {
        if (written is not null && !written.Value.EndsWith('%'))
        {
            diagnostics.Error(written.Place, $"{what} must be a percentage", "Write it as in 2 %.");
            return null;
        }

        return written is null ? null : Units.Tolerance.Read(written, Unit.One, diagnostics);
    }
}
