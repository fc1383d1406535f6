using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Web.Classes;

/// <summary>What differs between two revisions of an issue record, as sentences for the history.</summary>
internal static class RecordDifferences
{
    private static readonly (string Name, Func<Assignment, string> Value)[] Settings =
    [
        ("the title", assignment => $"“{assignment.Title}”"),
        ("the release date", assignment => Time(assignment.Release, assignment)),
        ("the deadline", assignment => Time(assignment.Due, assignment)),
        ("the attempts", assignment => $"{assignment.Attempts}"),
        ("the attempt that counts", assignment => $"the {assignment.Keep}".ToLowerInvariant()),
        ("the late penalty", assignment => Percent(assignment.LatePenalty)),
        ("the late penalty for each day", assignment => Percent(assignment.LatePenaltyPerDay)),
        ("the credit for following through", assignment => Percent(assignment.CarriedCredit)),
        ("the credit for a near miss", assignment => Percent(assignment.NearMissCredit)),
        ("the credit for a unit slip", assignment => Percent(assignment.UnitSlipCredit)),
        ("the tolerance", assignment => assignment.Tolerance ?? "each problem’s own"),
        ("the weight", assignment => assignment.Weight is { } weight ? Number(weight) : "its own marks"),
        ("when marks show", assignment => When(assignment.ShowMarks, assignment)),
        ("when solutions show", assignment => When(assignment.ShowSolutions, assignment)),
        ("whether drafts count at the deadline", assignment => assignment.CountsDrafts == true ? "yes" : "no"),
        ("whether solutions wait for extensions", assignment => assignment.WaitsForExtensions != false ? "yes" : "no"),
    ];

    /// <param name="withStanding">Whether to tell of drops and sections too. A change to the roster tells of those itself.</param>
    public static IEnumerable<(string? StudentId, string What)> Between(IssueRecord before, IssueRecord after, bool withStanding)
    {
        // Nothing is said of a student who has been erased.
        var present = after.Students.Select(student => student.Id).ToHashSet();
        return OfSettings(before.Assignment, after.Assignment).Concat(OfKeys(before, after)).Select(what => ((string?)null, what))
            .Concat(OfStudents(before, after).Where(change => present.Contains(change.StudentId!)))
            .Concat(withStanding ? OfStanding(before, after) : []);
    }

    private static IEnumerable<string> OfSettings(Assignment was, Assignment now)
    {
        foreach (var (name, value) in Settings.Where(setting => setting.Value(was) != setting.Value(now)))
        {
            yield return $"Changed {name} from {value(was)} to {value(now)}.";
        }

        foreach (var section in (was.Sections?.Keys ?? []).Union(now.Sections?.Keys ?? [], StringComparer.OrdinalIgnoreCase))
        {
            if (was.DueFor(section) != now.DueFor(section))
            {
                yield return $"Changed section {section}’s deadline from {Time(was.DueFor(section), was)} to {Time(now.DueFor(section), now)}.";
            }
        }

        if (was.Instructions != now.Instructions)
        {
            yield return "Edited the instructions.";
        }
    }

    private static IEnumerable<string> OfKeys(IssueRecord before, IssueRecord after)
    {
        foreach (var (was, now) in before.Problems.Join(
            after.Problems, old => old.Source.Id, own => own.Source.Id, (old, own) => (old, own)))
        {
            if (!ProblemComparison.IsSame(was.Source, now.Source))
            {
                yield return $"Corrected the key of {now.Source.Id}.";
            }
        }

        foreach (var voided in after.Voids.Except(before.Voids))
        {
            yield return $"Voided {voided.Part} of {voided.Problem}: {voided.Reason}";
        }

        foreach (var voided in before.Voids.ExceptBy(after.Voids.Select(own => (own.Problem, own.Part)), old => (old.Problem, old.Part)))
        {
            yield return $"Made {voided.Part} of {voided.Problem} count again.";
        }

        if (before.KeepsReleasedMarks && !after.KeepsReleasedMarks)
        {
            yield return "Accepted the marks that the new version of PumpQuiz gives.";
        }
    }

    private static IEnumerable<(string? StudentId, string What)> OfStudents(IssueRecord before, IssueRecord after)
    {
        foreach (var set in after.Overrides.Except(before.Overrides))
        {
            yield return (set.StudentId, $"Set {set.Label} to {Plural.Of(set.Marks, "mark")}: {set.Reason}");
        }

        foreach (var old in before.Overrides.ExceptBy(
            after.Overrides.Select(own => (own.StudentId, own.Label)), old => (old.StudentId, old.Label)))
        {
            yield return (old.StudentId, $"Undid the override of {old.Label}.");
        }

        foreach (var extension in after.Extensions.Except(before.Extensions))
        {
            yield return (extension.StudentId, $"Extended the deadline to {Time(extension.Due, after.Assignment)}.");
        }

        foreach (var old in before.Extensions.ExceptBy(after.Extensions.Select(own => own.StudentId), old => old.StudentId))
        {
            yield return (old.StudentId, "Ended the extension.");
        }
    }

    private static IEnumerable<(string? StudentId, string What)> OfStanding(IssueRecord before, IssueRecord after)
    {
        foreach (var (was, now) in before.Students.Join(after.Students, old => old.Id, own => own.Id, (old, own) => (old, own)))
        {
            if (was.IsDropped != now.IsDropped)
            {
                yield return (now.Id, now.IsDropped ? "Dropped the student from this assignment." : "Brought the student back.");
            }

            if (was.Student.Section != now.Student.Section)
            {
                yield return (now.Id, $"Put the student in section {now.Student.Section} for this assignment.");
            }
        }
    }

    private static string Time(DateTimeOffset? moment, Assignment assignment) =>
        moment is { } known ? Deadlines.Spell(known, assignment.TimeZone) : "none";

    private static string When(Reveal reveal, Assignment assignment) => reveal.When switch
    {
        RevealTime.AfterDue => "after the deadline",
        RevealTime.AfterLastAttempt => "after the last attempt",
        RevealTime.AtOnce => "on handing in",
        RevealTime.AtTime => Time(reveal.At, assignment),
        _ => "never",
    };

    private static string Number(double value) => value.ToString("0.####", CultureInfo.InvariantCulture);

    private static string Percent(double share) => $"{Number(100 * share)} %";
}
