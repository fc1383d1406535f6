using PumpQuiz.Core.Input;
using PumpQuiz.Documents;
using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Courses.Grading;

/// <summary>One student's marks.</summary>
/// <param name="HandIn">The answers that count; null where nothing came.</param>
public sealed record GradedStudent(
    IssuedClass Class, IssuedStudent Student, ImmutableArray<IssuedQuestion> Questions, ImmutableArray<GradedPart> Parts, HandIn? HandIn)
{
    private const int Decimals = 6;

    public string Id => Student.Id;

    public bool HandedIn => HandIn is not null;

    /// <summary>The marks lost for lateness.</summary>
    public double LatePenalty => Hundredths(
        Parts.Where(part => !part.IsOverridden).Sum(part => part.Marks * (1 - (HandIn?.ShareKept(part.Label) ?? 1))));

    /// <summary>After any late penalty.</summary>
    public double Marks => Math.Max(0, Math.Round(Parts.Sum(part => part.Marks) - LatePenalty, Decimals));

    public double OutOf => Math.Round(Parts.Sum(part => part.OutOf), Decimals);

    /// <summary>Such as "late by 3 h 20 min, which costs 1.4 marks"; null for work that is on time.</summary>
    public string? Lateness => HandIn?.LateBy is not { Ticks: > 0 } late ? null
        : $"late by {Spell(late)}" + (LatePenalty > 0 ? $", which costs {Plural.Of(LatePenalty, "mark")}" : "");

    /// <summary>With the right answers, unless the assignment never shows them or the student may yet hand in for the first time.</summary>
    public Printout Feedback() => Feedback(HandedIn && Class.Assignment.ShowSolutions.When != RevealTime.Never);

    /// <param name="showsKeys">Whether it gives the right answer to each part that was not correct.</param>
    public Printout Feedback(bool showsKeys)
    {
        var parts = Parts.GroupBy(part => part.Question, part => new PartResult(part.Mark, part.Marks, part.OutOf, part.Note));
        var result = new Result([.. parts.Select(own => own.ToList())], Marks, OutOf, showsKeys)
        {
            Notes = !HandedIn ? ["No answers of yours were received."] : Lateness is null ? [] : [$"Your work was {Lateness}."],
        };
        return Class.Press.Feedback(Class.HandoutOf(Student, Questions), result);
    }

    internal static double Hundredths(double marks) => Math.Round(Math.Round(marks, Decimals), 2, MidpointRounding.AwayFromZero);

    private static string Spell(TimeSpan exact)
    {
        var late = TimeSpan.FromMinutes(Math.Ceiling(exact.TotalMinutes));
        (int Count, string Text)[] units =
            [(late.Days, Plural.Of(late.Days, "day")), (late.Hours, $"{late.Hours} h"), (late.Minutes, $"{late.Minutes} min")];
        return string.Join(' ', units.Where(unit => unit.Count > 0).Select(unit => unit.Text));
    }
}
