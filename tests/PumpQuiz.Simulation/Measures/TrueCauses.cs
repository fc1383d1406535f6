using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Marking.Slips;
using PumpQuiz.Core.Variants;
using PumpQuiz.Simulation.Students;

namespace PumpQuiz.Simulation.Measures;

internal enum Finding
{
    /// <summary>The true slip is the first or only one named.</summary>
    First,

    /// <summary>It is named after another that would give the same answer.</summary>
    Beside,
    Other,
    Silent,
}

internal sealed record Diagnosed(Subject Subject, Blunder Blunder, Finding Finding, int Named)
{
    public bool IsTrue => Finding <= Finding.Beside;
}

/// <summary>What the marker says of the first wrong answer of a student who makes one slip and otherwise works honestly by hand.</summary>
internal static class TrueCauses
{
    /// <summary>Every slip of every problem, on each of some sheets.</summary>
    /// <param name="isAlone">The student types only that first wrong answer, so that no other helps the marker.</param>
    public static List<Diagnosed> Run(IEnumerable<Subject> subjects, string seed, int sheets, bool isAlone) =>
    [
        .. from subject in subjects
           let random = Subject.Chance($"{seed} slips {subject.Problem.Id}")
           from sheet in subject.Issue(seed, sheets)
           from blunder in subject.Blunders
           let diagnosed = Try(subject, blunder, sheet, random, isAlone)
           where diagnosed is not null
           select diagnosed,
    ];

    public static Tally Share(IEnumerable<Diagnosed> results, Func<Diagnosed, bool> counts) =>
        Tally.Sum(results.Select(result => Tally.Of(counts(result))));

    // Null where the slip changes no answer, or leads to none that a student would hand in.
    private static Diagnosed? Try(Subject subject, Blunder blunder, Solution sheet, Random random, bool isAlone)
    {
        var exact = Exact(subject, blunder, sheet);
        var changes = subject.InWorkingOrder().Zip(exact).Any(each => sheet.Si[each.First.Variable!.Slot] is var key
            && Math.Abs(each.Second - key) > (sheet.Variant.Precision.ToleranceOf(each.First)?.MarginAround(key) ?? 0.5));
        var answers = blunder.Approach.Answers(sheet, random);
        var marks = Subject.Mark(sheet, answers);
        var first = subject.InWorkingOrder().Select(part => marks[part.Index])
            .FirstOrDefault(mark => mark.Verdict is Verdict.Wrong or Verdict.Blank);
        if (!changes || first?.Reading.Quantity is not { Number: not 0 })
        {
            return null;
        }

        var cause = isAlone ? Subject.Mark(sheet,
            [.. answers.Select((answer, i) => i == first.Part.Index ? answer : "")])[first.Part.Index].Cause : first.Cause;
        var place = cause?.Named.ToList().FindIndex(slip => IsTrue(slip, subject, blunder, sheet, exact));
        return new Diagnosed(subject, blunder,
            place switch { null => Finding.Silent, 0 => Finding.First, > 0 => Finding.Beside, _ => Finding.Other }, cause?.Named.Length ?? 0);
    }

    // An author's mistake is the true cause of any slip that gives just the same answers to all the parts: it is that slip, in their words.
    private static bool IsTrue(Slip slip, Subject subject, Blunder blunder, Solution sheet, List<double> exact) => slip.Say is { } say
        ? subject.Blunders.Any(named => named.Say == say.Value
            && (named == blunder
                || Exact(subject, named, sheet).Zip(exact).All(pair => !(Math.Abs(pair.First - pair.Second) > 1e-6 * Math.Abs(pair.Second)))))
        : slip.Kind == blunder.Kind && (slip.Step is null ? blunder.Steps.IsEmpty == slip.Route.IsEmpty : blunder.Steps.Contains(slip.Step));

    private static List<double> Exact(Subject subject, Blunder blunder, Solution sheet)
    {
        var values = blunder.Approach.Work(sheet, Pencil.Exact);
        return subject.InWorkingOrder().ConvertAll(part => blunder.Approach.ValueOf(part, values));
    }
}
