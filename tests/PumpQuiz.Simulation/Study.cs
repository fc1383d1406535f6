using PumpQuiz.Core.Classes;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Variants;
using PumpQuiz.Simulation.Measures;
using PumpQuiz.Simulation.Students;

namespace PumpQuiz.Simulation;

/// <summary>Runs each measure at the size that docs/fairness.md reports, and prints its figures.</summary>
internal sealed class Study(List<Subject> subjects, string seed, TextWriter output)
{
    public Dictionary<string, Action> Measures => new()
    {
        ["honest"] = Honest,
        ["slips"] = Slips,
        ["random"] = Random,
        ["copied"] = Copied,
        ["copying"] = Copying,
        ["listing"] = Listing,
        ["variants"] = Variants,
        ["speed"] = Speed,
    };

    private void Say(FormattableString line) => output.WriteLine(FormattableString.Invariant(line));

    private IEnumerable<Classroom> Classes(string purpose, int count, int size, int problems = 5) =>
        Enumerable.Range(0, count)
            .Select(i => new Classroom(subjects, FormattableString.Invariant($"{seed} {purpose} {size} {i}"), size, problems));

    private void Honest()
    {
        Say($"Honest work not marked correct: {HonestMarks.Failed(subjects, seed, 300, output)}");
        var finer = subjects.Where(subject => subject.Problem.Fairness.Precision.WorkingFigures > 3).Select(subject => subject.Problem.Id);
        Say($"  sheets that ask for more than three figures: {string.Join(", ", finer.DefaultIfEmpty("none"))}");
    }

    private void Slips()
    {
        var results = TrueCauses.Run(subjects, seed, 12, isAlone: false);
        var kinds = results.GroupBy(result => result.Blunder.Kind).OrderBy(kind => kind.Key).ToList();
        Say($"Single slips given their true cause: {TrueCauses.Share(results, result => result.IsTrue)}");
        Say($"  mean over kinds: {100 * kinds.Average(kind => TrueCauses.Share(kind, result => result.IsTrue).Share):0.00} %");
        Say($"  with no other answer typed: {TrueCauses.Share(TrueCauses.Run(subjects, seed, 4, isAlone: true), result => result.IsTrue)}");
        Array.ForEach(Enum.GetValues<Finding>(),
            finding => Say($"  {finding}: {TrueCauses.Share(results, result => result.Finding == finding)}"));
        Say($"  slips named in a cause, on average: {results.Where(result => result.Named > 0).Average(result => result.Named):0.00}");
        kinds.ForEach(kind => Say($"  {kind.Key}: {TrueCauses.Share(kind, result => result.IsTrue)}"));
    }

    private void Random()
    {
        foreach (var (factor, company) in new[] { 10, 2 }.SelectMany(factor => Enum.GetValues<Company>()
            .Select(company => (factor, company))))
        {
            var given = FalseCauses.Given(subjects, seed, 12, factor, company);
            Say($"Random answers within a factor of {factor} given a cause, {company}: {given}");
        }
    }

    private void Copied()
    {
        var marks = subjects.ConvertAll(subject => new Classroom([subject], seed, 60, problems: 1).CopiedMarks());
        Say($"Marks for copying a classmate's answers: {Tally.Sum(marks)}");
        var (worst, most) = subjects.Zip(marks).MaxBy(each => each.Second.Share);
        Say($"  on the worst problem: {most}, {worst.Problem.Id}");
    }

    private void Copying()
    {
        var sittings = Classes("copying", 25, 300)
            .Select(room => (Right: room.Traced(40, true), Ordinary: room.Traced(40, false))).ToList();
        Say($"Copied sheets traced to their source: {Tally.Sum(sittings.Select(sitting => sitting.Right))}");
        Say($"  where the source's own work is ordinary: {Tally.Sum(sittings.Select(sitting => sitting.Ordinary))}");
        foreach (var (size, problems) in new[] { (10, 5), (30, 3) })
        {
            var traced = Classes("copying", 20, size, problems).Select(room => room.Traced(5, true));
            Say($"  class of {size}, {problems} problems: {Tally.Sum(traced)}");
        }
    }

    private void Listing()
    {
        foreach (var size in new[] { 300, 30 })
        {
            var listed = Classes("listing", 20, size).SelectMany(room => Enumerable.Range(0, 25).Select(_ => room.ListsAnyone()));
            Say($"Honest classes of {size} in which anyone is listed: {Tally.Sum(listed)}");
        }
    }

    private void Variants()
    {
        const int Enough = 10_000;
        var counts = subjects.ConvertAll(subject => (subject.Problem.Id, Count: VariantCount.UpTo(Enough, subject.Problem, seed)));
        Say($"Problems with {Enough:N0} distinct variants: {counts.Count(each => each.Count == Enough)} of {counts.Count}");
        counts.FindAll(each => each.Count < Enough).ForEach(each => Say($"  {each.Id}: {each.Count:N0}"));
    }

    private void Speed()
    {
        var scripts = subjects.ConvertAll(subject => (subject.Problem.Id, Scripts: MarkingSpeed.Scripts(subject, seed, 100)));
        var all = scripts.SelectMany(each => each.Scripts).ToList();
        var wrong = Tally.Sum(all.SelectMany(script => Subject.Mark(script.Sheet, script.Answers))
            .Select(mark => Tally.Of(mark.Verdict == Verdict.Wrong)));
        Say($"Answers marked a second: {MarkingSpeed.Of(all):N0}, with {wrong} wrong");
        var rates = scripts.Select(each => (each.Id, Rate: MarkingSpeed.Rate(each.Scripts, TimeSpan.FromSeconds(0.05))))
            .OrderBy(each => each.Rate);
        rates.Take(5).ToList().ForEach(each => Say($"  slowest: {each.Id} {each.Rate:N0}"));
        foreach (var size in new[] { 1000, 10_000 })
        {
            var students = new Classroom(subjects, $"{seed} speed", size).Sit(size / 100, true);
            _ = ClassReview.Of(students).Matches;
            var start = Environment.CpuUsage.TotalTime;
            var found = ClassReview.Of(students).Matches.Count;
            var seconds = (Environment.CpuUsage.TotalTime - start).TotalSeconds;
            Say($"Matches among {size:N0} students: {found} listed for {size / 100} copiers, in {seconds:0.00} s of CPU");
        }
    }
}
