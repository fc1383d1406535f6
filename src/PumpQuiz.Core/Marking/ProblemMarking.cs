using PumpQuiz.Core.Marking.Slips;
using PumpQuiz.Core.Problems;

namespace PumpQuiz.Core.Marking;

/// <summary>What marking works out once for each problem.</summary>
internal static class ProblemMarking
{
    extension(Problem problem)
    {
        public SlipCatalogue Slips => problem.Derived(static own => new SlipCatalogue(own, given => given.Unit));

        public FollowThrough FollowThrough => problem.Derived(static own => new FollowThrough(own));
    }
}
