using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;

namespace PumpQuiz.Core.Variants;

/// <summary>Which of a problem's givens a sheet must state.</summary>
internal static class StatedGivens
{
    extension(Problem problem)
    {
        public Selectors Selectors => problem.Derived(static own => new Selectors(own));

        /// <summary>Whether the sheet must add the given below the statement.</summary>
        public bool IsUnstated(Variable given) => problem.Needed.Contains(given) && !problem.Printed.Contains(given)
            && !problem.Withheld.Contains(given) && !problem.Selectors.Has(given);
    }
}
