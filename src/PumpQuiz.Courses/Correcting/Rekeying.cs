using PumpQuiz.Core.Checking;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Files.Banks;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Courses.Correcting;

/// <summary>The result of a rekey.</summary>
/// <param name="Class">With the corrected problems. Where none was edited, the class as it was.</param>
/// <param name="Edited">The ids of the problems that differ from those issued.</param>
/// <param name="Changes">Every key that changed, by student and label.</param>
/// <param name="Notes">What else changed, as phrases.</param>
public sealed record Rekeyed(
    IssuedClass Class, ImmutableArray<string> Edited, ImmutableArray<KeyChange> Changes, ImmutableArray<string> Notes);

/// <summary>A changed key: one student's, for one part.</summary>
/// <param name="Part">Its name in the problem.</param>
/// <param name="Was">As key.csv has it, like <paramref name="Now"/>.</param>
public sealed record KeyChange(string StudentId, string Label, string Problem, string Part, string Was, string Now);

/// <summary>Applies corrected problems to the givens that were issued.</summary>
public static class Rekeying
{
    /// <param name="bank">Looked in first; then where the problems were found when they were issued.</param>
    /// <exception cref="BadInputException">A corrected problem is faulty, or does not fit the sheets that are out.</exception>
    public static Rekeyed Rekey(IssuedClass issued, Bank? bank, Diagnostics diagnostics, CancellationToken cancellation = default)
    {
        var banks = issued.Record.Banks.Where(Path.Exists).Select(Bank.At).Prepend(bank).OfType<Bank>().ToList();
        var conventions = issued.Assignment.Conventions(diagnostics);
        IssuedProblem Revise(IssuedProblem old, List<string> notes)
        {
            var entry = Find(old, banks, diagnostics);
            var found = new Diagnostics();
            var loaded = entry?.Load(conventions, found);

            // A problem that is as it was issued must not stop the correction of another, even if today's rules refuse it.
            var isUnedited = loaded is null && HasDoubtfulKey(issued, old) && HasSameFaults(old.Source, conventions, found);
            diagnostics.AddRange(isUnedited ? found.Select(fault => fault with { Severity = Severity.Warning }) : found);
            if (loaded is null || !(ProblemComparison.IsNewer(loaded.Source, old) || (HasDoubtfulKey(issued, old) && old.Replaces is null)))
            {
                return old;
            }

            return new(loaded.Source, Fit(issued, old, loaded.Problem, entry!.File, notes, diagnostics), Bank.BuiltIn.Entries.Contains(entry));
        }

        return Apply(issued, Revise, DateTimeOffset.UtcNow, diagnostics, cancellation);
    }

    /// <summary>Corrects one problem in the record itself, with no bank.</summary>
    /// <exception cref="BadInputException">It is faulty, or does not fit the sheets that are out.</exception>
    public static Rekeyed Rekey(IssuedClass issued, ProblemSource corrected, Diagnostics diagnostics) =>
        Rekey(issued, corrected, diagnostics, DateTimeOffset.UtcNow);

    /// <param name="at">Students whose work comes later are not told of it.</param>
    internal static Rekeyed Rekey(IssuedClass issued, ProblemSource corrected, Diagnostics diagnostics, DateTimeOffset at)
    {
        var problem = corrected.Compile(issued.Assignment.Conventions(diagnostics), diagnostics);
        diagnostics.ThrowIfErrors();
        IssuedProblem Revise(IssuedProblem old, List<string> notes) =>
            old.Source.Id != corrected.Id || (ProblemComparison.IsSame(old.Source, corrected) && !HasDoubtfulKey(issued, old)) ? old : old with
            {
                Source = corrected,
                Precision = Fit(issued, old, problem!, corrected.File, notes, diagnostics),
                Replaces = old.Replaces ?? old.Source.Yaml,
            };

        return Apply(issued, Revise, at, diagnostics, CancellationToken.None);
    }

    /// <param name="revise">Gives the problem to keep, and may add notes.</param>
    private static Rekeyed Apply(
        IssuedClass issued, Func<IssuedProblem, List<string>, IssuedProblem> revise, DateTimeOffset at, Diagnostics diagnostics,
        CancellationToken cancellation)
    {
        var record = issued.Record;
        var notes = new List<string>();
        var problems = record.Problems.Select(old => Remembering(old, revise(old, notes), at)).ToList();
        diagnostics.ThrowIfErrors();
        ImmutableArray<string> edited = [.. problems.Except(record.Problems).Select(problem => problem.Source.Id)];
        if (edited.IsEmpty)
        {
            return new Rekeyed(issued, [], [], []);
        }

        var rekeyed = IssuedClass.Open(record with { Problems = problems });
        ImmutableArray<KeyChange> changes =
            [.. Cores.Map(issued.Students, student => Changes(issued, rekeyed, student), cancellation).SelectMany(own => own)];
        foreach (var variant in record.Students.SelectMany(student => student.Variants).DistinctBy(variant => variant.Problem))
        {
            if (edited.Contains(variant.Problem))
            {
                rekeyed.Press.Check(rekeyed.Solve(variant), diagnostics);
                var differences = Differences(issued.Solve(variant).Variant, rekeyed.Solve(variant).Variant);
                notes.AddRange(differences.Select(note => $"in {variant.Problem}, {note}"));
                WarnOfRounding(rekeyed, variant.Problem, diagnostics);
            }
        }

        diagnostics.ThrowIfErrors();
        return new Rekeyed(rekeyed, edited, changes, [.. notes]);
    }

