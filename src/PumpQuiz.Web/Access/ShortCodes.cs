using System.Security.Cryptography;
using System.Text;
using PumpQuiz.Courses.Issuing;

namespace PumpQuiz.Web.Access;

internal enum CodeVerdict
{
    Right,
    Wrong,

    /// <summary>So many wrong codes have come from this address that a code now needs its student's id.</summary>
    NeedsId,
    TooManyGuesses,
}

/// <summary>
/// Opens short codes, and limits guessing at them. A lecture hall shares one address, so an address is never shut out: once it has
/// sent many wrong codes, each guess must name its student, and each student has a small count of their own.
/// </summary>
internal sealed class ShortCodes(AttemptLimiter guesses)
{
    public const int MostFromAnAddress = 100;
    public const int MostForAStudent = 10;

    public async Task<bool> NeedsIdAsync(HttpContext context) => await guesses.CountAsync(AddressOf(context)) >= MostFromAnAddress;

    /// <param name="holderOf">Finds the student whose code it is, and the page that it opens.</param>
    public async Task<(CodeVerdict Verdict, string? Address)> OpenAsync(
        string typed, string id, HttpContext context, Func<string, Task<(string Id, string Address)?>> holderOf)
    {
        if (Secrets.TidyCode(typed) is not { } code)
        {
            return (CodeVerdict.Wrong, null);
        }

        var student = await holderOf(code);
        if (!await NeedsIdAsync(context))
        {
            if (student is null)
            {
                await guesses.AddAsync(AddressOf(context));
            }

            return (student is null ? CodeVerdict.Wrong : CodeVerdict.Right, student?.Address);
        }

        if (id.Trim() == "")
        {
            return (CodeVerdict.NeedsId, null);
        }

        // Two bytes of the id's hash: made-up ids cannot fill the table, and no reply tells a real id from one of them.
        var guesser =
            $"{AddressOf(context)} for {Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(id.Trim().ToUpperInvariant())), 0, 2)}";
        if (await guesses.AddAsync(guesser) > MostForAStudent)
        {
            return (CodeVerdict.TooManyGuesses, null);
        }

        if (!id.Trim().Equals(student?.Id, StringComparison.OrdinalIgnoreCase))
        {
            return (CodeVerdict.Wrong, null);
        }

        await guesses.AddAsync(guesser, -1);
        return (CodeVerdict.Right, student?.Address);
    }

    private static string AddressOf(HttpContext context) => $"codes from {AttemptLimiter.AddressOf(context)}";
}
