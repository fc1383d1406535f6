using PumpQuiz.Core.Marking;
using PumpQuiz.Simulation.Students;

namespace PumpQuiz.Simulation.Measures;

/// <summary>What a student types in the other boxes of a problem, beside one random answer.</summary>
internal enum Company
{
    Blank,
    EarlierRight,
    AllRandom,
}

/// <summary>Random wrong answers that are given a cause.</summary>
internal static class FalseCauses
{
    private const int AnswersPerPart = 10;

    /// <param name="factor">Answers are log-uniform within this factor of the key, and typed to three figures.</param>
    public static Tally Given(IEnumerable<Subject> subjects, string seed, int sheets, double factor, Company company) => Tally.Sum(
        from subject in subjects
        let random = Subject.Chance(FormattableString.Invariant($"{seed} random {subject.Problem.Id} {factor} {company}"))
        let order = subject.InWorkingOrder()
        from sheet in subject.Issue(seed, sheets)
        from part in order
        from _ in Enumerable.Range(0, AnswersPerPart)
        let honest = company == Company.EarlierRight ? subject.Right.Answers(sheet, random) : []
        let answers = subject.Problem.Parts.Select(other => other.Variable is null ? ""
            : other == part || company == Company.AllRandom
                ? Approach.Typed(other, sheet.Si[other.Variable.Slot] * Subject.LogUniform(random, factor), new Pencil(random, 3), sheet)
                : company == Company.EarlierRight && order.IndexOf(other) < order.IndexOf(part) ? honest[other.Index] : "")
        let mark = Subject.Mark(sheet, [.. answers])[part.Index]
        where mark.Verdict == Verdict.Wrong
        select Tally.Of(mark.Cause is not null));
}
