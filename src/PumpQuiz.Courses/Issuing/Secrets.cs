using System.Security.Cryptography;

namespace PumpQuiz.Courses.Issuing;

/// <summary>Random text from the system's cryptographic source, which no seed determines.</summary>
internal static class Secrets
{
    // Crockford's base 32, which leaves out the letters that are mistaken for digits.
    private const string Alphabet = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    /// <summary>130 bits.</summary>
    public static string Token() => RandomNumberGenerator.GetString(Alphabet, 26).ToLowerInvariant();

    /// <summary>50 bits, and none of those taken.</summary>
    public static string Code(HashSet<string> taken)
    {
        while (true)
        {
            var code = RandomNumberGenerator.GetString(Alphabet, 10).Insert(5, "-");
            if (taken.Add(code))
            {
                return code;
            }
        }
    }
}