    // The same text can have another key under today's rules, as cos(theta[deg]) has.
    private static bool HasDoubtfulKey(IssuedClass issued, IssuedProblem old) =>
        old.Rules is null && issued.KeyWarnings.Any(warning => warning.Place.File == old.Source.File);

    private static bool HasSameFaults(ProblemSource issued, Conventions conventions, Diagnostics faults)
    {
        var own = new Diagnostics();
        issued.Compile(conventions, own);
        return own.Select(fault => fault.Message).SequenceEqual(faults.Select(fault => fault.Message));
    }

    private static IssuedProblem Remembering(IssuedProblem old, IssuedProblem revised, DateTimeOffset at) => revised == old ? old : revised with
    {
        Rules = ProblemRules.Current,
        Replaced = [.. old.Replaced ?? [], new ReplacedKey(old with { Replaced = null }, at)],
    };

    // The variants were drawn to be fair to the old formulas, and cannot be drawn again.
    private static void WarnOfRounding(IssuedClass rekeyed, string problem, Diagnostics diagnostics)
    {
        var exposed = rekeyed.Students
            .Where(student => student.Variants.Any(variant => variant.Problem == problem && !rekeyed.Solve(variant).IsFairToRounding()))
            .ToList();
        if (exposed.Count > 0)
        {
            diagnostics.Warning(
                new Place(problem),
                $"honest rounding could now be marked wrong for {Plural.Of(exposed.Count, "student")}, such as '{exposed[0].Id}'",
                "State a wider tolerance in the problem and rekey again, or look at their near misses.");
        }
    }

    private static BankEntry? Find(IssuedProblem old, List<Bank> banks, Diagnostics diagnostics)
    {
        // A lecturer's own problem is never replaced by a built-in one that happens to share its id.
        var entry = (old.IsBuiltIn ? banks.Append(Bank.BuiltIn) : banks).SelectMany(bank => bank.Entries)
            .FirstOrDefault(entry => entry.Id == old.Source.Id);
        if (entry is null)
        {
            diagnostics.Warning(
                new Place(old.Source.File),
                "this problem is no longer where it was, so it stays as issued",
                $"Name its folder with {Setting.Bank}.");
        }

        return entry;
    }

    /// <summary>Reports how a corrected problem does not fit the sheets, and returns the precision to mark it at.</summary>
    private static Dictionary<string, string> Fit(
        IssuedClass issued, IssuedProblem old, Problem problem, string file, List<string> notes, Diagnostics diagnostics)
    {
        ProblemComparison.CheckParts(issued.ProblemOf(problem.Id), problem, new Place(file), diagnostics);
        ExampleCheck.Run(problem, diagnostics);
        return diagnostics.HasErrors ? []
            : ProblemComparison.Widest(problem, Precision.Restore(problem, old.Precision, diagnostics), Precision.Of(problem), notes);
    }

    private static List<KeyChange> Changes(IssuedClass issued, IssuedClass rekeyed, IssuedStudent student) =>
    [
        .. from pair in issued.QuestionsOf(student).Zip(rekeyed.QuestionsOf(student))
           let old = pair.First.Solution
           from part in pair.Second.Solution.Problem.Parts
           let was = old.KeyText(old.Problem.Parts[part.Index], issued.Assignment.DecimalMark)
           let now = pair.Second.Solution.KeyText(part, issued.Assignment.DecimalMark)
           where was != now
           select new KeyChange(student.Id, pair.First.Labels[part.Index], old.Problem.Id, part.Name, was, now),
    ];

    /// <summary>Edits that a rekey cannot bring to sheets that are out, judged on one student's variant.</summary>
    private static IEnumerable<string> Differences(Variant was, Variant now)
    {
        if (was.Fill(was.Problem.Text) != now.Fill(now.Problem.Text))
        {
            yield return "the statement has changed, and the sheets that are out have the old one";
        }

        if (now.Unstated.Select(value => value.Name).Except(was.Unstated.Select(value => value.Name)).ToList() is { Count: > 0 } unseen)
        {
            yield return $"the answers now need {string.Join(" and ", unseen)}, which the sheets that are out may not state";
        }

        if (!was.Problem.Parts.Select(part => part.Marks).SequenceEqual(now.Problem.Parts.Select(part => part.Marks)))
        {
            yield return "the marks stay as the sheets print them";
        }
    }
}
