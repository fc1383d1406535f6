using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Courses.Correcting;

/// <summary>
/// A lecturer's changes to a class. Each gives a new record, or throws <see cref="BadInputException"/>. Labels and ids are as typed.
/// </summary>
public static class Corrections
{
    public const int LongestReason = 500;

    private const int MostExtra = 365;

    /// <summary>
    /// Takes a part out of the total. With <paramref name="fullMarks"/>, or where a pool set it to only some of the class, it earns
    /// its marks for all who hand in instead, so that everyone's total is still out of the same.
    /// </summary>
    /// <param name="problem">Which of a pool's problems; null where the question has only one.</param>
    public static IssueRecord Void(IssuedClass issued, string label, string? problem, string reason, bool fullMarks = false)
    {
        var (id, part, isPooled) = PartAt(issued, label, problem);
        var others = issued.Record.Voids.Where(voided => (voided.Problem, voided.Part) != (id, part));
        return issued.Record with { Voids = [.. others, new VoidedPart(id, part, Reason(issued, reason), fullMarks || isPooled)] };
    }

    public static IssueRecord Unvoid(IssuedClass issued, string label, string? problem)
    {
        var (id, part, _) = PartAt(issued, label, problem);
        return issued.Record with
        {
            Voids = Without(issued, issued.Record.Voids, voided => (voided.Problem, voided.Part) == (id, part), $"{label} is not void"),
        };
    }

    /// <summary>Sets a mark that holds whatever the student answers.</summary>
    public static IssueRecord Override(IssuedClass issued, string studentId, string label, double marks, string reason) =>
        Override(issued, studentId, label, marks, reason, answer: null);

    /// <param name="answer">The typed answer that was judged, "" for a blank; null makes the mark hold for any answer.</param>
    internal static IssueRecord Override(IssuedClass issued, string studentId, string label, double marks, string reason, string? answer) =>
        With(issued, [Judge(issued, studentId, label, marks, reason, answer)]);

    /// <summary>One ruling for many students' answers.</summary>
    internal static IssueRecord OverrideAll(
        IssuedClass issued, string label, IEnumerable<(string Id, string Answer)> answers, double marks, string reason) =>
        With(issued, [.. answers.Distinct().Select(own => Judge(issued, own.Id, label, marks, reason, own.Answer))]);

    // Overrides of a student's other answers stay, since an earlier attempt may be the one that counts.
    private static IssueRecord With(IssuedClass issued, List<MarkOverride> added)
    {
        bool IsReplaced(MarkOverride old) => added.Exists(own => own.StudentId == old.StudentId && own.Label == old.Label
            && (own.Answer is null || old.Answer is null || own.Answer == old.Answer));
        return issued.Record with { Overrides = [.. issued.Record.Overrides.Where(old => !IsReplaced(old)), .. added] };
    }

    private static MarkOverride Judge(IssuedClass issued, string studentId, string label, double marks, string reason, string? answer)
    {
        var student = StudentOf(issued, studentId);
        var (question, index) = Locate(issued, label);
        var own = issued.QuestionsOf(student)[question];
        if (index >= own.Labels.Count)
        {
            throw Refusal(issued, $"student '{student.Id}' has no part {label}", $"Their question has {string.Join(", ", own.Labels)}.");
        }

        if (!(marks >= 0 && marks <= own.Marks[index]))
        {
            throw Refusal(
                issued, FormattableString.Invariant($"{own.Labels[index]} can earn from 0 to {own.Marks[index]} marks, not {marks}"));
        }

        var problem = own.Solution.Problem.Id;
        var part = own.Solution.Problem.Parts[index].Name;
        if (issued.Record.Voids.Any(voided => (voided.Problem, voided.Part) == (problem, part)))
        {
            throw Refusal(issued, $"{own.Labels[index]} is void, so no mark for it would count", "Undo the void first.");
        }

        return new MarkOverride(student.Id, own.Labels[index], marks, Reason(issued, reason)) { Answer = answer?.Trim() };
    }

    public static IssueRecord RemoveOverride(IssuedClass issued, string studentId, string label)
    {
        var (id, (question, index)) = (StudentOf(issued, studentId).Id, Locate(issued, label));
        label = Question.Label(question + 1, index);
        return issued.Record with
        {
            Overrides = Without(
                issued, issued.Record.Overrides, old => (old.StudentId, old.Label) == (id, label), $"'{id}' has no override for {label}"),
        };
    }

