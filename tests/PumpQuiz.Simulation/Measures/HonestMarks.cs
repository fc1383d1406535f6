using PumpQuiz.Core.Marking;
using PumpQuiz.Simulation.Students;

namespace PumpQuiz.Simulation.Measures;

/// <summary>Honest hand work that is not marked correct. Even a carried mark counts against the marker here.</summary>
internal static class HonestMarks
{
    private const int StudentsPerSheet = 5;

    public static Tally Failed(IEnumerable<Subject> subjects, string seed, int sheets, TextWriter details) =>
        Tally.Sum(subjects.Select(subject =>
    {
        var random = Subject.Chance($"{seed} honest {subject.Problem.Id}");
        var marks = subject.Issue(seed, sheets).SelectMany(sheet => Enumerable.Range(0, StudentsPerSheet)
            .SelectMany(_ => Subject.Mark(sheet, subject.Right.Answers(sheet, random))).Select(mark => (Sheet: sheet, Mark: mark))).ToList();
        var failed = marks.FindAll(each => each.Mark.Verdict != Verdict.Correct);
        foreach (var (sheet, mark) in failed.Take(3))
        {
            details.WriteLine($"  {subject.Problem.Id} {mark.Part.Name}: '{mark.Typed}' is {mark.Verdict}, key {sheet.KeyText(mark.Part)}; "
                + string.Join(", ", sheet.Variant.Givens.Select(given => $"{given.Name}={given.ToText()}")));
        }

        return new Tally(failed.Count, marks.Count);
    }));
}
