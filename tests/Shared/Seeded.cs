using CsCheck;

namespace PumpQuiz.Tests;

/// <summary>Property tests that draw the same cases on every run. CsCheck's own seed fixes only the first case.</summary>
internal static class Seeded
{
    public static void ForAll<T>(this Gen<T> cases, Action<T> property, int count = 1000)
    {
        var random = new PCG(1, 20261220);
        for (var i = 0; i < count; i++)
        {
            var drawn = cases.Generate(random, null, out _);
            try
            {
                property(drawn);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Case {i} fails with \"{failure.Message}\": {Check.Print(drawn)}", failure);
            }
        }
    }
}
