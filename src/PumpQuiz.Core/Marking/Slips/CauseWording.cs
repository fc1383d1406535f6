using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>Puts slips into words. They say what would give the answer, since nobody has seen the student's working.</summary>
internal static class CauseWording
{
    /// <param name="named">Likeliest first. An author's mistake stands alone.</param>
    public static Cause Of(ImmutableArray<Slip> named, Variant variant)
    {
        var message = named[0].Say is { } say ? variant.Fill(say) : $"This is what you would get if you {Describe(named, ", or if you ")}.";
        return new(named[0].Kind, message, named[0].Step) { Say = named[0].Say, Named = named };
    }

    public static Cause Again(Slip slip, Part first) =>
        new(slip.Kind, $"The same slip as in {first.Name} would give this.", slip.Step) { IsRepeat = true, Named = [slip] };

    public static string Summary(ImmutableArray<Slip> named)
    {
        var words = Describe(named, ", or ");
        return $"{char.ToUpperInvariant(words[0])}{words[1..]}.";
    }

    // One slip that could have happened in either of two steps is said once.
    private static string Describe(ImmutableArray<Slip> named, string or) =>
        string.Join(or, named.GroupBy(slip => slip.Words, slip => slip.Step)
            .Select(steps => steps.Key + Where([.. steps.OfType<string>().Distinct()])));

    private static string Where(List<string> steps) => steps.Count == 0 ? "" : $" in the step “{string.Join("” or “", steps)}”";
}
