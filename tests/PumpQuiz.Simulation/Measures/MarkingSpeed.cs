using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Variants;
using PumpQuiz.Simulation.Students;

namespace PumpQuiz.Simulation.Measures;

/// <summary>Answers marked in a second of CPU time on one thread, from typed text to verdict and cause.</summary>
internal static class MarkingSpeed
{
    private const double WrongShare = 0.2;
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(3), Timed = TimeSpan.FromSeconds(3);

    /// <summary>Scripts in which slips make a fifth of each problem's answers wrong. Carried answers come on top of that.</summary>
    public static List<(Solution Sheet, string[] Answers)> Scripts(Subject subject, string seed, int sheets)
    {
        var (random, wrong, all) = (Subject.Chance($"{seed} speed {subject.Problem.Id}"), 0, 0);
        return subject.Issue(seed, sheets).ConvertAll(sheet =>
        {
            var answers = (wrong < WrongShare * all ? subject.AnyBlunder(random).Approach : subject.Right).Answers(sheet, random);
            (wrong, all) = (wrong + Subject.Mark(sheet, answers).Count(mark => mark.Verdict == Verdict.Wrong), all + answers.Length);
            return (sheet, answers);
        });
    }

    public static double Of(List<(Solution Sheet, string[] Answers)> scripts)
    {
        Rate(scripts, WarmUp);
        return Rate(scripts, Timed);
    }

    public static double Rate(List<(Solution Sheet, string[] Answers)> scripts, TimeSpan least)
    {
        var (start, marked) = (Environment.CpuUsage.TotalTime, 0L);
        while (Environment.CpuUsage.TotalTime - start < least)
        {
            scripts.ForEach(script => marked += Subject.Mark(script.Sheet, script.Answers).Length);
        }

        return marked / (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }
}
