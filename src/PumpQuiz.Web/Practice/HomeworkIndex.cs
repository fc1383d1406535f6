using System.Runtime.CompilerServices;
using PumpQuiz.Web.Classes;

namespace PumpQuiz.Web.Practice;

/// <summary>Knows what is set as homework, so that practice gives none of it away.</summary>
internal sealed class HomeworkIndex(ServedClasses classes, TimeProvider clock)
{
    private readonly ConditionalWeakTable<ServedClass, Homework> known = [];
    private volatile SetHomework? latest;

    /// <summary>The same object until a class changes, opens or closes, since it remembers which problems are used up.</summary>
    public async Task<SetHomework> NowAsync()
    {
        var now = clock.GetUtcNow();
        var all = (await classes.NowAsync()).Select(served => known.GetValue(served, _ => new Homework(served)));
        List<(Homework, HomeworkStage)> stages = [.. all.Select(homework => (homework, homework.StageAt(now)))];
        return latest is { } same && same.Stages.SequenceEqual(stages) ? same : latest = new SetHomework(stages);
    }
}