    /// <param name="due">The student's own deadline; null gives them the class's again.</param>
    public static IssueRecord Extend(IssuedClass issued, string studentId, DateTimeOffset? due)
    {
        var student = StudentOf(issued, studentId);
        var id = student.Id;
        var usual = issued.UsualDeadlineOf(student);
        if (due is not null && !(due > usual))
        {
            var whose = usual == issued.Assignment.Due ? "the class's" : "their usual";
            throw Refusal(issued, usual is not null
                ? $"an extension must be later than {whose} deadline, {Deadlines.Spell(usual.Value, issued.Assignment.TimeZone)}"
                : "the assignment has no deadline to extend");
        }

        var others = issued.Record.Extensions.Where(extension => extension.StudentId != id);
        return issued.Record with { Extensions = [.. due is null ? others : others.Append(new Extension(id, due.Value))] };
    }

    /// <summary>Gives a student a new link and code, so that the old ones stop working.</summary>
    public static IssueRecord ReplaceLink(IssuedClass issued, string studentId)
    {
        var code = Secrets.Code([.. issued.Record.Students.Select(student => student.Code)]);
        return Change(issued, studentId, student => student with { Token = Secrets.Token(), Code = code });
    }

    /// <summary>Takes a student out of every list and figure, or brings them back with their sheet and work.</summary>
    internal static IssueRecord Drop(IssuedClass issued, string studentId, bool dropped) =>
        Change(issued, studentId, student => student with { IsDropped = dropped });

    internal static IssueRecord Accommodate(IssuedClass issued, string studentId, int extraDays, int extraAttempts) =>
        extraDays is < 0 or > MostExtra || extraAttempts is < 0 or > MostExtra
            ? throw Refusal(issued, $"extra days and attempts go from 0 to {MostExtra}")
            : Change(issued, studentId, student => student with { ExtraDays = extraDays, ExtraAttempts = extraAttempts });

    /// <summary>Removes all that the record holds about a student.</summary>
    internal static IssueRecord Erase(IssuedClass issued, string studentId)
    {
        var id = StudentOf(issued, studentId).Id;
        return issued.Record with
        {
            Students = [.. issued.Record.Students.Where(student => student.Id != id)],
            Overrides = [.. issued.Record.Overrides.Where(own => own.StudentId != id)],
            Extensions = [.. issued.Record.Extensions.Where(own => own.StudentId != id)],
        };
    }

    /// <summary>Lets marks fall where today's rules give less than those of the version that issued the class.</summary>
    internal static IssueRecord AcceptNewMarking(IssuedClass issued) => issued.Record with { AcceptsNewMarking = true };

    private static IssueRecord Change(IssuedClass issued, string studentId, Func<IssuedStudent, IssuedStudent> change)
    {
        var id = StudentOf(issued, studentId).Id;
        return issued.Record with { Students = [.. issued.Record.Students.Select(student => student.Id == id ? change(student) : student)] };
    }

    private static IssuedStudent StudentOf(IssuedClass issued, string id) => issued.Find(id.Trim())
        ?? throw Refusal(issued, $"there is no student '{id}'", Spelling.Suggest(id, issued.Students.Select(student => student.Id)));

    private static (int Question, int Index) Locate(IssuedClass issued, string label)
    {
        foreach (var (question, set) in issued.Record.Questions.Index())
        {
            for (var index = 0; index < set.Choices.Max(choice => choice.Marks.Count); index++)
            {
                if (Question.Label(question + 1, index).Equals(label.Trim(), StringComparison.OrdinalIgnoreCase))
                {
                    return (question, index);
                }
            }
        }

        throw Refusal(
            issued, $"there is no part '{label}'", $"The parts are {string.Join(", ", issued.Headings.Select(part => part.Label))}.");
    }

    private static (string Problem, string Part, bool IsPooled) PartAt(IssuedClass issued, string label, string? problem)
    {
        var (question, index) = Locate(issued, label);
        var pool = issued.Record.Questions[question].Choices;
        var having = pool.Where(choice => index < choice.Marks.Count).Select(choice => choice.Problem).ToList();
        return having.FindAll(id => (problem ?? id) == id) is [var only] ? (only, issued.ProblemOf(only).Parts[index].Name, pool.Count > 1)
            : throw Refusal(
                issued,
                problem is null ? $"{label} is a different problem for different students" : $"{label} is not a part of '{problem}'",
                $"Name the problem with {Setting.Problem}: {string.Join(" or ", having)}.");
    }

    private static List<T> Without<T>(IssuedClass issued, IReadOnlyList<T> all, Func<T, bool> isMeant, string absent) =>
        all.Any(isMeant) ? [.. all.Where(item => !isMeant(item))] : throw Refusal(issued, absent);

    private static string Reason(IssuedClass issued, string reason) =>
        reason.ReplaceLineEndings(" ").Trim() is { Length: > 0 and <= LongestReason } words
            ? words
            : throw Refusal(issued, $"a reason is needed, of at most {LongestReason} characters", "Students read it in their feedback.");

    private static BadInputException Refusal(IssuedClass issued, string message, string? mend = null) =>
        new(new Place(issued.Assignment.Title), message, mend);
}
