namespace PumpQuiz.Core.Formulas;

/// <summary>The rules that a problem is compiled by. An issue record stores the number, so that a class keeps its keys.</summary>
internal enum ProblemRules
{
    /// <summary>Those of version 0.1.0. What later rules refuse, or give another key, gets a warning.</summary>
    Released = 1,

    Current = 2,
}
