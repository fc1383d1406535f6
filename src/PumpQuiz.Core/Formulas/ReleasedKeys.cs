using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Formulas;

/// <summary>A class that was issued by <see cref="ProblemRules.Released"/> keeps its keys, even those that would now be refused.</summary>
internal static class ReleasedKeys
{
    public static Diagnostic Warning(Diagnostic fault) => Diagnostic.Warning(fault.Place,
        $"this was issued with a key that may be wrong: {fault.Message}",
        $"{fault.Mend} The issued keys stand until you rekey the problem.");
}
