using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Formulas;

/// <summary>Abandons one formula at its first fault. Whoever reads the formula reports it and goes on to the next.</summary>
internal sealed class FormulaFault(FormulaSpan? spot, string message, string? mend = null) : Exception(message)
{
    /// <summary>Two values that must have one dimension do not.</summary>
    public bool IsMismatch { get; init; }

    /// <summary>The result of <paramref name="read"/>, or null after reporting its fault.</summary>
    public static T? Report<T>(SourceText formula, Diagnostics diagnostics, Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (FormulaFault fault)
        {
            diagnostics.Add(fault.In(formula));
            return null;
        }
    }

    public FormulaFault WithHandbookMend(string other) => new(spot, Message, DimensionHints.Either(other, mend));

    private Diagnostic In(SourceText formula) => Diagnostic.Error(spot?.Place ?? formula.Place, Message, mend);
}
