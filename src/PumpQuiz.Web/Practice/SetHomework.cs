using System.Runtime.CompilerServices;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Web.Practice;

/// <summary>What practice must keep back, given every class and whether it is open.</summary>
internal sealed class SetHomework(IReadOnlyList<(Homework Homework, HomeworkStage Stage)> stages)
{
    private const int Samples = 50;

    private readonly ConditionalWeakTable<Problem, Limits> limits = [];

    public IReadOnlyList<(Homework Homework, HomeworkStage Stage)> Stages => stages;

    /// <summary>The open classes that keep their problems' steps and solutions from practice.</summary>
    public IEnumerable<Homework> HidingMethods => stages
        .Where(own => own.Stage == HomeworkStage.Open && own.Homework.Class.Assignment.HidesMethodInPractice != false)
        .Select(own => own.Homework);

    public bool HidesMethodOf(Problem problem) => HidingMethods.Any(homework => homework.Sets(problem));

    /// <summary>Whether a student has this variant as homework.</summary>
    public bool KeepsFromPractice(Solution solution) => IsIssued(solution, LimitsOf(solution.Problem).Avoided);

    /// <summary>Whether homework that has yet to close has taken (next to) every variant, as it does with a concept question.</summary>
    public bool UsesUp(Problem problem) => LimitsOf(problem).IsUsedUp;

    private static bool IsIssued(Solution solution, List<Homework> classes)
    {
        if (classes.Count == 0)
        {
            return false;
        }

        var likenesses = Homework.LikenessesOf(solution.Variant);
        return classes.Exists(homework => homework.Issued(likenesses));
    }

    private static bool HasNoneToSpare(Problem problem, List<Homework> classes)
    {
        try
        {
            return classes.Count > 0
                && Enumerable.Range(0, Samples).All(sample => IsIssued(Draw.Fair(problem, $"sample {sample}"), classes));
        }
        catch (BadInputException)
        {
            return true;
        }
    }

    // Issued numbers stay out of practice for good where others are left. Where none are, those of closed homework come back.
    private Limits LimitsOf(Problem problem) => limits.GetValue(problem, _ =>
    {
        var setting = stages.Where(own => own.Homework.Sets(problem)).ToList();
        var all = setting.ConvertAll(own => own.Homework);
        if (!HasNoneToSpare(problem, all))
        {
            return new Limits(all, IsUsedUp: false);
        }

        var unclosed = setting.Where(own => own.Stage != HomeworkStage.Closed).Select(own => own.Homework).ToList();
        return new Limits(unclosed, HasNoneToSpare(problem, unclosed));
    });

    /// <param name="Avoided">The classes whose variants practice never deals.</param>
    private sealed record Limits(List<Homework> Avoided, bool IsUsedUp);
}
