using System.Runtime.CompilerServices;
using PumpQuiz.Web.Classes;

namespace PumpQuiz.Web.Practice;

/// <summary>Knows which variants students have been issued, so that practice never works one of them.</summary>
internal sealed class HomeworkIndex(ServedClasses classes)
{
    private readonly ConditionalWeakTable<ServedClass, Lazy<HashSet<string>>> likenesses = [];
    private readonly ConditionalWeakTable<IReadOnlyList<ServedClass>, IssuedVariants> snapshots = [];

    public async Task<IssuedVariants> NowAsync() => snapshots.GetValue(await classes.NowAsync(), all => new IssuedVariants(
        [.. all.Select(served => likenesses.GetValue(served, _ => new(() => IssuedVariants.LikenessesIn(served))))],
        [.. all.SelectMany(served => served.Issued.Record.Problems).Select(problem => problem.Source.Id)]));
}
