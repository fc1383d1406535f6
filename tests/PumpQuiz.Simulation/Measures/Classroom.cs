using PumpQuiz.Core.Classes;
using PumpQuiz.Core.Variants;
using PumpQuiz.Simulation.Students;

namespace PumpQuiz.Simulation.Measures;

/// <summary>A class that is issued some problems, taken at random from the bank, and can sit them again and again.</summary>
internal sealed class Classroom
{
    private readonly Random random;
    private readonly List<(Subject Subject, List<Solution> Sheets)> problems;

    public Classroom(List<Subject> subjects, string seed, int size, int problems = 5)
    {
        (random, Size) = (Subject.Chance($"{seed} class"), size);
        this.problems = [.. subjects.OrderBy(_ => random.Next()).Take(problems).Select(subject => (subject, subject.Issue(seed, size)))];
    }

    public int Size { get; }

    /// <summary>The marks of every student for handing in the correct hand work of a classmate.</summary>
    public Tally CopiedMarks() => Tally.Sum(Enumerable.Range(0, Size)
        .Select(student => Mark(student, Work((student + 1 + random.Next(Size - 1)) % Size, isFlawless: true)))
        .Select(marked => new Tally(marked.Marks, marked.OutOf)));

    /// <summary>Whether anyone is listed when everyone does their own ordinary work.</summary>
    public Tally ListsAnyone() => Tally.Of(ClassReview.Of(Sit(0, false)).Matches.Count > 0);

    /// <summary>Of some students who copy, each from a different classmate, those who are listed with that classmate.</summary>
    /// <param name="isFlawless">Whether the classmates' work is correct, or ordinary.</param>
    public Tally Traced(int copiers, bool isFlawless)
    {
        var matches = ClassReview.Of(Sit(copiers, isFlawless)).Matches;
        return new Tally(Enumerable.Range(0, copiers)
            .Count(copier => matches.Any(match => match.Id == Id(copier) && match.Fits == Id(SourceOf(copier)))), copiers);
    }

    /// <summary>One sitting, in which the first few students copy from the last few.</summary>
    public List<MarkedStudent> Sit(int copiers, bool isFlawless)
    {
        var work = Enumerable.Range(0, Size).Select(student => Work(student, isFlawless && SourceOf(student) < copiers)).ToList();
        return [.. Enumerable.Range(0, Size).Select(student => Mark(student, work[student < copiers ? SourceOf(student) : student]))];
    }

    private static string Id(int student) => FormattableString.Invariant($"s{student}");

    private int SourceOf(int copier) => Size - 1 - copier;

    private List<string[]> Work(int student, bool isFlawless) => problems.ConvertAll(problem =>
        isFlawless ? problem.Subject.Right.Answers(problem.Sheets[student], random)
            : problem.Subject.Ordinary(problem.Sheets[student], random));

    private MarkedStudent Mark(int student, List<string[]> work)
    {
        var marked =
            problems.Select((problem, i) => new MarkedProblem(problem.Sheets[student], [.. Subject.Mark(problem.Sheets[student], work[i])
            .Select(mark => new MarkedPart(FormattableString.Invariant($"{i + 1}{(char)('a' + mark.Part.Index)}"),
                mark, mark.Marks, mark.Part.Marks))])).ToList();
        var parts = marked.SelectMany(problem => problem.Parts).ToList();
        return new MarkedStudent(Id(student), "", marked, parts.Sum(part => part.Marks), parts.Sum(part => part.OutOf));
    }
}
