using System.Collections.Concurrent;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Web.Classes;

namespace PumpQuiz.Web.Practice;

/// <summary>The variants that the served classes have at one moment.</summary>
/// <param name="problems">The ids of the problems that some class has.</param>
internal sealed class IssuedVariants(ImmutableArray<Lazy<HashSet<string>>> classes, HashSet<string> problems)
{
    private const int Samples = 50;

    private readonly ConcurrentDictionary<Problem, bool> usedUp = [];

    public static HashSet<string> LikenessesIn(ServedClass served) =>
        [.. served.Issued.Students.SelectMany(student => served.Issued.QuestionsOf(student))
            .SelectMany(own => LikenessesOf(own.Solution.Variant))];

    public bool Includes(Solution solution) =>
        LikenessesOf(solution.Variant).Any(likeness => classes.Any(set => set.Value.Contains(likeness)));

    /// <summary>Whether homework has taken (next to) every variant, as it does with a concept question that has one.</summary>
    public bool UsesUp(Problem problem) => problems.Contains(problem.Id) && usedUp.GetOrAdd(problem, _ =>
    {
        try
        {
            return Enumerable.Range(0, Samples).All(sample => Includes(Draw.Fair(problem, $"sample {sample}")));
        }
        catch (BadInputException)
        {
            return true;
        }
    });

    /// <summary>
    /// Two variants are alike if they have the same givens, which still holds once the problem is reworded; or if they read the same,
    /// which also catches a copy under another name and givens that differ only where nobody sees them.
    /// </summary>
    private static string[] LikenessesOf(Variant variant)
    {
        var problem = variant.Problem;
        var texts = problem.Parts.SelectMany(part => part.Options.Select(option => option.Text).Concat(part.Items).Prepend(part.Prompt));
        var values = variant.Unstated.Except(variant.Constants)
            .Concat(variant.Tables.SelectMany(table => table.Columns).SelectMany(column => column.Cells));
        return
        [
            string.Join('|', variant.Givens.Select(given => $"{given.Name}={given.ToText()}").Order(StringComparer.Ordinal)
                .Prepend(problem.Id)),
            string.Join('|', texts.Prepend(problem.Text).OfType<SourceText>().Select(text => variant.Fill(text))
                .Concat(values.Select(value => value.ToText()))),
        ];
    }
}
