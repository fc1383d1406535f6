using System.Security.Cryptography;

namespace PumpQuiz.Courses.Issuing;

/// <summary>Random tokens and codes from the system's cryptographic source, which no seed determines.</summary>
public static class Secrets
{
    // Crockford's base 32, which leaves out the letters that are mistaken for digits.
    private const string Alphabet = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    private const int CodeLength = 10;

    /// <summary>A code as a student typed it, spelt as the record has it; null where it cannot be one.</summary>
    public static string? TidyCode(string typed)
    {
        var code =
            string.Concat(typed.Where(char.IsLetterOrDigit)).ToUpperInvariant().Replace('O', '0').Replace('I', '1').Replace('L', '1');
        return code.Length == CodeLength && code.All(Alphabet.Contains) ? code.Insert(CodeLength / 2, "-") : null;
    }

    /// <summary>130 bits.</summary>
    internal static string Token() => RandomNumberGenerator.GetString(Alphabet, 26).ToLowerInvariant();

    /// <summary>50 bits, and none of those taken.</summary>
    internal static string Code(HashSet<string> taken)
    {
        while (true)
        {
            var code = TidyCode(RandomNumberGenerator.GetString(Alphabet, CodeLength))!;
            if (taken.Add(code))
            {
                return code;
            }
        }
    }
}
