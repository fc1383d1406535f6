using PumpQuiz.Core.Problems;

namespace PumpQuiz.Core.Variants;

/// <summary>What drawing variants works out once for each problem.</summary>
internal static class ProblemFairness
{
    extension(Problem problem)
    {
        public FairnessCheck Fairness => problem.Derived(PrecisionCalibration.Of);

        public RoundingAnalysis HonestWork => problem.Derived(static own => new RoundingAnalysis(own));
    }
}
