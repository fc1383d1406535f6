using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Units;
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

    /// <summary>Without any part that waits for review.</summary>
    public double OutOf => Math.Round(Parts.Where(part => !part.IsWaiting).Sum(part => part.OutOf), Decimals);

    /// <summary>Such as "late by 3 h 20 min, which costs 1.4 marks"; null for work that is on time.</summary>
    public string? Lateness => LatenessIn(Language.English, DecimalMark.Point);

    /// <summary>Whether any part waits for review. The total is then not final, and goes into no gradebook.</summary>
    internal bool IsWaiting => Parts.Any(part => part.IsWaiting);

    /// <summary>The student's sentence about being late, in the assignment's language; null for work that is on time.</summary>
    internal string? LateNote => LatenessIn(Class.Assignment.Language, Class.Assignment.DecimalMark) is { } lateness
        ? Class.Assignment.Language.Say("grading.late-work", ("lateness", lateness))
        : null;

    /// <summary>With the right answers, unless the assignment never shows them or the student may yet hand in for the first time.</summary>
    public Printout Feedback() => Feedback(crops: null);

    /// <param name="showsKeys">Whether it gives the right answer to each part that was not correct.</param>
    public Printout Feedback(bool showsKeys) => Feedback(showsKeys, crops: null);

    /// <param name="crops">The picture of a scanned box, by its part's label.</param>
    internal Printout Feedback(Func<string, byte[]?>? crops) =>
        Feedback(HandedIn && Class.Assignment.ShowSolutions.When != RevealTime.Never, crops);

    internal Printout Feedback(bool showsKeys, Func<string, byte[]?>? crops)
    {
        var parts = Parts.GroupBy(part => part.Question, part => new PartResult(part.Mark, part.Marks, part.OutOf, part.IsWaiting ? null : part.Note)
        {
            Crop = crops?.Invoke(part.Label),
            IsWaiting = part.IsWaiting,
        });
        var result = new Result([.. parts.Select(own => own.ToList())], Marks, OutOf, showsKeys)
        {
            Notes = !HandedIn ? [Class.Assignment.Language["grading.nothing-received"]] : LateNote is null ? [] : [LateNote],
        };
        return Class.Press.Feedback(Class.HandoutOf(Student, Questions), result);
    }

    internal static double Hundredths(double marks) => Math.Round(Math.Round(marks, Decimals), 2, MidpointRounding.AwayFromZero);

    internal string? LatenessIn(Language language, DecimalMark mark = DecimalMark.Point)
    {
        if (HandIn?.LateByTheClock is not { Ticks: > 0 } late)
        {
            return null;
        }

        var time = ("time", Spell(late, language));
        return LatePenalty > 0
            ? language.Say("grading.late-at-cost", time, ("marks", language.Count("marks", LatePenalty, mark)))
            : language.Say("grading.late", time);
    }

    private static string Spell(TimeSpan exact, Language language)
    {
        var late = TimeSpan.FromMinutes(Math.Ceiling(exact.TotalMinutes));
        (int Count, string Text)[] units =
            [(late.Days, language.Count("grading.days", late.Days)), (late.Hours, $"{late.Hours} h"), (late.Minutes, $"{late.Minutes} min")];
        return string.Join(' ', units.Where(unit => unit.Count > 0).Select(unit => unit.Text));
    }
}
