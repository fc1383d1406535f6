using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Simulation.Measures;
using PumpQuiz.Simulation.Students;

namespace PumpQuiz.Simulation.Scripts;

/// <summary>Marks scripts, and compares the verdicts with the fair ones.</summary>
internal sealed class ScriptStudy(List<Script> scripts, TextWriter output)
{
    private const int GuessesPerPart = 100;

    private readonly List<Answer> answers =
    [
        .. from script in scripts
           from mark in Subject.Mark(script.Sheet, script.Answers)
           where script.Fair[mark.Part.Index] is not null
           select new Answer(script, mark),
    ];

    public void PrintTotals()
    {
        var mistakes = answers.FindAll(answer => answer.Fair == Verdict.Wrong);
        Say($"{scripts.Count} scripts on {scripts.DistinctBy(script => script.Sheet.Problem).Count()} problems");
        Say($"Valid follow-through marked wrong: {Uncredited(answer => answer.Fair == Verdict.Carried)}");
        Say($"Honest parts that lose marks: {Uncredited(answer => answer.Script.IsHonest)}");
        Say($"First mistakes credited: {Share(mistakes.Where(answer => !answer.FollowsAMistake), answer => answer.IsCredited)}");
        Say($"Second mistakes credited: {Share(mistakes.Where(answer => answer.FollowsAMistake), answer => answer.IsCredited)}");
        foreach (var factor in new[] { 10, 2 })
        {
            Say($"Random answers within a factor of {factor} carried, after a mistake: {GuessesCarried(factor, afterMistake: true)}");
            Say($"  in any part of a script with a slip: {GuessesCarried(factor, afterMistake: false)}");
        }

        Say($"Wrong parts given a cause: {Share(mistakes.Where(answer => !answer.IsCredited), answer => answer.Mark.Cause is not null)}");
    }

    /// <summary>Each answer that gets marks it should not, or loses marks that it should get.</summary>
    public void PrintMisses() => answers.FindAll(answer => answer.IsCredited == (answer.Fair == Verdict.Wrong)).ForEach(answer => Say(
        $"{answer.Place} is {answer.Mark.Verdict}, not {answer.Fair}: {answer.Script.Route} [{string.Join("; ", answer.Script.Answers)}]"));

    /// <summary>Each mistake beside the cause that it is given, for a reader to judge.</summary>
    public void PrintCauses() => answers.Where(answer => answer.Fair == Verdict.Wrong && !answer.IsCredited)
        .CountBy(answer => $"{answer.Place}: {answer.Script.Slips[answer.Mark.Part.Index]} => {answer.Causes}")
        .ToList().ForEach(same => Say($"{same.Value} × {same.Key}"));

    private static Tally Share(IEnumerable<Answer> some, Func<Answer, bool> counts) =>
        Tally.Sum(some.Select(each => Tally.Of(counts(each))));

    private Tally Uncredited(Func<Answer, bool> among) => Share(answers.Where(among), answer => !answer.IsCredited);

    private Tally GuessesCarried(double factor, bool afterMistake)
    {
        var random = Subject.Chance("guesses");
        return Tally.Sum(
            from answer in answers
            where answer.Mark.Part.Kind == PartKind.Number && (afterMistake ? answer.FollowsAMistake : !answer.Script.IsHonest)
            from guess in Enumerable.Range(0, GuessesPerPart)
            let verdict = answer.VerdictOfKeyTimes(Subject.LogUniform(random, factor), figures: 3 + (guess % 2))
            where verdict != Verdict.Correct
            select Tally.Of(verdict == Verdict.Carried));
    }

    private void Say(FormattableString line) => output.WriteLine(FormattableString.Invariant(line));

    private sealed record Answer(Script Script, PartMark Mark)
    {
        public Verdict? Fair => Script.Fair[Mark.Part.Index];

        public bool IsCredited => Mark.Verdict is Verdict.Correct or Verdict.Carried;

        public bool FollowsAMistake => Script.Fair.Take(Mark.Part.Index).Contains(Verdict.Wrong);

        public string Place => $"{Script.Sheet.Problem.Id} {Mark.Part.Name}";

        /// <summary>Each cause that the student is told of.</summary>
        public string Causes => Mark.Cause switch
        {
            null => "none",
            { Named: [{ Say: not null }, var second], Wording: { } wording } cause =>
                $"{cause.Summary} Or: {wording.Summary([second]).Plain}",
            var cause => cause.Summary,
        };

        public Verdict VerdictOfKeyTimes(double factor, int figures)
        {
            string[] typed = [.. Script.Answers];
            var key = Script.Sheet.KeyOf(Mark.Part);
            typed[Mark.Part.Index] = new Quantity(key.Number * factor, key.Unit, figures).ToText();
            return Subject.Mark(Script.Sheet, typed)[Mark.Part.Index].Verdict;
        }
    }
}
