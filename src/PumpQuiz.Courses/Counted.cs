using PumpQuiz.Core.Input;

namespace PumpQuiz.Courses;

/// <summary>Plurals: numbers in sentences.</summary>
public static class Counted
{
    /// <summary>"1 mark", "2.5 marks", "1,200 students".</summary>
    public static string Of(double count, string noun) => Plural.Of(count, noun);
}
