using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Caching.Memory;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Web.Access;

namespace PumpQuiz.Web.Practice;

/// <param name="Text">The seed, sealed for this problem, as the browser carries it.</param>
internal sealed record Ticket(string Text, Solution Solution);

/// <summary>Deals practice variants. A browser can neither read a seed nor choose one.</summary>
internal sealed class Tickets(IDataProtectionProvider protection) : IDisposable
{
    private const int MostDraws = 200;

    private readonly MemoryCache drawn = new(new MemoryCacheOptions { SizeLimit = 20_000 });

    /// <summary>Null where the problem has no variant to spare.</summary>
    /// <param name="version">Of a problem saved in the browser. A ticket is for one version, since the next may draw other numbers.</param>
    public Ticket? Deal(Problem problem, int version, Func<Solution, bool> isHomework)
    {
        try
        {
            for (var draw = 0; draw < MostDraws; draw++)
            {
                var seed = RandomNumberGenerator.GetHexString(32);
                var solution = Draw.Fair(problem, seed);
                if (!isHomework(solution))
                {
                    return new Ticket(ProtectorOf(problem, version).Protect(seed), Remember(seed, solution));
                }
            }

            return null;
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    /// <summary>Null where it was not dealt for this problem, or its variant has since been issued to a student.</summary>
    public Ticket? Redeem(Problem problem, int version, string? text, Func<Solution, bool> isHomework)
    {
        if (ProtectorOf(problem, version).Opened(text) is not { } seed)
        {
            return null;
        }

        var solution = drawn.Get<Solution>(seed) ?? Remember(seed, Draw.Fair(problem, seed));
        return isHomework(solution) ? null : new Ticket(text!, solution);
    }

    public void Dispose() => drawn.Dispose();

    private IDataProtector ProtectorOf(Problem problem, int version) =>
        protection.CreateProtector("practice", version == 0 ? problem.Id : FormattableString.Invariant($"{problem.Id}/{version}"));

    private Solution Remember(string seed, Solution solution) =>
        drawn.Set(seed, solution, new MemoryCacheEntryOptions { Size = 1, SlidingExpiration = TimeSpan.FromMinutes(30) });
}
