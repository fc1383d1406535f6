using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Marking.Released;
using PumpQuiz.Core.Variants;
using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Courses.Grading;

/// <summary>Gives one student's parts their marks: the marker's credit, then whatever the lecturer has decided.</summary>
internal sealed class PartGrader(IssuedClass issued, IssuedStudent student, ImmutableArray<IssuedQuestion> questions)
{
    private readonly MarkingRules rules = issued.Assignment.Marking;

    /// <summary>What a submission would earn, for choosing the best.</summary>
    public double Score(Submission submission) => questions
        .SelectMany(question => Mark(question, question.Solution, submission.Answers))
        .Sum(part => Corrected(part, handedIn: true).Marks);

    /// <param name="handIn">Null where nothing came.</param>
    public ImmutableArray<GradedPart> Grade(HandIn? handIn) => [.. questions.SelectMany(question =>
    {
        var parts = Mark(question, question.Solution, handIn?.Answers);
        if (handIn is not null)
        {
            NoteRekeys(parts, question, handIn);
            NoteWaiting(parts, handIn);
        }

        return parts.Select(part => Corrected(part, handIn is not null));
    })];

    private static double Earned(double credit, double outOf) =>
        credit == 1 ? outOf : Math.Min(outOf, GradedStudent.Hundredths(credit * outOf));

    // A machine's reading counts only if it is correct. A later answer that is wrong may yet follow from one that waits.
    private static void NoteWaiting(GradedPart[] parts, HandIn handIn)
    {
        var followsWaiting = false;
        foreach (var (i, part) in parts.Index())
        {
            var isUnread = handIn.IsWaiting(part.Label) && part.Mark.Verdict != Verdict.Correct;
            if (isUnread || (followsWaiting && part.Mark.Verdict == Verdict.Wrong))
            {
                parts[i] = part with { Marks = 0, IsWaiting = true, Upgrade = null, MarksBeforeRekey = null };
            }

            followsWaiting |= isUnread;
        }
    }

    private GradedPart[] Mark(IssuedQuestion question, Solution solution, IReadOnlyDictionary<string, string>? answers)
    {
        string?[] typed = [.. question.Labels.Select(label => answers?.GetValueOrDefault(label))];
        var released = issued.Record.KeepsReleasedMarks && answers is not null ? ReleasedMarker.Credits(solution, typed, rules) : null;
        return [.. Marker.Mark(solution, typed, rules, question.Labels).Select((mark, i) =>
        {
            var outOf = question.Marks[i];
            var now = Earned(mark.Credit, outOf);
            var was = released is null ? now : Earned(released[i], outOf);
            return new GradedPart(question.Labels[i], question.Number, solution, mark, Math.Max(was, now), outOf)
            {
                Upgrade = was == now ? null : new MarkingUpgrade(was, now),
                Language = rules.Language,
            };
        })];
    }

    private void NoteRekeys(GradedPart[] parts, IssuedQuestion question, HandIn handIn)
    {
        foreach (var solution in issued.ReplacedKeys.Solve(student.Variants[question.Number - 1], handIn.At))
        {
            foreach (var (i, before) in Mark(question, solution, handIn.Answers).Index())
            {
                if (parts[i].MarksBeforeRekey is null && before.Marks != parts[i].Marks)
                {
                    parts[i] = parts[i] with { MarksBeforeRekey = before.Marks };
                }
            }
        }
    }

    private GradedPart Corrected(GradedPart part, bool handedIn)
    {
        GradedPart Decided(double marks, string reason) =>
            part with { Marks = marks, Reason = reason, IsWaiting = false, Upgrade = null, MarksBeforeRekey = null };

        var problem = part.Solution.Problem.Id;
        if (issued.Record.Voids.FirstOrDefault(own => own.Problem == problem && own.Part == part.Mark.Part.Name) is { } voided)
        {
            var outOf = voided.FullMarks ? part.OutOf : 0;
            return Decided(handedIn ? outOf : 0, voided.Reason) with { OutOf = outOf, IsVoid = true };
        }

        return issued.OverridesOf(student, part.Label).FirstOrDefault(own => own.AppliesTo(part.Mark.Typed)) is { } set
            ? Decided(set.Marks, set.Reason) with { IsOverridden = true }
            : part;
    }
}
