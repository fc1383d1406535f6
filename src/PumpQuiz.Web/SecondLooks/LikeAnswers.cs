using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Courses.Grading;

namespace PumpQuiz.Web.SecondLooks;

/// <summary>Tells whether two students answered a part in the same way, although each has their own numbers and order of options.</summary>
internal static class LikeAnswers
{
    /// <summary>Answers to three figures that come from the same working differ by less than this.</summary>
    private const double SameRatio = 0.01;

    public static bool AreAlike(GradedPart one, GradedPart other)
    {
        var isSamePart = one.Label == other.Label && one.Solution.Problem.Id == other.Solution.Problem.Id;
        if (!isSamePart || one.Mark.Verdict != other.Mark.Verdict || one.IsWaiting || other.IsWaiting)
        {
            return false;
        }

        return one.Mark switch
        {
            { Verdict: Verdict.Blank } => false,
            { Verdict: Verdict.Unreadable } => FormOf(one) == FormOf(other),
            { Reading.Quantity: null } => HaveSameOptions(one, other),
            { Cause: { } cause } => cause.Identity == other.Mark.Cause?.Identity,
            _ => other.Mark.Cause is null && HaveSameRatioToKey(one, other),
        };
    }

    /// <summary>What the like answers have in common, to follow "Students who".</summary>
    public static string Likeness(GradedPart part) => part.Mark switch
    {
        { Verdict: Verdict.Unreadable } => "wrote their answer in the same form, with any digits",
        { Reading.Quantity: null } => "chose the same options",
        { Cause: not null } => "made the same slip",
        _ => "are out by the same factor, within 1 %",
    };

    private static string FormOf(GradedPart part) =>
        string.Concat(part.Mark.Typed.Where(letter => !char.IsDigit(letter) && !char.IsWhiteSpace(letter))).ToUpperInvariant();

    // Which option is right can depend on the numbers, so the keys must agree too.
    private static bool HaveSameOptions(GradedPart one, GradedPart other) =>
        PlacesOf(one, one.Mark.Reading.Options).SequenceEqual(PlacesOf(other, other.Mark.Reading.Options))
        && PlacesOf(one, one.Solution.RightOptionsOf(one.Mark.Part))
            .SequenceEqual(PlacesOf(other, other.Solution.RightOptionsOf(other.Mark.Part)));

    private static IEnumerable<int> PlacesOf(GradedPart part, IEnumerable<Core.Variants.LetteredOption> options)
    {
        var places = options.Select(lettered => part.Mark.Part.Options.IndexOf(lettered.Option));
        return part.Mark.Part.Kind == PartKind.MultipleChoice ? places.Order() : places;
    }

    private static bool HaveSameRatioToKey(GradedPart one, GradedPart other) =>
        Math.Abs((RatioToKey(one) / RatioToKey(other)) - 1) <= SameRatio;

    private static double RatioToKey(GradedPart part) =>
        part.Mark.Reading.Suits(part.Mark.Part)
            ? part.Mark.Reading.Quantity!.Value.Si / part.Solution.KeyOf(part.Mark.Part).Si
            : double.NaN;
}
